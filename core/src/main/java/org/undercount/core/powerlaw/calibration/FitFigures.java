package org.undercount.core.powerlaw.calibration;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.stream.IntStream;
import org.undercount.core.Interval;
import org.undercount.core.Words;
import org.undercount.core.Workers;
import org.undercount.core.data.Survey;
import org.undercount.core.powerlaw.Logit;
import org.undercount.core.report.Block;
import org.undercount.core.report.Chart;
import org.undercount.core.report.Chart.Axis;
import org.undercount.core.report.Chart.Layer;
import org.undercount.core.report.Chart.Mark;
import org.undercount.core.report.Section;
import org.undercount.core.report.Unit;
import org.undercount.core.sampling.Ranking;

/** The report's figures of the model against the surveys that it was fitted to. */
final class FitFigures {
    private static final int DRAWS = 250;
    private static final int MOST_PANELS = 120;
    /** Seroprevalence is smooth, while prevalence has waves. */
    private static final int ANTIBODY_POINTS = 20;

    private static final int SWAB_POINTS = 100;

    private final Hierarchy model;
    private final Workers workers;
    private final List<State> states;

    FitFigures(Sampling sampling, Workers workers) {
        this.workers = workers;
        model = sampling.model();
        states = sampling.spaced(DRAWS);
    }

    Section section() {
        List<Block> blocks = new ArrayList<>(List.of(scatter()));
        for (Survey.Kind kind : Survey.Kind.values()) {
            int[] regions = IntStream.range(0, model.size())
                    .filter(region -> model.regions().get(region).days(kind).length > 0)
                    .toArray();
            if (regions.length > 0) {
                blocks.add(overTime(kind, regions));
            }
        }
        return new Section("Fit to the surveys", blocks);
    }

    private Chart scatter() {
        List<List<Interval>> fitted = workers.map(
                model.size(), region -> intervals(region, model.regions().get(region).predictor));
        List<Layer> layers = new ArrayList<>();
        List<Chart.Point> all = new ArrayList<>();
        for (Survey.Kind kind : Survey.Kind.values()) {
            List<Chart.Point> points = new ArrayList<>();
            for (int region = 0; region < model.size(); region++) {
                SurveyedRegion surveyed = model.regions().get(region);
                for (int i = 0; i < surveyed.surveys.size(); i++) {
                    Survey survey = surveyed.surveys.get(i);
                    if (survey.kind() == kind && survey.result().estimate() > 0) {
                        String name = surveyed.series.region().name() + ", " + Words.date(survey.midpoint());
                        points.add(Chart.Point.of(
                                fitted.get(region).get(i).median(),
                                survey.result().estimate(),
                                name));
                    }
                }
            }
            if (!points.isEmpty()) {
                layers.add(Layer.of(Mark.DOTS, label(kind), points));
                all.addAll(points);
            }
        }
        double least = all.stream().mapToDouble(Chart.Point::y).min().orElse(0.001);
        double most = all.stream().mapToDouble(Chart.Point::y).max().orElse(0.1);
        layers.add(Layer.of(
                Mark.GUIDE,
                "Perfect fit",
                List.of(
                        Chart.Point.of(least / 1.5, least / 1.5),
                        Chart.Point.of(Math.min(1, most * 1.5), Math.min(1, most * 1.5)))));
        int zeros = model.surveys() - all.size();
        String caption =
                "The model has seen these surveys, so it will predict new ones less well; validate measures that."
                        + (zeros > 0
                                ? " The log scale cannot show " + Words.count(zeros, "survey") + " that found nobody."
                                : "");
        return new Chart(
                "Observed against predicted",
                caption,
                Axis.log("Predicted share", Unit.SHARE),
                Axis.log("Share that the survey found", Unit.SHARE),
                layers);
    }

    private Chart overTime(Survey.Kind kind, int[] regions) {
        int[] shown = Arrays.stream(regions)
                .boxed()
                .sorted(Comparator.comparingInt(
                        region -> -model.regions().get(region).surveys.size()))
                .limit(MOST_PANELS)
                .sorted(Comparator.comparing(
                        region -> model.regions().get(region).series.region().name()))
                .mapToInt(Integer::intValue)
                .toArray();
        List<Layer> layers = new ArrayList<>();
        workers.stream(shown.length, i -> panel(kind, shown[i]), layers::addAll);
        String measure = kind == Survey.Kind.PCR ? "Prevalence" : "Seroprevalence";
        String caption =
                "The model's median and 95% interval, without the survey error, and each survey with its own interval."
                        + (shown.length < regions.length
                                ? " These are the " + shown.length + " regions with most surveys."
                                : "");
        return new Chart(
                measure + " in each region", caption, Axis.of("Date", Unit.DATE), Axis.of(measure, Unit.SHARE), layers);
    }

    private List<Layer> panel(Survey.Kind kind, int region) {
        SurveyedRegion surveyed = model.regions().get(region);
        boolean swabs = kind == Survey.Kind.PCR;
        int[] known = Arrays.stream(SurveyMatch.estimatedDays(surveyed.rates))
                .filter(day -> !swabs || !Double.isNaN(surveyed.rates.diagnosed(day)))
                .toArray();
        int count = swabs ? SWAB_POINTS : ANTIBODY_POINTS;
        int[] days = IntStream.range(0, count)
                .map(i -> known[i * (known.length - 1) / (count - 1)])
                .distinct()
                .toArray();
        DoubleSummaryStatistics exponents = states.stream()
                .mapToDouble(state -> model.settings().exponent().orElse(Logit.inverse(state.exponents()[region])))
                .summaryStatistics();
        int[] none = {};
        List<Interval> curve = intervals(
                region,
                new Predictor(
                        surveyed.rates,
                        swabs ? none : days,
                        swabs ? days : none,
                        exponents.getMin(),
                        exponents.getMax()));
        List<Chart.Point> line = IntStream.range(0, days.length)
                .mapToObj(i -> Chart.Point.of(surveyed.series.date(days[i]), curve.get(i), ""))
                .toList();
        List<Chart.Point> dots = surveyed.surveys.stream()
                .filter(survey -> survey.kind() == kind)
                .map(survey -> Chart.Point.of(survey.midpoint(), survey.result().interval(), survey.source()))
                .toList();
        String name = surveyed.series.region().name();
        return List.of(new Layer(Mark.LINE, "Power law", name, line), new Layer(Mark.DOTS, label(kind), name, dots));
    }

    private List<Interval> intervals(int region, Predictor predictor) {
        double[][] shares = new double[predictor.size()][states.size()];
        Point point = model.point();
        for (int draw = 0; draw < states.size(); draw++) {
            State state = states.get(draw);
            point.setShared(state.shared());
            point.setLogits(state.exponents()[region], state.initials()[region]);
            for (int i = 0; i < shares.length; i++) {
                shares[i][draw] = Math.min(1, predictor.share(i, point));
            }
        }
        return Arrays.stream(shares).map(draws -> Ranking.of(draws).interval()).toList();
    }

    private static String label(Survey.Kind kind) {
        return kind == Survey.Kind.PCR ? "Swab survey" : "Antibody survey";
    }
}
