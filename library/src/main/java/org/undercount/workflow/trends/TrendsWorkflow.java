package org.undercount.workflow.trends;

import java.time.LocalDate;
import java.util.List;
import java.util.Optional;
import org.undercount.core.InputException;
import org.undercount.core.Words;
import org.undercount.core.catalog.Methods;
import org.undercount.core.data.Series;
import org.undercount.core.method.Fit;
import org.undercount.core.method.Method;
import org.undercount.core.method.Study;
import org.undercount.core.method.Trend;
import org.undercount.core.option.Option;
import org.undercount.core.report.Notes;
import org.undercount.core.trends.Comparison;
import org.undercount.workflow.CommonOptions;
import org.undercount.workflow.MethodChoice;
import org.undercount.workflow.Run;
import org.undercount.workflow.Workflow;
import org.undercount.workflow.input.Inputs;

/** The {@code trends} command: is the epidemic growing, or only the testing? */
public final class TrendsWorkflow implements Workflow {
    private static final int DEFAULT_DAYS = 7;
    private static final Option<Long> DAYS = Option.integer(
            "days", "DAYS", 1, 366, "Compare with this many days earlier (default " + DEFAULT_DAYS + ").");

    private static final Option<String> METHOD = Option.choice(
            "method",
            Methods.names(),
            "The method (default: the calibration's; else tracking with surveys, and power-law without).");

    @Override
    public String name() {
        return "trends";
    }

    @Override
    public String title() {
        return "Growth, or just more testing?";
    }

    @Override
    public String description() {
        return "Tell a growing epidemic from growing testing, and rank the regions.";
    }

    @Override
    public List<String> examples() {
        return List.of("tests.csv", "tests.csv --method odds-ratio --date 2020-07-06 --covariate regions.csv:density");
    }

    @Override
    public List<Option<?>> options() {
        return CommonOptions.join(
                Inputs.OPTIONS,
                List.of(
                        TrendDate.OPTION,
                        DAYS,
                        METHOD,
                        Inputs.COVARIATE,
                        CommonOptions.SURVEYS,
                        CommonOptions.CALIBRATION),
                MethodChoice.options());
    }

    @Override
    public void run(Run run) {
        Study read = Inputs.study(run);
        Method method = MethodChoice.of(read, MethodChoice.suited(read)).get(0);
        LocalDate date = TrendDate.of(read);
        Optional<CovariateReport> covariate = Inputs.covariate(
                        run, read.series().stream().map(Series::region).toList())
                .map(column -> CovariateReport.of(column.name(), column.values(), read));
        Fit fit = method.fit(endingOn(date, read));
        Trend trend = fit.trend();
        Comparison comparison =
                new Comparison(date, run.options().get(DAYS).map(Long::intValue).orElse(DEFAULT_DAYS), trend.window());
        requireData(read, comparison, method);
        Ranking ranking = Ranking.of(read, trend, comparison);

        Notes notes = run.notes();
        Notes fitted = fit.notes();
        new TrendWords(ranking, method.name(), trend, fitted.trusted()).write(read, notes);
        TrendDate.mentionNewerData(read, date, notes);
        notes.write("trends.csv", ranking.table());
        notes.show(TrendFigures.section(ranking));
        covariate.ifPresent(report -> report.write(read, trend, ranking, notes));
        if (!read.surveys().isEmpty() && !method.usesSurveys()) {
            notes.caution("The method " + method.name() + " does not use the surveys.");
        }
        notes.addAll(fitted);
    }

    /** A method that fits a period then fits the one that the trend is about. */
    private static Study endingOn(LocalDate date, Study study) {
        return new Study(
                study.series(),
                study.surveys(),
                study.calibration(),
                study.from(),
                Optional.of(date),
                study.repaired(),
                study.options(),
                study.seed(),
                study.workers(),
                study.progress());
    }

    private static void requireData(Study study, Comparison comparison, Method method) {
        if (study.series().stream().noneMatch(comparison::fitsIn)) {
            throw new InputException(
                    "A trend by " + method.name() + " over " + Words.count(comparison.days(), "day") + " needs "
                            + (comparison.days() + comparison.window()) + " days of data, from "
                            + comparison.firstDate() + " to " + comparison.date()
                            + ", and no region has them. Give a later --date or fewer --days, or a method with a shorter window.");
        }
    }
}
