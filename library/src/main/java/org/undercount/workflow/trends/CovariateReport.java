package org.undercount.workflow.trends;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.undercount.core.InputException;
import org.undercount.core.Words;
import org.undercount.core.method.Study;
import org.undercount.core.method.Trend;
import org.undercount.core.report.Chart;
import org.undercount.core.report.Notes;
import org.undercount.core.report.Section;
import org.undercount.core.report.Table;
import org.undercount.core.report.Unit;
import org.undercount.core.trends.Comparison;
import org.undercount.core.trends.Correlations;
import org.undercount.core.trends.Ranks;
import org.undercount.core.trends.RegionTrend;

/**
 * How the regions' growth goes with one of their traits.
 *
 * @param values one for each region of the ranking, NaN where unknown
 */
@SuppressWarnings("ArrayRecordComponent")
record CovariateReport(String name, double[] values) {
    /** Values that span more than this factor are drawn on a log axis. */
    private static final double WIDE = 100;

    /** Refuses a covariate that cannot give a correlation. */
    static CovariateReport of(String name, Map<String, Double> byRegion, Study study) {
        double[] values = study.series().stream()
                .mapToDouble(series -> byRegion.getOrDefault(series.region().id(), Double.NaN))
                .toArray();
        double[] known = DoubleStream.of(values).filter(Double::isFinite).toArray();
        if (known.length < Ranks.FEWEST_PAIRS) {
            throw new InputException("--covariate has a value of '" + name + "' for " + known.length + " of the data's "
                    + Words.count(values.length, "region") + ", and a correlation needs " + Ranks.FEWEST_PAIRS
                    + ". Check that both files spell the regions alike.");
        }
        if (DoubleStream.of(known).distinct().count() == 1) {
            throw new InputException("--covariate: '" + name
                    + "' is the same in every region, so it has no correlation. Choose another column.");
        }
        return new CovariateReport(name, values);
    }

    void write(Study study, Trend trend, Ranking ranking, Notes notes) {
        Comparison comparison = ranking.comparison();
        Correlations now = Correlations.on(study.series(), trend, comparison, values);
        notes.answer("Spearman's correlation with " + name + " is " + Words.number(now.reported(), 2)
                + " for the change in reported cases, and " + Words.number(now.corrected(), 2)
                + " for the corrected change.");
        List<String> lacking = IntStream.range(0, values.length)
                .filter(i -> Double.isNaN(values[i]))
                .mapToObj(i -> study.series().get(i).region().id())
                .toList();
        if (!lacking.isEmpty()) {
            notes.caution("The correlation leaves out " + Words.list(lacking, 10) + ", for which --covariate has no "
                    + name + ".");
        }
        List<Correlations> all = Correlations.overTime(study, trend, comparison.days(), values);
        Table table = Table.withHeader("date", "reported", "corrected");
        all.forEach(one -> table.add(one.date(), one.reported(), one.corrected()));
        notes.write("correlation.csv", table);
        notes.show(Section.of("Growth and " + name, scatter(ranking), overTime(all)));
    }

    private Chart scatter(Ranking ranking) {
        List<Chart.Point> reported = new ArrayList<>();
        List<Chart.Point> corrected = new ArrayList<>();
        List<RegionTrend> trends = ranking.trends();
        for (int i = 0; i < values.length; i++) {
            RegionTrend one = trends.get(i);
            if (!Double.isNaN(values[i])) {
                reported.add(
                        Chart.Point.of(values[i], one.reported(), one.region().name()));
                corrected.add(Chart.Point.of(
                        values[i], one.corrected().median(), one.region().name()));
            }
        }
        double[] sorted =
                DoubleStream.of(values).filter(Double::isFinite).sorted().toArray();
        boolean log = sorted[0] > 0 && sorted[sorted.length - 1] > WIDE * sorted[0];
        return new Chart(
                "Growth against " + name,
                "Each region's change to " + Words.date(ranking.comparison().date()) + ".",
                new Chart.Axis(name, Unit.NUMBER, log),
                Chart.Axis.of("Change", Unit.CHANGE),
                List.of(
                        Chart.Layer.of(Chart.Mark.DOTS, TrendFigures.CORRECTED, corrected),
                        Chart.Layer.of(Chart.Mark.DOTS, TrendFigures.REPORTED, reported)));
    }

    private Chart overTime(List<Correlations> all) {
        return new Chart(
                "The correlation over time",
                "Above 0, regions with a higher " + name
                        + " were growing faster. It does not show a cause. Also in correlation.csv.",
                Chart.Axis.of("Date", Unit.DATE),
                Chart.Axis.of("Spearman's correlation", Unit.NUMBER),
                List.of(
                        line(TrendFigures.CORRECTED, all, Correlations::corrected),
                        line(TrendFigures.REPORTED, all, Correlations::reported)));
    }

    private static Chart.Layer line(String label, List<Correlations> all, ToDoubleFunction<Correlations> value) {
        return Chart.Layer.of(
                Chart.Mark.LINE,
                label,
                all.stream()
                        .map(one -> Chart.Point.of(one.date(), value.applyAsDouble(one)))
                        .toList());
    }
}
