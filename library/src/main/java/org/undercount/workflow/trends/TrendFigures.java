package org.undercount.workflow.trends;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import org.undercount.core.Interval;
import org.undercount.core.Words;
import org.undercount.core.report.Block;
import org.undercount.core.report.Chart;
import org.undercount.core.report.RegionMap;
import org.undercount.core.report.Section;
import org.undercount.core.report.Table;
import org.undercount.core.report.Unit;
import org.undercount.core.trends.RegionTrend;

/** The report's section on reported against corrected growth. */
final class TrendFigures {
    static final String REPORTED = "Reported cases";
    static final String CORRECTED = "Corrected for testing";

    /** A dot plot gives each region a row. */
    private static final int MOST_ROWS = 60;

    private TrendFigures() {}

    static Section section(Ranking ranking) {
        String period = "The change in the " + Words.count(ranking.comparison().days(), "day") + " to "
                + Words.date(ranking.comparison().date()) + ".";
        List<Block> blocks = new ArrayList<>();
        if (ranking.entries().size() > 1) {
            blocks.add(map(ranking, period));
        }
        blocks.add(dots("Ranked by reported cases", ranking.trends(), RegionTrend::reported, period));
        blocks.add(dots(
                "Ranked by the corrected change",
                ranking.trends(),
                one -> one.corrected().median(),
                period));
        blocks.add(new Block.Listing("Both rankings", "Rank 1 is rising fastest. Also in trends.csv.", table(ranking)));
        return new Section("Reported against corrected growth", blocks);
    }

    private static RegionMap map(Ranking ranking, String period) {
        return new RegionMap(
                "Where infections are growing",
                period + " Where the two views differ, testing changed.",
                Unit.CHANGE,
                List.of(
                        view(ranking, REPORTED, one -> new Interval(one.reported(), Double.NaN, Double.NaN)),
                        view(ranking, CORRECTED, RegionTrend::corrected)));
    }

    private static RegionMap.View view(Ranking ranking, String label, Function<RegionTrend, Interval> value) {
        return new RegionMap.View(
                label,
                ranking.trends().stream()
                        .map(one -> new RegionMap.Value(
                                one.region().id(), one.region().name(), value.apply(one)))
                        .toList());
    }

    private static Chart dots(
            String title, List<RegionTrend> trends, ToDoubleFunction<RegionTrend> change, String period) {
        List<RegionTrend> known = trends.stream()
                .filter(one -> !Double.isNaN(change.applyAsDouble(one)))
                .sorted(Comparator.comparingDouble(change).reversed())
                .toList();
        List<RegionTrend> shown = known.stream().limit(MOST_ROWS).toList();
        return new Chart(
                title,
                period + " Whiskers are 95% intervals."
                        + (shown.size() < known.size()
                                ? " Only the first " + MOST_ROWS + " regions are drawn; the table has all."
                                : ""),
                Chart.Axis.of("Region", Unit.TEXT),
                Chart.Axis.of("Change", Unit.CHANGE),
                List.of(
                        Chart.Layer.of(
                                Chart.Mark.DOTS,
                                CORRECTED,
                                shown.stream()
                                        .map(one -> Chart.Point.of(one.region().name(), one.corrected(), ""))
                                        .toList()),
                        Chart.Layer.of(
                                Chart.Mark.DOTS,
                                REPORTED,
                                shown.stream()
                                        .map(one -> Chart.Point.of(one.region().name(), one.reported()))
                                        .toList())));
    }

    private static Table table(Ranking ranking) {
        Table table = Table.of(
                new Table.Column("region", "Region", Unit.TEXT),
                new Table.Column("corrected_rank", "Corrected rank", Unit.COUNT),
                new Table.Column("reported_rank", "Reported rank", Unit.COUNT),
                new Table.Column("reported_change", REPORTED, Unit.CHANGE),
                new Table.Column("tests_change", "Tests", Unit.CHANGE),
                new Table.Column("corrected_change", "Corrected", Unit.CHANGE),
                new Table.Column("lower", "Lower", Unit.CHANGE),
                new Table.Column("upper", "Upper", Unit.CHANGE),
                new Table.Column("opposite", "Opposite ways", Unit.TEXT));
        for (Ranking.Entry entry : ranking.byCorrectedRank()) {
            RegionTrend one = entry.trend();
            String opposite = one.rises() || one.falls() ? "yes" : "within the noise";
            table.add(
                    one.region().name(),
                    entry.correctedRank(),
                    entry.reportedRank(),
                    one.reported(),
                    one.tests(),
                    one.corrected().median(),
                    one.corrected().lower(),
                    one.corrected().upper(),
                    one.falseRise() || one.hiddenRise() ? opposite : "");
        }
        return table;
    }
}
