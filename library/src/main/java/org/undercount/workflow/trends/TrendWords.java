package org.undercount.workflow.trends;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.undercount.core.Finding;
import org.undercount.core.Interval;
import org.undercount.core.Words;
import org.undercount.core.data.Region;
import org.undercount.core.data.Series;
import org.undercount.core.method.Study;
import org.undercount.core.method.Trend;
import org.undercount.core.report.Notes;
import org.undercount.core.trends.Comparison;
import org.undercount.core.trends.Pooled;
import org.undercount.core.trends.RegionTrend;

/** The trends in sentences. */
record TrendWords(Ranking ranking, String method, Trend trend, boolean trusted) {
    private static final int MOST_NAMED = 20;

    void write(Study study, Notes notes) {
        Comparison comparison = ranking.comparison();
        List<RegionTrend> known = ranking.byCorrectedRank().stream()
                .map(Ranking.Entry::trend)
                .filter(one -> one.corrected().isPresent())
                .toList();
        int regions = study.series().size();
        if (known.isEmpty()) {
            notes.answer("No region has a corrected trend on " + Words.date(comparison.date())
                    + "; findings.csv says why. Try another --date.");
        } else if (regions == 1) {
            notes.answer(headline(known.get(0), "in " + known.get(0).region().name()));
        } else {
            Pooled.of(study.series(), comparison).ifPresent(pooled -> {
                RegionTrend total = RegionTrend.of(pooled.series(), trend, comparison);
                if (total.corrected().isPresent()) {
                    notes.answer(headline(
                            total,
                            "over " + (pooled.regions() < regions ? Words.count(pooled.regions()) + " of the " : "the ")
                                    + Words.count(regions, "region") + " taken together"));
                }
            });
            notes.answer(tally(known));
            opposites(known, notes);
        }
        String over = comparison.window() + " days to " + Words.date(comparison.date());
        notes.answer("This compares the " + over + " with those to " + Words.date(comparison.earlierDate())
                + ". The corrected measure is " + trend.measure().key() + ", by " + method
                + (trend.lag() > 0
                        ? ", and tells of infections " + Words.count(trend.lag(), "day") + " before those dates."
                        : "."));
        notes.assume(
                "A trend's interval holds the noise of counting positives and the method's own uncertainty. It does not hold errors of reporting,"
                        + " or a change in who gets tested.");
        listMissing(study, notes);
    }

    private String headline(RegionTrend one, String where) {
        Interval change = one.corrected();
        String verdict = one.rises() ? "rose" : one.falls() ? "fell" : "showed no clear change";
        return (trusted ? "Corrected for testing" : "By a fit that should not be trusted") + ", infections " + verdict
                + " in the " + Words.count(ranking.comparison().days(), "day") + " to "
                + Words.date(ranking.comparison().date())
                + ", " + where + ": " + Words.change(change.median()) + " (" + Words.change(change.lower()) + " to "
                + Words.change(change.upper())
                + "). Reported cases changed by " + Words.change(one.reported()) + ", and tests by "
                + Words.change(one.tests()) + ".";
    }

    private static String tally(List<RegionTrend> known) {
        List<RegionTrend> rising = known.stream().filter(RegionTrend::rises).toList();
        long falling = known.stream().filter(RegionTrend::falls).count();
        List<String> fastest = rising.stream()
                .limit(5)
                .map(one -> one.region().name() + " ("
                        + Words.change(one.corrected().median()) + ")")
                .toList();
        return "Region by region, infections are rising in " + Words.count(rising.size()) + ", falling in "
                + Words.count((double) falling) + ", and show no clear change in "
                + Words.count((double) (known.size() - rising.size() - falling)) + "."
                + (fastest.isEmpty() ? "" : " They rise fastest in " + Words.list(fastest, 5) + ".");
    }

    private static void opposites(List<RegionTrend> known, Notes notes) {
        List<RegionTrend> falseRises = known.stream()
                .filter(RegionTrend::falseRise)
                .sorted(Comparator.comparingDouble(one -> one.corrected().median()))
                .toList();
        List<RegionTrend> hiddenRises =
                known.stream().filter(RegionTrend::hiddenRise).toList();
        if (falseRises.isEmpty() && hiddenRises.isEmpty()) {
            notes.answer("In no region do the reported and the corrected trend point opposite ways.");
        }
        name("Reported cases rose while the corrected measure fell", falseRises, notes);
        name("Reported cases fell while the corrected measure rose", hiddenRises, notes);
    }

    private static void name(String pattern, List<RegionTrend> regions, Notes notes) {
        Map<Boolean, List<String>> byClarity = regions.stream()
                .collect(Collectors.partitioningBy(
                        one -> one.rises() || one.falls(),
                        Collectors.mapping(one -> label(one.region()), Collectors.toList())));
        List<String> clear = byClarity.getOrDefault(true, List.of());
        List<String> unclear = byClarity.getOrDefault(false, List.of());
        if (!clear.isEmpty()) {
            notes.answer(pattern + " in " + Words.list(clear, MOST_NAMED)
                    + (unclear.isEmpty()
                            ? "."
                            : "; and, though within the noise, in " + Words.list(unclear, MOST_NAMED) + "."));
        } else if (!unclear.isEmpty()) {
            notes.answer(pattern + ", though within the noise, in " + Words.list(unclear, MOST_NAMED) + ".");
        }
    }

    /** The name, with the id by which the tables know it. */
    private static String label(Region region) {
        return region.name().equals(region.id()) ? region.id() : region.name() + " (" + region.id() + ")";
    }

    private void listMissing(Study study, Notes notes) {
        Comparison comparison = ranking.comparison();
        List<String> missing = new ArrayList<>();
        List<RegionTrend> trends = ranking.trends();
        for (int i = 0; i < trends.size(); i++) {
            if (!trends.get(i).corrected().isPresent()) {
                Series series = study.series().get(i);
                missing.add(label(series.region()));
                notes.find(new Finding(
                        series.region().id(),
                        comparison.date(),
                        Finding.Kind.TOO_SHORT,
                        comparison.fitsIn(series)
                                ? "the earlier window has no positives, or one of the two has no counts that " + method
                                        + " can use"
                                : "the trend needs data from " + comparison.firstDate() + " to " + comparison.date()
                                        + ", and these run from " + series.start() + " to " + series.end(),
                        "no corrected change or rank"));
            }
        }
        if (!missing.isEmpty() && missing.size() < trends.size()) {
            notes.caution(
                    "There is no corrected trend for " + Words.list(missing, MOST_NAMED) + "; findings.csv says why.");
        }
    }
}
