package org.undercount.workflow.trends;

import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.undercount.core.data.Series;
import org.undercount.core.method.Study;
import org.undercount.core.method.Trend;
import org.undercount.core.report.Table;
import org.undercount.core.trends.Comparison;
import org.undercount.core.trends.Ranks;
import org.undercount.core.trends.RegionTrend;

/** Every region's trend, in the study's order, with its two ranks. */
record Ranking(Comparison comparison, List<Entry> entries) {
    /** A rank is NaN when the change has no value. */
    record Entry(RegionTrend trend, double reportedRank, double correctedRank) {}

    static Ranking of(Study study, Trend trend, Comparison comparison) {
        List<Series> all = study.series();
        List<RegionTrend> trends = study.workers().map(all.size(), index -> {
            study.progress().update("Comparing", (double) index / all.size());
            return RegionTrend.of(all.get(index), trend, comparison);
        });
        double[] reported = Ranks.descending(
                trends.stream().mapToDouble(RegionTrend::reported).toArray());
        double[] corrected = Ranks.descending(
                trends.stream().mapToDouble(one -> one.corrected().median()).toArray());
        return new Ranking(
                comparison,
                IntStream.range(0, trends.size())
                        .mapToObj(i -> new Entry(trends.get(i), reported[i], corrected[i]))
                        .toList());
    }

    List<RegionTrend> trends() {
        return entries.stream().map(Entry::trend).toList();
    }

    /** The fastest corrected rise first, and regions without a value last. */
    List<Entry> byCorrectedRank() {
        return entries.stream()
                .sorted(Comparator.comparingDouble(Entry::correctedRank))
                .toList();
    }

    Table table() {
        Table table = Table.withHeader(
                "region",
                "date",
                "reported_change",
                "tests_change",
                "corrected_change",
                "lower",
                "upper",
                "reported_rank",
                "corrected_rank");
        for (Entry entry : entries) {
            RegionTrend one = entry.trend;
            table.add(
                    one.region().id(),
                    comparison.date(),
                    one.reported(),
                    one.tests(),
                    one.corrected().median(),
                    one.corrected().lower(),
                    one.corrected().upper(),
                    entry.reportedRank,
                    entry.correctedRank);
        }
        return table;
    }
}
