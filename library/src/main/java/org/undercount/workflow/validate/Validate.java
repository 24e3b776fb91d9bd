package org.undercount.workflow.validate;

import java.time.LocalDate;
import java.util.List;
import java.util.Optional;
import org.undercount.core.InputException;
import org.undercount.core.Words;
import org.undercount.core.method.Study;
import org.undercount.core.option.Option;
import org.undercount.core.option.Options;
import org.undercount.core.report.Notes;
import org.undercount.core.scoring.Backtest;
import org.undercount.core.scoring.Contest;
import org.undercount.core.scoring.Origins;
import org.undercount.core.tracking.Tracking;
import org.undercount.workflow.CommonOptions;
import org.undercount.workflow.MethodChoice;
import org.undercount.workflow.Run;
import org.undercount.workflow.Workflow;
import org.undercount.workflow.input.Inputs;

/** Scores methods and baselines on surveys that they have not seen, or against another model. */
public final class Validate implements Workflow {
    private static final int USUAL_STEP = 28;
    private static final int USUAL_HORIZON = 56;

    private static final Option<LocalDate> FIRST_ORIGIN = Option.date(
            "first-origin", "The first date to predict from (default: when a third of the surveys have ended).");
    private static final Option<LocalDate> LAST_ORIGIN =
            Option.date("last-origin", "The last date to predict from (default: as late as surveys allow).");
    private static final Option<Long> EVERY =
            Option.integer("every", "DAYS", 1, 3650, "Days between origins (default " + USUAL_STEP + ").");
    private static final Option<Long> HORIZON = Option.integer(
            "horizon", "DAYS", 1, 3650, "How far past an origin surveys are scored (default " + USUAL_HORIZON + ").");
    private static final List<Option<?>> ROLLING = List.of(FIRST_ORIGIN, LAST_ORIGIN, EVERY, HORIZON);

    @Override
    public String name() {
        return "validate";
    }

    @Override
    public String title() {
        return "How well the methods predict";
    }

    @Override
    public String description() {
        return "Score methods on surveys that they have not seen, beside simple baselines.";
    }

    @Override
    public List<String> examples() {
        return List.of(
                "tests.csv --surveys surveys.csv",
                "tests.csv --surveys surveys.csv --method tracking --first-origin 2020-11-01 --horizon 28",
                "tests.csv --surveys later-surveys.csv --calibration calibration.json",
                "tests.csv --against other-model.csv");
    }

    @Override
    public List<Option<?>> options() {
        return CommonOptions.join(
                Inputs.OPTIONS,
                List.of(
                        CommonOptions.SURVEYS,
                        CommonOptions.CALIBRATION,
                        MethodChoice.SEVERAL,
                        OtherModel.AGAINST,
                        OtherModel.MEASURE),
                ROLLING,
                MethodChoice.options());
    }

    @Override
    public void run(Run run) {
        Options options = run.options();
        refuseMixtures(options);
        Study study = Inputs.study(run);
        boolean against = options.has(OtherModel.AGAINST);
        Contest contest;
        if (against) {
            contest = OtherModel.compare(run, study, MethodChoice.of(study, "power-law"));
        } else if (study.calibration().isPresent()) {
            contest = new Backtest(study, MethodChoice.of(study, "power-law"), run.notes()).ofCalibration();
        } else {
            contest = rolling(study, run.notes());
        }
        ScoreFiles.write(contest, run);
        Verdict.write(contest, against, run.notes());
        ScoreFigures.show(contest, study, against, run.notes());
    }

    private static Contest rolling(Study study, Notes notes) {
        Options options = study.options();
        Options choice = options.has(MethodChoice.SEVERAL)
                ? options
                : options.with(MethodChoice.SEVERAL, "power-law," + Tracking.NAME);
        Backtest backtest =
                new Backtest(study, MethodChoice.of(Study.of(study.series(), choice), Tracking.NAME), notes);
        Optional<LocalDate> last = options.get(LAST_ORIGIN);
        LocalDate usualFirst = Origins.usualFirst(study.surveys());
        LocalDate first = options.get(FIRST_ORIGIN)
                .orElse(last.filter(usualFirst::isAfter).orElse(usualFirst));
        if (last.filter(first::isAfter).isPresent()) {
            throw new InputException(
                    "--first-origin " + first + " is after --last-origin " + last.get() + ". Swap them.");
        }
        Origins origins = new Origins(
                first,
                last.orElse(Origins.usualLast(study.surveys())),
                options.get(EVERY).map(Long::intValue).orElse(USUAL_STEP),
                options.get(HORIZON).map(Long::intValue).orElse(USUAL_HORIZON));
        notes.assume(
                "Origins lie " + Words.count(origins.every(), "day") + " apart, from " + Words.date(first)
                        + ". At each, the methods learn from the surveys that had ended, " + "and predict those within "
                        + Words.count(origins.horizon(), "day")
                        + ". The counts of tests are known throughout, so this scores estimates of the present, not forecasts.");
        return backtest.rolling(origins);
    }

    private static void refuseMixtures(Options options) {
        if (!options.has(OtherModel.AGAINST)) {
            if (!options.has(CommonOptions.SURVEYS)) {
                throw new InputException(
                        "There is nothing to score against. Give --surveys, or --against with another model's results.");
            }
            if (options.has(OtherModel.MEASURE)) {
                throw new InputException(
                        "--measure chooses what --against compares. A survey's kind says what it is compared with, so leave --measure out.");
            }
        }
        for (Option<?> other : List.of(OtherModel.AGAINST, CommonOptions.CALIBRATION)) {
            for (Option<?> rolling : ROLLING) {
                if (options.has(other) && options.has(rolling)) {
                    throw new InputException(rolling.flag()
                            + " is for rolling origins, which fit the surveys afresh. Leave out either it or "
                            + other.flag() + ".");
                }
            }
        }
    }
}
