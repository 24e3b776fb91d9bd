package org.undercount.workflow.risk;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.undercount.core.Interval;
import org.undercount.core.Words;
import org.undercount.core.outbreak.Growth;
import org.undercount.core.outbreak.RiskCurve;
import org.undercount.core.outbreak.Scenario;
import org.undercount.core.report.Block;
import org.undercount.core.report.Chart;
import org.undercount.core.report.Chart.Axis;
import org.undercount.core.report.Chart.Layer;
import org.undercount.core.report.Chart.Mark;
import org.undercount.core.report.Notes;
import org.undercount.core.report.Section;
import org.undercount.core.report.Table;
import org.undercount.core.report.Table.Column;
import org.undercount.core.report.Unit;

/** The risk beside what happened next. */
final class GrowthReport {
    /** The paper sets the places that grew against the risk between these two values of Re. */
    private static final double LOW_RE = 1.5;

    private static final double HIGH_RE = 3;

    private GrowthReport() {}

    static void add(Places places, long days, Scenario scenario, Curves simulated, Notes notes) {
        int[] known = IntStream.range(0, places.regions().size())
                .filter(i -> !Double.isNaN(places.reported()[i] + places.later()[i]))
                .toArray();
        double[] before =
                Arrays.stream(known).mapToDouble(i -> places.reported()[i]).toArray();
        double[] after =
                Arrays.stream(known).mapToDouble(i -> places.later()[i]).toArray();
        Table table = Table.of(
                new Column("new_cases", "New cases, at least", Unit.COUNT),
                new Column("odds_ratio", "Odds ratio", Unit.NUMBER),
                new Column("lower", "Lower", Unit.NUMBER),
                new Column("upper", "Upper", Unit.NUMBER));
        List<Layer> layers = new ArrayList<>(
                List.of(band(simulated.of(List.of(scenario.withRe(LOW_RE), scenario.withRe(HIGH_RE))))));
        List<String> ratios = new ArrayList<>();
        for (int newCases : Growth.THRESHOLDS) {
            Growth growth = Growth.of(newCases, before, after);
            Interval odds = growth.oddsRatio();
            String event = "least " + Words.count(newCases, "new case");
            table.add(newCases, odds.median(), odds.lower(), odds.upper());
            // Side by side, or the three whiskers would hide each other.
            double shift = 0.125 * (Growth.THRESHOLDS.indexOf(newCases) - 1);
            layers.add(Layer.of(
                    Mark.DOTS,
                    "At " + event,
                    growth.groups().stream()
                            .map(group -> Chart.Point.of(
                                    group.reported() + shift,
                                    group.share(),
                                    Words.count((double) group.grew()) + " of " + Words.count((double) group.places())
                                            + " " + places.noun(group.places())))
                            .toList()));
            if (odds.isPresent()) {
                ratios.add("of at " + event + " by " + Words.number(odds.median(), 3) + " ("
                        + Words.number(odds.lower(), 3) + " to " + Words.number(odds.upper(), 3) + ")");
            } else {
                notes.caution(
                        "There is no odds ratio for at " + event + ": the places that grew and those that did not have"
                                + " no counts in common, or all did the same. Try an earlier --date, or more places.");
            }
        }
        if (!ratios.isEmpty()) {
            notes.answer("In the " + Words.count(days, "day")
                    + " that followed, each reported case multiplied a place's odds "
                    + Words.list(ratios, ratios.size()) + ".");
        }
        notes.write("growth.csv", table);
        notes.show(Section.of(
                "What happened next",
                new Chart(
                        "Places that reported more cases within " + Words.count(days, "day"),
                        "Dots are the share of places that grew, with 95% intervals. The band runs from the risk at Re 1.5 to that at Re 3, with "
                                + Phrases.detection(scenario)
                                + ". New reports are only a sign of an epidemic, so the two need not agree closely.",
                        Axis.of(
                                "Reported cases" + places.when() + " (the last is " + Growth.CAP + " or more)",
                                Unit.COUNT),
                        Axis.of("Share of places, and risk", Unit.SHARE),
                        layers),
                new Block.Listing(
                        "Odds of growth for each reported case",
                        "Logistic regressions on the count, capped at " + Growth.CAP + ".",
                        table)));
    }

    private static Layer band(List<RiskCurve> ends) {
        List<Chart.Point> points = new ArrayList<>();
        for (int count = 0; count <= Growth.CAP; count++) {
            double low = ends.get(0).points().get(count).risk().median();
            double high = ends.get(1).points().get(count).risk().median();
            if (!Double.isNaN(low + high)) {
                points.add(Chart.Point.of(count, new Interval(low, Math.min(low, high), Math.max(low, high)), ""));
            }
        }
        return Layer.of(Mark.LINE, "Risk at Re 1.5, band to Re 3", points);
    }
}
