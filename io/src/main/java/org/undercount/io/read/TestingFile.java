package org.undercount.io.read;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.undercount.core.Finding;
import org.undercount.core.InputException;
import org.undercount.core.Words;
import org.undercount.core.data.ReportedSeries;
import org.undercount.core.report.Notes;
import org.undercount.io.Source;
import org.undercount.io.table.Dates;
import org.undercount.io.table.InputTable;
import org.undercount.io.table.Limits;
import org.undercount.io.table.ReadSettings;

/** Reads a table of positives and tests, in any layout that can be recognised, as new counts by region and period. */
public final class TestingFile {
    /**
     * What the user asks for, beyond how the table is written.
     *
     * @param cumulative whether the counts are running totals, if the user said
     * @param period day, week or since-last, if the user said
     * @param regions the regions to keep; empty for all
     * @param keepOpening whether a first running total stays even if it holds earlier days, for a caller that sums the counts
     */
    public record Request(
            Optional<Boolean> cumulative,
            Optional<String> period,
            List<String> regions,
            Populations populations,
            boolean keepOpening) {
        public static final Request DEFAULT =
                new Request(Optional.empty(), Optional.empty(), List.of(), new Populations.Own(), false);
    }

    private static final int LONE_DAYS = 180;

    private final Request request;
    private final Notes notes;
    private final InputTable table;
    private final Layout layout;
    private final TimeColumns time;
    private final Layout.Shape shape;
    private final RowCounts counts;
    private final List<Finding> findings = new ArrayList<>();
    private final List<String> remarks = new ArrayList<>();

    private TestingFile(Source source, ReadSettings settings, Request request, Notes notes) {
        this.request = request;
        this.notes = notes;
        table = Layout.open(source, settings);
        layout = new Layout(table);
        time = layout.time();
        shape = layout.shape();
        counts = new RowCounts(table, shape);
    }

    /** The series, sorted by region id. The notes are told how the file was read, and what was set aside. */
    public static List<ReportedSeries> read(Source source, ReadSettings settings, Request request, Notes notes) {
        return new TestingFile(source, settings, request, notes).read();
    }

    /** A file's table, opened as this reader would open it. */
    public static InputTable open(Source source, ReadSettings settings) {
        return Layout.open(source, settings);
    }

    /** The name of the column in each role that can be told from the first rows, even where a read would be refused. */
    public static Map<String, String> roles(InputTable table) {
        return new Layout(table).roles();
    }

    private List<ReportedSeries> read() {
        boolean lineList = shape instanceof Layout.LineList;
        List<Integer> unused = layout.others(shape, time);
        List<GroupColumn> groups = GroupColumn.among(table, unused, lineList);
        RowCollector.Collected collected = new RowCollector(layout, shape, time, counts, groups, notes).collect();
        Dates.Resolved dates = collected.dates();
        RegionChoice regions = new RegionChoice(layout, collected.regions(), request, notes);
        collected.regions().clear();

        Strata strata = new Strata(table, groups, regions.rows());
        DayMerger merger = new DayMerger(strata, counts.pairing, groups, findings);
        List<DatedCounts> dated = new ArrayList<>(regions.map(merger::merge));
        merger.refuseHiddenGroups(layout, unused);
        checkSize(dated);

        boolean stated = lineList || layout.days != InputTable.NONE;
        boolean[] totals = new NewOrTotal(table, counts.pairing, dated, notes)
                .decide(
                        lineList
                                ? Optional.of(false)
                                : request.cumulative().or(() -> stated ? Optional.of(false) : Optional.empty()));
        String dateName = time.column() == InputTable.NONE ? "" : table.names().get(time.column());
        Periods periods =
                new Periods(table, dateName, dates, dated, request.period(), stated || totals[0] || totals[1]);
        List<ReportedSeries> all = new ArrayList<>();
        while (!dated.isEmpty()) {
            DatedCounts one = dated.remove(dated.size() - 1);
            ReportedSeries series =
                    NewCounts.of(one, periods.of(one), totals, counts.pairing, request.keepOpening(), findings);
            all.add(lineList ? LineCounter.withQuietDays(series) : series);
        }
        Collections.reverse(all);
        List<ReportedSeries> chosen = regions.choose(all);
        report(chosen);
        warnOfLoneDate(dates);

        remarks.add(Description.counts(table, shape, counts, totals));
        remarks.add(Description.periods(chosen, dateName, periods.datesAreFirstDays(), dates));
        remarks.add(regions.remark(chosen));
        remarks.addAll(strata.remarks());
        merger.remark()
                .filter(remark -> request.populations() instanceof Populations.Own)
                .ifPresent(remarks::add);
        notes.read(SideFiles.describe(table, String.join("; ", remarks), ""));
        layout.agency.ifPresent(agency -> notes.cite("Testing data in the layout of " + agency.publisher() + "."));
        return chosen;
    }

    private void report(List<ReportedSeries> chosen) {
        Set<String> ids = chosen.stream().map(series -> series.region().id()).collect(Collectors.toSet());
        List<Finding> kept = findings.stream()
                .filter(finding -> ids.contains(finding.region()))
                .sorted(Comparator.comparing(Finding::region))
                .toList();
        notes.find(kept);
        List<String> late = kept.stream()
                .filter(finding -> finding.kind() == Finding.Kind.BACKLOG
                        && finding.detail().contains(Quantity.POSITIVES.role()))
                .map(Finding::region)
                .toList();
        if (!late.isEmpty()) {
            notes.caution(
                    "The running totals of " + Words.list(late, 3)
                            + " start above zero. What came before the first date is left out, also from sums such as the share ever infected.");
        }
    }

    /** A mistyped year that is still a plausible one leaves a date far from all others. */
    private void warnOfLoneDate(Dates.Resolved dates) {
        int[] days = IntStream.of(dates.days()).sorted().distinct().toArray();
        int last = days.length - 1;
        if (last >= 10 && Math.max(days[1] - days[0], days[last] - days[last - 1]) > LONE_DAYS) {
            notes.caution(LocalDate.ofEpochDay(days[1] - days[0] > LONE_DAYS ? days[0] : days[last])
                    + " lies far from every other date in " + table.name() + ". Check its year.");
        }
    }

    /** Every method works on an array with a place for each day. */
    private void checkSize(List<DatedCounts> dated) {
        if (dated.stream()
                        .mapToLong(one -> one.day()[one.day().length - 1]
                                - one.day()[0]
                                + (one.statedDays().length > 0 ? one.statedDays()[0] : 1))
                        .sum()
                > Limits.COUNTS) {
            throw new InputException(table.name() + " spans more than " + Words.count(Limits.COUNTS, "day")
                    + ", summed over its regions. Check its first and last dates, or choose rows with --where.");
        }
    }
}
