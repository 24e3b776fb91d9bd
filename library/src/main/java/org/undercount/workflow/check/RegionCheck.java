package org.undercount.workflow.check;

import java.time.LocalDate;
import java.util.Comparator;
import java.util.List;
import org.undercount.core.Finding;
import org.undercount.core.Interval;
import org.undercount.core.Words;
import org.undercount.core.data.Region;
import org.undercount.core.data.ReportedSeries;
import org.undercount.core.repair.Repaired;
import org.undercount.core.report.Block;
import org.undercount.core.report.RegionMap;
import org.undercount.core.report.Table;
import org.undercount.core.report.Unit;

/**
 * How much of one region's data can be used.
 *
 * @param days from its first reported day to its last
 * @param usableDays those with a possible count of both positives and tests, after any repair
 * @param faults the kind of each fault
 */
record RegionCheck(
        Region region,
        int firstDay,
        int days,
        int usableDays,
        int changedDays,
        double positives,
        double tests,
        List<Finding.Kind> faults) {
    /** The power law's default window: a shorter series gives no estimate. */
    static final int LEAST_DAYS = 14;
    /** A region needs a look when more than this share of its days is changed or unusable. */
    static final double MUCH = 0.25;

    enum State {
        UNUSABLE("not usable"),
        DOUBTFUL("needs a look"),
        REPAIRED("some faults"),
        CLEAN("clean");

        private final String label;

        State(String label) {
            this.label = label;
        }
    }

    static RegionCheck of(ReportedSeries raw, Repaired repaired) {
        ReportedSeries series = repaired.series();
        int usable = 0;
        double positives = 0;
        double tests = 0;
        for (int i = 0; i < series.size(); i++) {
            double found = series.positives()[i];
            double tested = series.tests()[i];
            usable += found >= 0 && tested >= found ? series.days()[i] : 0;
            positives += Double.isNaN(found) ? 0 : found;
            tests += Double.isNaN(tested) ? 0 : tested;
        }
        int first = raw.size() == 0 ? 0 : raw.lastDay()[0] - raw.days()[0] + 1;
        int days = raw.size() == 0 ? 0 : raw.lastDay()[raw.size() - 1] - first + 1;
        return new RegionCheck(
                raw.region(),
                first,
                days,
                tests > 0 ? usable : 0,
                repaired.changedDays(),
                positives,
                tests,
                repaired.faults().stream().map(Finding::kind).toList());
    }

    State state() {
        if (usableDays < LEAST_DAYS) {
            return State.UNUSABLE;
        }
        if (troubledShare() > MUCH) {
            return State.DOUBTFUL;
        }
        return faults.isEmpty() ? State.CLEAN : State.REPAIRED;
    }

    /** The share of days that need repair, or that are unusable, whichever is larger. */
    double troubledShare() {
        return days == 0 ? 1 : (double) Math.max(changedDays, days - usableDays) / days;
    }

    static Block map(List<RegionCheck> checks) {
        List<RegionMap.Value> values = checks.stream()
                .map(one -> new RegionMap.Value(
                        one.region.id(), one.region.name(), new Interval(one.troubledShare(), Double.NaN, Double.NaN)))
                .toList();
        return new RegionMap(
                "Days that need repair or are unusable",
                "The larger of the two shares.",
                Unit.SHARE,
                List.of(new RegionMap.View("Share of days", values)));
    }

    static Block listing(List<RegionCheck> checks, boolean repairs) {
        Table table = Table.of(
                new Table.Column("name", "Region", Unit.TEXT),
                new Table.Column("state", "Verdict", Unit.TEXT),
                new Table.Column("first", "From", Unit.DATE),
                new Table.Column("last", "To", Unit.DATE),
                new Table.Column("positives", "Positives", Unit.COUNT),
                new Table.Column("tests", "Tests", Unit.COUNT),
                new Table.Column("faults", "Faults", Unit.COUNT),
                new Table.Column("usable", "Days usable", Unit.SHARE),
                new Table.Column("changed", repairs ? "Days changed" : "Days to repair", Unit.SHARE));
        for (RegionCheck one : worstFirst(checks)) {
            table.add(
                    one.region.name(),
                    one.state().label,
                    one.date(0),
                    one.date(one.days - 1),
                    one.positives,
                    one.tests,
                    one.faults.size(),
                    (double) one.usableDays / one.days,
                    (double) one.changedDays / one.days);
        }
        return new Block.Listing(
                "Each region, worst first",
                "A usable day has both positives and tests. A region needs a look when over " + Words.percent(MUCH)
                        + " of its days are unusable or need repair.",
                table);
    }

    static List<RegionCheck> worstFirst(List<RegionCheck> checks) {
        return checks.stream()
                .sorted(Comparator.comparing(RegionCheck::state)
                        .thenComparingDouble(one -> -(double) one.changedDays / Math.max(1, one.days)))
                .toList();
    }

    private Object date(int day) {
        return days == 0 ? "" : LocalDate.ofEpochDay((long) firstDay + day);
    }
}
