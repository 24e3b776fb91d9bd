package org.undercount.core.tracking;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import org.undercount.core.Finding;
import org.undercount.core.InputException;
import org.undercount.core.Words;
import org.undercount.core.data.Series;
import org.undercount.core.data.Survey;
import org.undercount.core.method.Calibrated;
import org.undercount.core.method.Calibration;
import org.undercount.core.method.Fit;
import org.undercount.core.method.Measure;
import org.undercount.core.method.Method;
import org.undercount.core.method.Study;
import org.undercount.core.option.Option;
import org.undercount.core.option.Options;
import org.undercount.core.report.Notes;

/** Lets the link between testing and infection drift, and learns it from swab and antibody surveys. */
public final class Tracking implements Method {
    public static final String NAME = "tracking";

    @Override
    public String name() {
        return NAME;
    }

    @Override
    public List<Option<?>> options() {
        return List.of(Accuracy.SENSITIVITY, Accuracy.SPECIFICITY, Start.OPTION);
    }

    @Override
    public List<Measure> measures() {
        return List.of(
                Measure.PREVALENCE,
                Measure.UNDIAGNOSED,
                Measure.DIAGNOSED,
                Measure.SEROPREVALENCE,
                Measure.CUMULATIVE_INCIDENCE,
                Measure.INCIDENCE,
                Measure.INFECTIONS_PER_CASE,
                Measure.UNDIAGNOSED_SHARE,
                Measure.BIAS);
    }

    @Override
    public boolean usesSurveys() {
        return true;
    }

    @Override
    public Fit fit(Study study) {
        Notes notes = new Notes();
        Map<String, Signal> signals = signals(study, notes);
        Posterior posterior =
                study.calibration().map(SavedPosterior::read).orElseGet(() -> learn(study, signals, notes));
        if (study.options().has(Start.OPTION) && !Start.of(study.options()).equals(posterior.start())) {
            throw new InputException("The calibration was not fitted with this " + Start.OPTION.flag()
                    + ". Leave the option out, or give it to calibrate.");
        }
        if (study.calibration().isPresent() && !study.surveys().isEmpty()) {
            notes.caution(
                    "Tracking used the saved calibration and learnt nothing from the surveys. Leave --calibration out to fit them.");
        }
        TrackingFit fit = new TrackingFit(study, signals, posterior, accuracy(study), notes);
        TrackingNotes.ofApplying(study, signals, fit.worlds(), notes);
        return fit;
    }

    @Override
    public Calibrated calibrate(Study study) {
        Notes notes = new Notes();
        Map<String, Signal> signals = signals(study, notes);
        Posterior posterior = learn(study, signals, notes);
        notes.answer(
                "Tracking learnt the bias in " + Words.count(posterior.regions().size(), "region") + " up to "
                        + Words.date(LocalDate.ofEpochDay(posterior.lastSurvey()))
                        + ". Its draws are independent ones from a normal approximation, so they need no check of chains.");
        TrackingNotes.ofApplying(study, signals, new Worlds(posterior, signals.values(), study.seed()), notes);
        Map<String, String> settings = new TreeMap<>();
        for (Option<?> option : options()) {
            study.options()
                    .texts()
                    .getOrDefault(option.name(), List.of())
                    .forEach(text -> settings.put(option.name(), text));
        }
        Calibration calibration = new Calibration(
                NAME, settings, Map.of(), SavedPosterior.write(posterior), Parameters.spreads(posterior));
        return new Calibrated(calibration, Parameters.draws(posterior, study.seed()), notes);
    }

    /** The run's own sensitivity and specificity, or else the calibration's. */
    private static Options accuracy(Study study) {
        Options options = study.options();
        Map<String, String> saved =
                study.calibration().map(Calibration::settings).orElse(Map.of());
        for (Option<?> option : Accuracy.OPTIONS) {
            String text = saved.get(option.name());
            if (text != null && !options.has(option)) {
                options = options.with(option, text);
            }
        }
        return options;
    }

    private static Map<String, Signal> signals(Study study, Notes notes) {
        Map<String, Signal> signals = new TreeMap<>();
        for (Series series : study.series()) {
            String id = series.region().id();
            Optional<Signal> signal = Signal.of(series);
            signal.ifPresent(found -> signals.put(id, found));
            if (signal.isEmpty() || series.length() <= Signal.LAG) {
                notes.find(new Finding(
                        id,
                        null,
                        Finding.Kind.TOO_SHORT,
                        "Tracking needs more than " + Signal.LAG + " days with both positives and tests.",
                        "no estimate"));
            }
        }
        if (signals.isEmpty()) {
            throw new InputException(
                    "Tracking needs counts of both positives and tests, and no region has them. Run check to see how the file was read.");
        }
        return signals;
    }

    private static Posterior learn(Study study, Map<String, Signal> signals, Notes notes) {
        if (study.surveys().isEmpty()) {
            throw new InputException(
                    "Tracking learns from surveys. Give --surveys, or a --calibration that calibrate --method tracking saved.");
        }
        List<Survey> usable = new ArrayList<>();
        for (Survey survey : study.surveys()) {
            Signal signal = signals.get(survey.region());
            if (signal == null) {
                notes.find(Finding.surveysWithoutCounts(survey.region()));
            } else if (signal.reaches(survey)) {
                usable.add(survey);
            } else {
                notes.find(new Finding(
                        survey.region(),
                        survey.midpoint(),
                        Finding.Kind.SURVEY_LEFT_OUT,
                        "The region has no counts around the survey's dates.",
                        "left out"));
            }
        }
        if (usable.isEmpty()) {
            throw new InputException(
                    "No survey falls in a region and on dates that have counts, so tracking has nothing to learn from. "
                            + "Check that both files spell the regions alike and cover the same time.");
        }
        Estimator estimator = new Estimator(signals, usable, study.options(), study.workers());
        Posterior posterior = estimator.run(study.progress());
        TrackingNotes.ofFitting(estimator, signals, study.options(), notes);
        return posterior;
    }
}
