package org.undercount.core.scoring;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicInteger;
import org.jspecify.annotations.Nullable;
import org.undercount.core.Finding;
import org.undercount.core.InputException;
import org.undercount.core.Progress;
import org.undercount.core.Words;
import org.undercount.core.Workers;
import org.undercount.core.data.Survey;
import org.undercount.core.method.Fit;
import org.undercount.core.method.Method;
import org.undercount.core.method.Study;
import org.undercount.core.report.Notes;

/** Scores methods on surveys that they have not seen. */
public final class Backtest {
    private static final List<String> REQUIRED = List.of(Baselines.CASES_CONSTANT);

    private final Study study;
    private final List<Method> methods;
    private final Notes notes;
    private final PlainSignals signals;
    private final SamplingNoise noise;
    private final List<Survey> scorable;

    public Backtest(Study study, List<Method> methods, Notes notes) {
        this.study = study;
        this.methods = methods;
        this.notes = notes;
        signals = new PlainSignals(study.series());
        noise = new SamplingNoise(study.seed());
        scorable = Eligibility.scorable(study, signals, notes);
        if (scorable.isEmpty()) {
            throw new InputException(
                    "No survey can be scored. One must be of a region that has counts, lie between --from and --to, "
                            + "and have at least 10 positives or an estimate above 0.");
        }
    }

    /** The study's saved calibration against its surveys, of which no method is shown any. */
    public Contest ofCalibration() {
        Optional<Baselines> saved = Baselines.savedIn(study.calibration().orElseThrow());
        Map<String, Fit> fits = Fits.noted(methods, study.withSurveys(List.of()), notes);
        Baselines baselines = saved.orElseGet(() -> Baselines.learn(scorable, signals));
        List<Contest.Entry> entries = predict(null, scorable, fits, baselines, saved.isPresent());
        if (saved.isEmpty()) {
            entries.forEach(entry -> entry.forecasts().remove(Baselines.CASES_LAST_RATIO));
            notes.caution(
                    "The calibration does not list its surveys, so the baselines' constants come from the scored surveys, which flatters them.");
        } else {
            long seen = scorable.stream().filter(baselines::fitted).count();
            if (seen > 0) {
                notes.caution(
                        "The calibration was fitted to " + Words.count((double) seen) + " of these "
                                + Words.count(scorable.size(), "survey")
                                + ", so the scores are too good. Give only surveys that it has not seen, or leave --calibration out for rolling origins.");
            }
        }
        return new Contest(List.copyOf(fits.keySet()), REQUIRED, entries, notes);
    }

    /** At each origin every method starts afresh, from a study that holds no later survey. */
    public Contest rolling(Origins origins) {
        List<LocalDate> dates = origins.dates().stream()
                .filter(origin -> scorable.stream().anyMatch(survey -> origins.scores(origin, survey)))
                .filter(origin -> study.surveys().stream().anyMatch(survey -> Origins.fits(origin, survey)))
                .toList();
        if (dates.isEmpty()) {
            throw new InputException("No origin from " + origins.first() + " to " + origins.last()
                    + " has both a survey before it and one within "
                    + Words.count(origins.horizon(), "day") + " after it. The surveys end between "
                    + study.surveys().stream()
                            .map(Survey::end)
                            .min(Comparator.naturalOrder())
                            .orElseThrow() + " and "
                    + Origins.usualLast(study.surveys()).plusDays(1)
                    + ". Change --first-origin or --last-origin, or raise --horizon.");
        }
        AtomicInteger done = new AtomicInteger();
        Progress progress =
                (stage, fraction) -> study.progress().update("Scoring each origin", (double) done.get() / dates.size());
        Study each = study.withWorkers(dates.size() > 1 ? Workers.ONE : study.workers(), progress);
        List<Contest.Entry> entries = new ArrayList<>();
        List<String> distrusted = new ArrayList<>();
        List<InputException> refusals = new ArrayList<>();
        study.workers().stream(dates.size(), index -> atOrigin(origins, dates.get(index), each), outcome -> {
            done.incrementAndGet();
            entries.addAll(outcome.entries());
            refusals.addAll(outcome.refusals());
            distrusted.addAll(outcome.distrusted());
            notes.addAll(outcome.notes());
        });
        if (refusals.size() == dates.size() * methods.size()) {
            throw refusals.get(0);
        }
        Contest contest = new Contest(methods.stream().map(Method::name).toList(), REQUIRED, entries, notes);
        for (String name : contest.methods()) {
            if (distrusted.contains(name)) {
                notes.distrust("Some fits of " + name
                        + " should not be trusted, and so neither should its scores. findings.csv gives the origins.");
            }
        }
        return contest;
    }

    private record Outcome(
            List<Contest.Entry> entries, List<InputException> refusals, List<String> distrusted, Notes notes) {}

    private Outcome atOrigin(Origins origins, LocalDate origin, Study each) {
        each.progress().update("", 0);
        List<Survey> known = study.surveys().stream()
                .filter(survey -> Origins.fits(origin, survey))
                .toList();
        Notes said = new Notes();
        List<String> distrusted = new ArrayList<>();
        List<InputException> refusals = new ArrayList<>();
        Map<String, Fit> fits = Fits.of(methods, each.withSurveys(known), (name, refusal) -> {
            refusals.add(refusal);
            said.find(new Finding(
                    "",
                    origin,
                    Finding.Kind.METHOD_SKIPPED,
                    name + ": " + refusal.getMessage(),
                    "no predictions at this origin"));
        });
        fits.forEach((name, fit) -> {
            fit.notes().sources().forEach(said::cite);
            if (!fit.notes().trusted()) {
                distrusted.add(name);
                said.find(new Finding(
                        "",
                        origin,
                        Finding.Kind.UNSTABLE,
                        name + ": " + String.join(" ", fit.notes().cautions()),
                        "its predictions were kept"));
            }
        });
        List<Survey> ahead = scorable.stream()
                .filter(survey -> origins.scores(origin, survey))
                .toList();
        return new Outcome(
                predict(origin, ahead, fits, Baselines.learn(known, signals), true), refusals, distrusted, said);
    }

    private List<Contest.Entry> predict(
            @Nullable LocalDate origin,
            List<Survey> surveys,
            Map<String, Fit> fits,
            Baselines baselines,
            boolean knowsFitted) {
        List<Contest.Entry> entries = new ArrayList<>();
        for (Survey survey : surveys) {
            Map<String, Forecast> forecasts =
                    baselines.predict(survey.region(), survey.kind(), survey.midpoint(), signals);
            fits.forEach((name, fit) -> {
                double[] draws = fit.predict(survey);
                if (draws.length > 0) {
                    forecasts.put(
                            name,
                            noise.forecast(
                                    draws, survey, fit instanceof Clustered clustered ? clustered.designEffect() : 1));
                }
            });
            Target target = new Target(
                    origin,
                    survey.region(),
                    survey.start(),
                    survey.end(),
                    Eligibility.kindName(survey.kind()),
                    survey.assay(),
                    survey.result().estimate(),
                    knowsFitted ? baselines.daysSince(survey) : Double.NaN);
            entries.add(new Contest.Entry(target, forecasts));
        }
        return entries;
    }
}
