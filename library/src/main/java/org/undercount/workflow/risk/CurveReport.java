package org.undercount.workflow.risk;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import org.undercount.core.Finding;
import org.undercount.core.Interval;
import org.undercount.core.outbreak.RiskCurve;
import org.undercount.core.outbreak.RiskCurve.Point;
import org.undercount.core.outbreak.Scenario;
import org.undercount.core.report.Chart;
import org.undercount.core.report.Chart.Axis;
import org.undercount.core.report.Chart.Layer;
import org.undercount.core.report.Chart.Mark;
import org.undercount.core.report.Notes;
import org.undercount.core.report.Section;
import org.undercount.core.report.Table;
import org.undercount.core.report.Unit;

/** The curves as {@code curve.csv} and as charts. */
final class CurveReport {
    private static final Axis REPORTED = Axis.of("Reported cases", Unit.COUNT);

    private CurveReport() {}

    static void add(List<RiskCurve> curves, Notes notes) {
        notes.write("curve.csv", table(curves));
        curves.forEach(curve -> findLimits(curve, notes));
        List<Layer> risk = new ArrayList<>(layers(curves, Point::risk));
        if (curves.size() == 1) {
            risk.add(Layer.of(
                    Mark.GUIDE,
                    "Exact: never dies out",
                    points(curves.get(0), point -> new Interval(point.exact(), Double.NaN, Double.NaN))));
        }
        notes.show(Section.of(
                "Risk by reported cases",
                new Chart(
                        "The risk that an epidemic is under way",
                        "The share of epidemics among the simulated outbreaks that showed each count. Bands are the simulation's"
                                + " own noise (95%), not the uncertainty of the assumptions.",
                        REPORTED,
                        Axis.of("Risk of an epidemic", Unit.SHARE),
                        risk)));
        notes.show(Section.of(
                "Time to act",
                new Chart(
                        "Weeks until 1,000 infections",
                        "The median and the middle 95% of the outbreaks that get there. Below zero, it has already happened.",
                        REPORTED,
                        Axis.of("Weeks", Unit.NUMBER),
                        layers(curves, Point::weeks)),
                new Chart(
                        "Infections so far",
                        "People who have become infectious, reported or not: the median and the middle 95% of all outbreaks.",
                        REPORTED,
                        Axis.of("Infections", Unit.COUNT),
                        layers(curves, Point::infections))));
    }

    private static Table table(List<RiskCurve> curves) {
        Table table = Table.withHeader(
                "re",
                "detection",
                "reported",
                "risk",
                "lower",
                "upper",
                "risk_exact",
                "infections",
                "infections_lower",
                "infections_upper",
                "weeks_to_1000",
                "weeks_lower",
                "weeks_upper",
                "runs");
        for (RiskCurve curve : curves) {
            for (Point point : curve.points()) {
                table.add(
                        curve.scenario().re(),
                        curve.scenario().detection(),
                        point.reported(),
                        point.risk().median(),
                        point.risk().lower(),
                        point.risk().upper(),
                        point.exact(),
                        point.infections().median(),
                        point.infections().lower(),
                        point.infections().upper(),
                        point.weeks().median(),
                        point.weeks().lower(),
                        point.weeks().upper(),
                        point.runs());
            }
        }
        return table;
    }

    private static void findLimits(RiskCurve curve, Notes notes) {
        String scenario = Phrases.scenario(curve.scenario());
        curve.points().stream()
                .filter(point -> !point.risk().isPresent())
                .findFirst()
                .ifPresent(point -> notes.find(Finding.general(
                        Finding.Kind.TOO_SHORT,
                        scenario + ": fewer than " + RiskCurve.FEWEST_RUNS
                                + " runs showed some counts, the first being " + point.reported(),
                        "their simulated values are left empty")));
        curve.points().stream()
                .filter(point -> point.cutShort() && point.risk().isPresent())
                .findFirst()
                .ifPresent(point -> notes.find(Finding.general(
                        Finding.Kind.CAPPED,
                        scenario + ": over 5% of the large outbreaks reached --epidemic-size before "
                                + Phrases.cases(point.reported()),
                        "from that count on, infections are too few and weeks too many")));
    }

    /** A colour for each Re. If detection varies too, it gets a panel for each value. */
    private static List<Layer> layers(List<RiskCurve> curves, Function<Point, Interval> value) {
        boolean panels = varies(curves, Scenario::re) && varies(curves, Scenario::detection);
        return curves.stream()
                .map(curve -> new Layer(
                        Mark.LINE,
                        panels ? Phrases.re(curve.scenario()) : Phrases.scenario(curve.scenario()),
                        panels ? Phrases.detection(curve.scenario()) : "",
                        points(curve, value)))
                .toList();
    }

    private static boolean varies(List<RiskCurve> curves, Function<Scenario, Double> parameter) {
        return curves.stream()
                        .map(RiskCurve::scenario)
                        .map(parameter)
                        .distinct()
                        .count()
                > 1;
    }

    private static List<Chart.Point> points(RiskCurve curve, Function<Point, Interval> value) {
        return curve.points().stream()
                .filter(point -> point.reported() <= RiskCurve.ALWAYS_REPORTED
                        && value.apply(point).isPresent())
                .map(point -> Chart.Point.of(point.reported(), value.apply(point), ""))
                .toList();
    }
}
