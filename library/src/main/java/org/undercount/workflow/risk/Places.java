package org.undercount.workflow.risk;

import java.time.LocalDate;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.undercount.core.InputException;
import org.undercount.core.Words;
import org.undercount.core.data.Region;
import org.undercount.core.option.Option;
import org.undercount.core.option.Options;
import org.undercount.io.cases.CaseFile;
import org.undercount.workflow.CommonOptions;
import org.undercount.workflow.Run;
import org.undercount.workflow.input.Inputs;

/**
 * The places of a run with their reported cases.
 *
 * @param date empty for a table without dates
 * @param reported each region's running total on the date, or NaN
 * @param later the same after the days of the check, or empty without one
 */
@SuppressWarnings("ArrayRecordComponent")
record Places(List<Region> regions, boolean counties, Optional<LocalDate> date, double[] reported, double[] later) {
    static final Option<LocalDate> DATE =
            Option.date("date", "The day whose counts give each place its risk (default: the newest).");
    static final Option<Long> VALIDATE_DAYS = Option.integer(
            "validate-days",
            "DAYS",
            1,
            365,
            "Check the risk against the new cases in this many days after the date; the paper takes 7.");

    static Places read(Run run) {
        CaseFile file = CaseInput.read(run);
        List<Region> regions = CaseInput.chosen(file, run);
        Optional<Long> ahead = run.options().get(VALIDATE_DAYS);
        Optional<LocalDate> date = date(file.dates(), ahead, run);
        CaseFile.Snapshot now = file.on(date, Inputs.repairs(run));
        Set<String> unchosen = new HashSet<>(now.totals().keySet());
        regions.forEach(region -> unchosen.remove(region.id()));
        now.findings().stream()
                .filter(finding -> !unchosen.contains(finding.region()))
                .forEach(run.notes()::find);
        if (now.unplaced() > 0) {
            run.notes()
                    .caution("The file has " + Words.count(Math.round(now.unplaced()), "case") + " of no known "
                            + (file.holdsCounties() ? "county" : "region")
                            + ", so the risk is too low in some places.");
        }
        double[] later = ahead.map(days ->
                        counts(regions, file.on(date.map(day -> day.plusDays(days)), Inputs.repairs(run))))
                .orElse(new double[0]);
        return new Places(regions, file.holdsCounties(), date, counts(regions, now), later);
    }

    String noun(long count) {
        return counties ? (count == 1 ? "county" : "counties") : count == 1 ? "place" : "places";
    }

    /** " on 16 March 2020", or nothing. */
    String when() {
        return date.map(day -> " on " + Words.date(day)).orElse("");
    }

    private static double[] counts(List<Region> regions, CaseFile.Snapshot snapshot) {
        return regions.stream()
                .mapToDouble(region -> snapshot.totals().getOrDefault(region.id(), Double.NaN))
                .toArray();
    }

    private static Optional<LocalDate> date(List<LocalDate> dates, Optional<Long> ahead, Run run) {
        Options options = run.options();
        if (dates.isEmpty()) {
            Stream.of(DATE, VALIDATE_DAYS, CommonOptions.FROM, CommonOptions.TO)
                    .filter(options::has)
                    .findFirst()
                    .ifPresent(option -> {
                        throw new InputException(option.flag()
                                + " needs dates, but the file has no column of them. Name it with --column date=NAME.");
                    });
            return Optional.empty();
        }
        LocalDate from = options.get(CommonOptions.FROM).orElse(LocalDate.MIN);
        LocalDate to = options.get(CommonOptions.TO).orElse(LocalDate.MAX);
        Set<LocalDate> present = Set.copyOf(dates);
        List<LocalDate> usable = dates.stream()
                .filter(day ->
                        !day.isBefore(from) && !day.isAfter(to) && present.contains(day.plusDays(ahead.orElse(0L))))
                .toList();
        String covered = "The file covers " + dates.get(0) + " to " + dates.get(dates.size() - 1)
                + ahead.map(days -> ", and --validate-days needs rows " + Words.count(days, "day") + " after the date")
                        .orElse("")
                + ".";
        if (usable.isEmpty()) {
            throw new InputException("No date is left to assess. " + covered + " Change "
                    + (ahead.isPresent() ? "--validate-days, " : "") + "--from or --to.");
        }
        LocalDate last = usable.get(usable.size() - 1);
        LocalDate asked = options.get(DATE).orElse(last);
        if (asked.isBefore(usable.get(0)) || asked.isAfter(last)) {
            throw new InputException("--date cannot be " + asked + ". " + covered + " Give a date from " + usable.get(0)
                    + " to " + last + ".");
        }
        LocalDate taken = usable.stream()
                .filter(day -> !day.isAfter(asked))
                .max(Comparator.naturalOrder())
                .orElseThrow();
        if (!taken.equals(asked)) {
            run.notes()
                    .caution("The file lacks the rows needed for " + Words.date(asked) + ", so the counts are those of "
                            + Words.date(taken) + ".");
        }
        return Optional.of(taken);
    }
}
