package org.undercount.workflow.validate;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.undercount.core.Words;
import org.undercount.core.method.Study;
import org.undercount.core.report.Block;
import org.undercount.core.report.Chart;
import org.undercount.core.report.Notes;
import org.undercount.core.report.Section;
import org.undercount.core.report.Unit;
import org.undercount.core.scoring.Contest;
import org.undercount.core.scoring.Prediction;
import org.undercount.core.scoring.Scores;
import org.undercount.core.scoring.Target;

/** The report's sections. */
final class ScoreFigures {
    /** More dots than this in one panel only hide each other. */
    private static final int MOST_DOTS = 2500;

    private static final Chart.Axis RMSE = Chart.Axis.of("Error (RMSE of logs)", Unit.NUMBER);

    private final Contest contest;
    private final Map<String, String> regionNames = new HashMap<>();
    private final String observed;

    private ScoreFigures(Contest contest, Study study, boolean againstModel) {
        this.contest = contest;
        study.series()
                .forEach(series ->
                        regionNames.put(series.region().id(), series.region().name()));
        observed = againstModel ? "The other model" : "Found by the survey";
    }

    static void show(Contest contest, Study study, boolean againstModel, Notes notes) {
        ScoreFigures figures = new ScoreFigures(contest, study, againstModel);
        notes.show(Section.of(
                "Scores",
                new Block.Listing(
                        "Methods and baselines",
                        "An error is the log of predicted over observed, so an RMSE of 0.2 is a typical miss of about 20%. "
                                + "Lower is better for the RMSE and the interval score. cases-constant is reported cases times one ratio, "
                                + "cases-last-ratio uses each region's latest ratio, and positivity-constant scales positivity, for swabs only.",
                        ScoreFiles.scores(contest)),
                new Block.Listing(
                        "Paired differences",
                        "Below 0, the method is the better one. The intervals allow for errors that go together within a region or within four weeks.",
                        ScoreFiles.differences(contest))));
        notes.show(Section.of("Observed against predicted", figures.scatter()));
        List<Block> errors = new ArrayList<>(List.of(figures.byRegion(), figures.overTime()));
        if (contest.targets().stream().anyMatch(target -> !Double.isNaN(target.daysSinceSurvey()))) {
            errors.add(figures.byAge());
        }
        notes.show(new Section("Where the errors are", errors));
        notes.show(Section.of("Coverage", figures.coverage()));
    }

    private Chart scatter() {
        DoubleSummaryStatistics range =
                contest.targets().stream().mapToDouble(Target::observed).summaryStatistics();
        int stride = (contest.targets().size() + MOST_DOTS - 1) / MOST_DOTS;
        List<Chart.Layer> layers = new ArrayList<>();
        layers.add(Chart.Layer.of(
                Chart.Mark.GUIDE,
                "Perfect agreement",
                List.of(
                        Chart.Point.of(range.getMin(), range.getMin()),
                        Chart.Point.of(range.getMax(), range.getMax()))));
        for (String name : contest.names()) {
            List<Prediction> all = contest.predictions(name);
            layers.add(new Chart.Layer(
                    Chart.Mark.DOTS,
                    name,
                    name,
                    IntStream.range(0, all.size())
                            .filter(i -> i % stride == 0)
                            .mapToObj(all::get)
                            .map(one -> Chart.Point.of(
                                    one.forecast().median(),
                                    one.target().observed(),
                                    regionName(one) + ", " + one.target().midpoint()))
                            .toList()));
        }
        return new Chart(
                "Each prediction",
                "Dots above the line were predicted too low."
                        + (stride > 1 ? " One in " + stride + " is shown; predictions.csv has all." : ""),
                Chart.Axis.log("Predicted", Unit.SHARE),
                Chart.Axis.log(observed, Unit.SHARE),
                layers);
    }

    private Chart byRegion() {
        List<Chart.Layer> layers = new ArrayList<>();
        for (String name : contest.names()) {
            List<Chart.Point> points = grouped(contest.predictions(name), this::regionName, Scores::rmse);
            layers.add(Chart.Layer.of(
                    Chart.Mark.DOTS,
                    name,
                    points.stream()
                            .sorted(Comparator.comparingDouble(Chart.Point::y).reversed())
                            .toList()));
        }
        return new Chart(
                "Error by region",
                "Ordered by the error of " + contest.names().get(0) + ", worst first.",
                Chart.Axis.of("Region", Unit.TEXT),
                RMSE,
                layers);
    }

    private Chart overTime() {
        return new Chart(
                "Error over time",
                "By the month of the value that was predicted. A peak that all methods share is usually a change in testing or in the assay.",
                Chart.Axis.of("Month", Unit.DATE),
                RMSE,
                lines(name -> grouped(
                        contest.predictions(name),
                        one -> one.target().midpoint().withDayOfMonth(15),
                        Scores::rmse)));
    }

    private Chart byAge() {
        return new Chart(
                "Error by weeks since the region's last survey",
                "In steps of two weeks. Regions that had no fitted survey are left out.",
                Chart.Axis.of("Weeks since the last survey", Unit.NUMBER),
                RMSE,
                lines(name -> grouped(
                        contest.predictions(name).stream()
                                .filter(one -> !Double.isNaN(one.target().daysSinceSurvey()))
                                .toList(),
                        one -> 2 * Math.round(one.target().daysSinceSurvey() / 14),
                        Scores::rmse)));
    }

    private Chart coverage() {
        List<Chart.Layer> layers = new ArrayList<>();
        for (boolean wide : new boolean[] {false, true}) {
            layers.add(Chart.Layer.of(
                    Chart.Mark.DOTS,
                    wide ? "95% interval" : "50% interval",
                    contest.names().stream()
                            .map(name -> {
                                Scores scores = Scores.of(contest.predictions(name));
                                return Chart.Point.of(name, wide ? scores.coverage95() : scores.coverage50());
                            })
                            .toList()));
        }
        return new Chart(
                "How often the intervals held the value",
                "Honest intervals hold about 50% and 95%. Less means that they are too narrow, and more that they are too wide.",
                Chart.Axis.of("Method", Unit.TEXT),
                Chart.Axis.of("Share of values inside the interval", Unit.SHARE),
                layers);
    }

    private List<Chart.Layer> lines(Function<String, List<Chart.Point>> points) {
        return contest.names().stream()
                .map(name -> {
                    List<Chart.Point> own = points.apply(name);
                    return Chart.Layer.of(own.size() > 1 ? Chart.Mark.LINE : Chart.Mark.DOTS, name, own);
                })
                .toList();
    }

    private static <K extends Comparable<? super K>> List<Chart.Point> grouped(
            List<Prediction> all, Function<Prediction, K> group, ToDoubleFunction<Scores> score) {
        Map<K, List<Prediction>> groups =
                all.stream().collect(Collectors.groupingBy(group, TreeMap::new, Collectors.toList()));
        return groups.entrySet().stream()
                .map(one -> Chart.Point.of(
                        one.getKey(),
                        score.applyAsDouble(Scores.of(one.getValue())),
                        Words.count(one.getValue().size(), "prediction")))
                .toList();
    }

    private String regionName(Prediction prediction) {
        return regionNames.getOrDefault(
                prediction.target().region(), prediction.target().region());
    }
}
