package org.undercount.workflow.calibrate;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.undercount.core.Finding;
import org.undercount.core.InputException;
import org.undercount.core.Words;
import org.undercount.core.data.Survey;
import org.undercount.core.method.Calibrated;
import org.undercount.core.method.Calibration;
import org.undercount.core.method.Method;
import org.undercount.core.method.Study;
import org.undercount.core.option.Option;
import org.undercount.core.report.Notes;
import org.undercount.core.sampling.Diagnostics;
import org.undercount.core.scoring.Baselines;
import org.undercount.io.calibration.CalibrationFile;
import org.undercount.io.output.TableWriter;
import org.undercount.workflow.CommonOptions;
import org.undercount.workflow.MethodChoice;
import org.undercount.workflow.Run;
import org.undercount.workflow.Version;
import org.undercount.workflow.Workflow;
import org.undercount.workflow.input.Inputs;

/** Learns a method's parameters from surveys, and saves them for later estimates. */
public final class Calibrate implements Workflow {
    @Override
    public String name() {
        return "calibrate";
    }

    @Override
    public String title() {
        return "Calibration to surveys";
    }

    @Override
    public String description() {
        return "Learns from antibody or swab surveys how tests relate to infections, and saves that for later estimates.";
    }

    @Override
    public List<String> examples() {
        return List.of(
                "tests.csv --surveys surveys.csv --out saved",
                "tests.csv --surveys surveys.csv --exponent 0.5",
                "tests.csv --surveys surveys.csv --method tracking");
    }

    @Override
    public List<Option<?>> options() {
        return CommonOptions.join(
                List.of(CommonOptions.DATA, CommonOptions.SURVEYS, MethodChoice.ONE),
                MethodChoice.options(),
                Inputs.OPTIONS);
    }

    @Override
    public void run(Run run) {
        if (!run.options().has(CommonOptions.SURVEYS)) {
            throw new InputException(
                    "calibrate learns from surveys. Give --surveys FILE, with the columns region, start, end and kind,"
                            + " and then estimate, lower and upper, or positives and samples.");
        }
        Notes notes = run.notes();
        Study study = withinDates(Inputs.study(run), notes);
        Method method = MethodChoice.of(study, "power-law").get(0);
        Calibrated calibrated = method.calibrate(study);
        notes.addAll(calibrated.notes());
        notes.answer("To apply it, to these data or to newer ones, give " + CalibrationFile.NAME
                + " to undercount estimate as --calibration.");
        if (!notes.tables().containsKey(Diagnostics.FILE_NAME)) {
            notes.write(
                    Diagnostics.FILE_NAME,
                    Diagnostics.of(calibrated.draws(), run.workers()).table());
        }
        run.progress().update("Writing the draws", 0);
        Calibration saved = Baselines.savedWith(calibrated.calibration(), study);
        CalibrationFile.write(
                saved,
                new CalibrationFile.Origin(Version.CURRENT, run.seed(), run.inputHashes()),
                run.create(CalibrationFile.NAME));
        writeDraws(calibrated.draws(), run);
    }

    /** There are no estimates for --from and --to to choose, so here they choose the surveys. */
    private static Study withinDates(Study study, Notes notes) {
        List<Survey> kept = new ArrayList<>();
        for (Survey survey : study.surveys()) {
            LocalDate date = survey.midpoint();
            if (study.from().filter(date::isBefore).isEmpty()
                    && study.to().filter(date::isAfter).isEmpty()) {
                kept.add(survey);
            } else {
                notes.find(new Finding(
                        survey.region(),
                        date,
                        Finding.Kind.SURVEY_LEFT_OUT,
                        "the survey from " + Words.date(survey.start()) + " to " + Words.date(survey.end())
                                + " has its midpoint outside --from and --to",
                        "left out of the calibration"));
            }
        }
        if (kept.isEmpty() && !study.surveys().isEmpty()) {
            throw new InputException(
                    "No survey has its midpoint within --from and --to. Widen them, or leave them out.");
        }
        return study.withSurveys(kept);
    }

    /** The layout that R's posterior package reads as a draws_df. */
    private static void writeDraws(Map<String, double[][]> draws, Run run) {
        List<String> header = new ArrayList<>(List.of(".chain", ".iteration", ".draw"));
        header.addAll(draws.keySet());
        double[][][] variables = draws.values().toArray(double[][][]::new);
        try (TableWriter table = run.table("draws.csv", header.toArray(String[]::new))) {
            int written = 0;
            for (int chain = 0; variables.length > 0 && chain < variables[0].length; chain++) {
                for (int iteration = 0; iteration < variables[0][chain].length; iteration++) {
                    table.number(chain + 1);
                    table.number(iteration + 1);
                    table.number(++written);
                    for (double[][] variable : variables) {
                        table.number(variable[chain][iteration]);
                    }
                    table.endRow();
                }
            }
        }
    }
}
