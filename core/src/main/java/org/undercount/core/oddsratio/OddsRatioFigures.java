package org.undercount.core.oddsratio;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.undercount.core.Interval;
import org.undercount.core.Words;
import org.undercount.core.data.Series;
import org.undercount.core.data.Survey;
import org.undercount.core.data.TrailingMeans;
import org.undercount.core.method.Study;
import org.undercount.core.report.Block;
import org.undercount.core.report.Chart;
import org.undercount.core.report.Explorer;
import org.undercount.core.report.Section;
import org.undercount.core.report.Table;
import org.undercount.core.report.Unit;

/** The report's section on the odds ratio. */
record OddsRatioFigures(Study study, Ratios ratios) {
    /** With these limits the section stays under a megabyte. */
    private static final int MOST_PLACES = 60;

    private static final int MOST_PLACE_DAYS = 10_000;

    private static final List<Explorer.Panel> PANELS = List.of(
            new Explorer.Panel(
                    "incidence",
                    "New infections a day, under each odds ratio",
                    "The higher the ratio, the more that testing singles out the infected, and the fewer infections the same counts imply.",
                    Unit.SHARE,
                    true),
            new Explorer.Panel("positives", "Positive tests a day", "Mean of the last 7 days.", Unit.COUNT, false),
            new Explorer.Panel("negatives", "Negative tests a day", "Mean of the last 7 days.", Unit.COUNT, false));

    Section section() {
        List<Block> blocks = new ArrayList<>(List.of(explorer()));
        if (ratios instanceof LearntRatios learnt) {
            List<Chart.Point> points = learnt.surveys().stream()
                    .map(ratio -> Chart.Point.of(
                            ratio.date(), ratio.interval(), ratio.survey().region()))
                    .toList();
            blocks.add(new Chart(
                    "The odds ratio by each survey",
                    "How many times likelier an infected person was to be tested, with 95% intervals.",
                    Chart.Axis.of("Middle of the survey", Unit.DATE),
                    Chart.Axis.log("Odds ratio", Unit.NUMBER),
                    List.of(Chart.Layer.of(Chart.Mark.DOTS, "Survey", points))));
            blocks.add(new Block.Listing("Odds ratios", "Also in odds-ratios.csv.", table(learnt.surveys())));
        }
        return new Section("Odds ratio: positives, negatives and incidence", blocks);
    }

    static Table table(List<SurveyRatio> surveys) {
        Table table = Table.of(
                new Table.Column("region", "Region", Unit.TEXT),
                new Table.Column("date", "Date", Unit.DATE),
                new Table.Column("odds_ratio", "Odds ratio", Unit.NUMBER),
                new Table.Column("lower", "Lower", Unit.NUMBER),
                new Table.Column("upper", "Upper", Unit.NUMBER),
                new Table.Column("kind", "Survey", Unit.TEXT));
        for (SurveyRatio ratio : surveys) {
            Interval c = ratio.interval();
            table.add(
                    ratio.survey().region(),
                    ratio.date(),
                    c.median(),
                    c.lower(),
                    c.upper(),
                    ratio.survey().kind().name().toLowerCase(Locale.ROOT));
        }
        return table;
    }

    private Explorer explorer() {
        List<Series> shown = study.series().stream()
                .sorted(Comparator.comparingDouble(series -> -series.region().population()))
                .limit(MOST_PLACES)
                .toList();
        long days = study.lastDate().toEpochDay() - study.firstDate().toEpochDay() + 1;
        int step = (int) Math.max(1, Math.ceil((double) days * shown.size() / MOST_PLACE_DAYS));
        String caption =
                "When negatives grow as fast as positives, the rise comes from testing, and incidence stays level."
                        + (shown.size() < study.series().size()
                                ? " Only the " + MOST_PLACES + " most populous regions are drawn."
                                : "")
                        + (step > 1 ? " One day in " + step + " is drawn." : "");
        return new Explorer(
                "What the counts imply",
                caption,
                PANELS,
                shown.stream().map(series -> place(series, step)).toList());
    }

    private Explorer.Place place(Series series, int step) {
        List<Explorer.Curve> curves = new ArrayList<>();
        curves.add(incidence(series, 0));
        if (!(ratios instanceof Ratios.Given)) {
            curves.add(incidence(series, -Interval.Z95));
            curves.add(incidence(series, Interval.Z95));
        }
        double[] negatives = IntStream.range(0, series.length())
                .mapToDouble(day -> Counts.on(series, day).negatives())
                .toArray();
        curves.add(curve(
                series,
                "positives",
                "Positives",
                Explorer.Role.REPORTED,
                day -> TrailingMeans.at(series.positives(), day, Incidence.WINDOW)));
        curves.add(curve(
                series,
                "negatives",
                "Negatives",
                Explorer.Role.REPORTED,
                day -> TrailingMeans.at(negatives, day, Incidence.WINDOW)));
        return new Explorer.Place(
                series.region().id(),
                series.region().name(),
                curves.stream()
                        .map(curve -> curve.thinned(step, study.lastDate()))
                        .toList(),
                List.of());
    }

    private Explorer.Curve incidence(Series series, double score) {
        IntToDoubleFunction c = day -> ratios.of(series.region().id(), series.date(day), Survey.Kind.PCR)
                .at(score);
        String label = "c = " + Words.number(c.applyAsDouble(0), 3);
        if (ratios instanceof LearntRatios) {
            label = score == 0 ? "c from the surveys" : "c at its " + (score < 0 ? "lower" : "upper") + " bound";
        }
        return curve(
                series,
                "incidence",
                label,
                score == 0 ? Explorer.Role.ESTIMATE : Explorer.Role.REFERENCE,
                day -> Incidence.at(series, day, c).mean());
    }

    private Explorer.Curve curve(
            Series series, String panel, String label, Explorer.Role role, IntToDoubleFunction value) {
        int first = Math.max(Incidence.WINDOW - 1, series.day(study.firstDate()));
        int last = Math.min(series.length() - 1, series.day(study.lastDate()));
        return Explorer.Curve.daily(
                panel,
                label,
                role,
                series.date(first),
                IntStream.rangeClosed(first, last).mapToDouble(value).toArray());
    }
}
