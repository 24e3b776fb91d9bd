package org.undercount.core.selection;

import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.undercount.core.Words;
import org.undercount.core.report.Block;
import org.undercount.core.report.Chart;
import org.undercount.core.report.Section;
import org.undercount.core.report.Table;
import org.undercount.core.report.Unit;

/** The report's sections on the selection fit: the paper's three figures, and the checks of stability. */
final class SelectionFigures {
    private static final int MOST_DOTS = 2000;

    private SelectionFigures() {}

    static Section fit(SelectionFit fit, List<PeriodResult> results, Table coefficients) {
        List<Chart.Point> perCase = new ArrayList<>();
        List<Chart.Point> prevalence = new ArrayList<>();
        for (PeriodResult result : results) {
            double mean = Math.min(1, result.mean().value());
            perCase.add(Chart.Point.of(
                    1000 * result.tests(), result.perCase(mean), result.region().name()));
            prevalence.add(Chart.Point.of(result.cases(), mean, result.region().name()));
        }
        return Section.of(
                "Sample selection: the fit",
                changes(fit),
                new Chart(
                        "Infections per reported case, against testing",
                        "One dot for each region. Where more people have been tested, fewer infections should go unreported.",
                        Chart.Axis.of("Tests so far per 1,000 people", Unit.NUMBER),
                        Chart.Axis.of("Infections per reported case", Unit.NUMBER),
                        List.of(Chart.Layer.of(Chart.Mark.DOTS, "Region", perCase))),
                new Chart(
                        "Prevalence, against reported cases",
                        "One dot for each region, with its mean prevalence over the period.",
                        Chart.Axis.of("Reported cases so far, as a share of people", Unit.SHARE),
                        Chart.Axis.of("Infected", Unit.SHARE),
                        List.of(Chart.Layer.of(Chart.Mark.DOTS, "Region", prevalence))),
                new Block.Listing(
                        "Coefficients",
                        "The " + fit.sample().variant().label() + " variant, with "
                                + (fit.robust() ? "robust" : "inverse Hessian")
                                + " standard errors. Also in coefficients.csv.",
                        coefficients));
    }

    static Section stability(SelectionFit fit, List<Stability.Check> checks) {
        Table table = Table.of(
                new Table.Column("check", "Check", Unit.TEXT),
                new Table.Column("alternative", "The worst case", Unit.TEXT),
                new Table.Column("prevalence", "Its mean prevalence", Unit.SHARE),
                new Table.Column("factor", "Times larger or smaller", Unit.NUMBER),
                new Table.Column("verdict", "Verdict", Unit.TEXT));
        for (Stability.Check check : checks) {
            boolean numeric = check.factor() < 1e6;
            table.add(
                    check.name(),
                    check.alternative(),
                    numeric ? check.prevalence() : Double.NaN,
                    numeric ? check.factor() : Double.NaN,
                    check.verdict());
        }
        Profile profile = fit.profile();
        List<Chart.Point> deviances = profile.grid().stream()
                .map(one -> Chart.Point.of(-one.curve().beta(), profile.deviance(one)))
                .toList();
        List<Chart.Point> limit = Stream.of(deviances.get(0), deviances.get(deviances.size() - 1))
                .map(end -> Chart.Point.of(end.x(), Stability.PLAUSIBLE))
                .toList();
        return Section.of(
                "Sample selection: is the fit stable?",
                new Block.Listing(
                        "Other curves with as good a claim",
                        "Each is applied to the fitted days. The fit is unstable if one changes the overall mean prevalence by more than a factor of "
                                + Words.number(Stability.TOLERANCE, 2) + ".",
                        table),
                new Chart(
                        "How well each beta fits",
                        "A sound fit has one narrow valley. The data cannot tell apart the values below the dashed line.",
                        Chart.Axis.log("Minus beta", Unit.NUMBER),
                        Chart.Axis.of("Deviance from the best fit", Unit.NUMBER),
                        List.of(
                                Chart.Layer.of(Chart.Mark.LINE, "Profile likelihood", deviances),
                                Chart.Layer.of(Chart.Mark.GUIDE, "95% limit", limit))));
    }

    /** A row's fitted change depends on both days' testing, so it has a dot of its own, and the line shows a typical region's. */
    private static Chart changes(SelectionFit fit) {
        Sample sample = fit.sample();
        int step = (sample.size() + MOST_DOTS - 1) / MOST_DOTS;
        List<Chart.Point> observed = new ArrayList<>();
        List<Chart.Point> fitted = new ArrayList<>();
        int index = 0;
        for (Sample.Group group : sample.groups()) {
            for (Sample.Row row : group.rows()) {
                if (index++ % step == 0) {
                    String name = group.series().region().name() + ", "
                            + Words.date(group.series().date(row.day()));
                    double growth = row.tested() / row.before();
                    observed.add(Chart.Point.of(growth, row.change(), name));
                    fitted.add(Chart.Point.of(growth, fit.curve().change(row.before(), row.tested()), name));
                }
            }
        }
        double typical = new LeastSquares(sample).typicalShare();
        DoubleSummaryStatistics range = sample.rows()
                .mapToDouble(row -> Math.log(row.tested() / row.before()))
                .summaryStatistics();
        List<Chart.Point> line = IntStream.rangeClosed(0, 100)
                .mapToDouble(i -> Math.exp(range.getMin() + (range.getMax() - range.getMin()) * i / 100))
                .mapToObj(growth -> Chart.Point.of(
                        growth, fit.curve().change(typical / Math.max(1, growth), typical * Math.min(1, growth))))
                .toList();
        return new Chart(
                "Positivity falls when testing widens",
                "Each dot is a region's change from one day to the next. The line is the fitted curve when the busier of the two days has the median "
                        + Words.number(1000 * typical, 2) + " tests per 1,000 people."
                        + (step > 1 ? " One row in " + step + " is drawn." : ""),
                Chart.Axis.log("Tests, as a multiple of the day before", Unit.NUMBER),
                Chart.Axis.of("Change in log positivity", Unit.NUMBER),
                List.of(
                        Chart.Layer.of(Chart.Mark.DOTS, "Observed", observed),
                        Chart.Layer.of(Chart.Mark.DOTS, "Fitted", fitted),
                        Chart.Layer.of(Chart.Mark.LINE, "Fitted curve", line)));
    }
}
