package org.undercount.core.powerlaw.calibration;

import java.util.List;
import org.undercount.core.method.Calibrated;
import org.undercount.core.method.Calibration;
import org.undercount.core.method.Fit;
import org.undercount.core.method.Study;
import org.undercount.core.option.Option;
import org.undercount.core.powerlaw.PowerLawFit;
import org.undercount.core.powerlaw.PowerLawSettings;
import org.undercount.core.report.Notes;
import org.undercount.core.report.Section;
import org.undercount.core.sampling.Diagnostics;
import org.undercount.core.sampling.Waic;

/** Learns the power law's parameters from surveys, and applies what was learnt. */
public final class Calibrator {
    public static final List<Option<?>> OPTIONS = List.of(Sampling.CHAINS, Sampling.DRAWS);

    private final Sampling sampling;
    private final Calibration calibration;
    private final Notes notes = new Notes();
    private final Verdict verdict;

    private Calibrator(Study study) {

        PowerLawSettings settings = PowerLawSettings.of(study.options());
        SurveyMatch match = SurveyMatch.of(study, settings);
        sampling = Sampling.of(new Hierarchy(match.regions(), settings), study);
        Waic waic = sampling.waic(study);
        calibration = SavedCalibration.of(study, sampling, waic);
        verdict = new Verdict(sampling, waic);
        verdict.caution(match.leftOut(), notes);
    }

    /** The calibration, with all that its report shows. */
    public static Calibrated calibrate(Study study) {
        Calibrator done = new Calibrator(study);
        Notes notes = done.notes;
        study.progress().update("Drawing the fit", 0);
        done.verdict.answer(study, notes);
        notes.write(Diagnostics.FILE_NAME, done.sampling.diagnostics().table());
        notes.show(Section.of("What the surveys taught", ParameterFigures.table(done.sampling)));
        notes.show(new FitFigures(done.sampling, study.workers()).section());
        ParameterFigures.sections(done.sampling).forEach(notes::show);
        notes.cite(PowerLawFit.PAPER);
        notes.assume(
                "Undiagnosed prevalence is a weighted geometric mean of test positivity and the case rate, with a weight that differs between regions"
                        + " but not over time. Nobody is infected twice, and antibodies do not fade.");
        return new Calibrated(done.calibration, done.sampling.variables(), notes);
    }

    /** Calibrates to the study's surveys and applies that, with the same results as doing so through a saved file. */
    public static Fit fitToSurveys(Study study) {
        Calibrator done = new Calibrator(study);
        Fit fit = new PowerLawFit(study, done.sampling.model().settings(), done.calibration);
        fit.notes().answer(done.verdict.headline() + " " + done.verdict.convergence());
        fit.notes().addAll(done.notes);
        SavedCalibration.noteUnsurveyed(study, done.calibration, fit.notes());
        fit.notes().show(Section.of("The power law's calibration", ParameterFigures.table(done.sampling)));
        return fit;
    }

    /** Refuses a calibration that is damaged, or that the options contradict. */
    public static Fit fitToSaved(Study study, Calibration saved) {
        return SavedCalibration.apply(study, saved);
    }
}
