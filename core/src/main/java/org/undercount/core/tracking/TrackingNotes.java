package org.undercount.core.tracking;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.undercount.core.Finding;
import org.undercount.core.Words;
import org.undercount.core.data.Survey;
import org.undercount.core.method.Study;
import org.undercount.core.option.Option;
import org.undercount.core.option.Options;
import org.undercount.core.report.Block;
import org.undercount.core.report.Chart;
import org.undercount.core.report.Notes;
import org.undercount.core.report.Section;
import org.undercount.core.report.Unit;

/** What a user should know about a tracking fit. */
final class TrackingNotes {
    /** A survey whose own error must be this many times the usual variance is called out. */
    private static final double WILD_WEIGHT = 0.1;
    /** The model was scored up to this many days past the last survey. */
    private static final int SCORED_HORIZON = 56;
    /** A regional drift whose SD is this many times its prior median is called out. */
    private static final double WILD_DRIFT = 5;

    private static final int FEW_SURVEYS = 5;

    private TrackingNotes() {}

    static void ofFitting(Estimator estimator, Map<String, Signal> signals, Options options, Notes notes) {
        List<Observation> observations = estimator.observations();
        if (!estimator.settled()) {
            String detail =
                    "The tracking model's fit did not settle, which happens when surveys contradict each other or the counts.";
            notes.distrust(detail + " Check the surveys' regions, dates, kinds and units.");
            notes.find(Finding.general(Finding.Kind.UNSTABLE, detail, "the last step was used"));
        }
        if (observations.size() < FEW_SURVEYS) {
            notes.caution("Tracking had only " + Words.count(observations.size(), "survey")
                    + ", so how fast the bias drifts comes mostly from its priors, which were chosen for COVID-19.");
        }
        if (!options.has(Start.OPTION) && startIsInDoubt(observations, signals)) {
            notes.caution(
                    "Testing was well under way when the counts begin, and one antibody survey cannot tell infections before then from those missed since. "
                            + "If there was an earlier wave, the estimates are too high: give " + Start.OPTION.flag()
                            + ", or counts that start earlier.");
        }
        for (Observation observation : observations) {
            Survey survey = observation.survey;
            if (observation.weight() < WILD_WEIGHT) {
                notes.find(new Finding(
                        survey.region(),
                        survey.midpoint(),
                        Finding.Kind.UNSTABLE,
                        "The survey's " + Words.percent(survey.result().estimate())
                                + " is far from what the other surveys and the counts imply.",
                        "given little weight"));
            }
        }
        for (Option<List<Accuracy.Setting>> option : Accuracy.OPTIONS) {
            for (Accuracy.Setting setting : options.get(option).orElse(List.of())) {
                if (!setting.name().isEmpty() && observations.stream().noneMatch(one -> setting.names(one.survey))) {
                    notes.caution(option.flag() + " names '" + setting.name()
                            + "', but no fitted survey has that assay or kind, so it changed nothing in the fit.");
                }
            }
        }
    }

    static void ofApplying(Study study, Map<String, Signal> signals, Worlds worlds, Notes notes) {
        Posterior posterior = worlds.posterior;
        notes.assume(
                "Tracking takes infections to be positives times a factor that depends on testing and positivity, and that drifts. "
                        + "Surveys set the factor, partly for all regions at once. They are taken to represent the whole population.");
        notes.assume("Counts are averaged over a week, and an infection is reported " + Signal.DELAY
                + " days after it begins, so the newest estimate is " + Signal.LAG + " days older than the data.");
        if (!posterior.saw(Survey.Kind.ANTIBODY)) {
            notes.assume("With no antibody survey, infections rest on a swab staying positive for about 11 days.");
            if (posterior.start().isLearnt()) {
                notes.caution("People ever infected count only the infections since the counts begin. "
                        + Start.OPTION.flag() + " adds the earlier ones.");
            }
        }
        if (!posterior.saw(Survey.Kind.PCR)) {
            notes.assume("With no swab survey, prevalence rests on an infection lasting about 11 days.");
        }
        LocalDate lastSurvey = LocalDate.ofEpochDay(posterior.lastSurvey());
        long age = Days.of(study.lastDate()) - (long) posterior.lastSurvey();
        if (age > SCORED_HORIZON) {
            notes.caution(
                    "The newest survey, of " + Words.date(lastSurvey) + ", is " + Words.count(age / 7, "week")
                            + " older than the newest data. The intervals widen for that, but a sudden change in testing since then would not be seen.");
        }
        if (posterior.spreads().of(Effect.REGION_DRIFT) > WILD_DRIFT * Effect.REGION_DRIFT.sd) {
            notes.caution(
                    "The surveys hardly follow the counts: tracking could join them only with a bias that swings widely. Check the surveys' regions, dates, kinds and units.");
        }
        List<String> unsurveyed = signals.keySet().stream()
                .filter(id -> !posterior.regions().containsKey(id))
                .toList();
        unsurveyed.forEach(id -> notes.find(new Finding(
                id,
                null,
                Finding.Kind.UNCALIBRATED,
                "Tracking has no survey of this region.",
                "borrowed the other regions' bias")));
        if (unsurveyed.size() == signals.size()) {
            notes.caution(
                    "The calibration has no survey of any of these regions. It lends them the bias of other places on the same dates, which is a first guess at best.");
        } else if (!unsurveyed.isEmpty()) {
            notes.caution("No survey covers "
                    + Words.list(
                            signals.values().stream()
                                    .filter(signal -> !posterior.regions().containsKey(signal.region()))
                                    .map(signal -> signal.series.region().name())
                                    .toList(),
                            5)
                    + ". Tracking lends them the other regions' bias, with wider intervals.");
        }
        notes.show(Section.of(
                "What tracking learnt",
                drift(worlds),
                new Block.Listing(
                        "Parameters", "Shared by all regions, with 95% intervals.", Parameters.table(posterior))));
    }

    /** It takes swabs, or two antibody surveys of one region, to separate the start from the level. */
    private static boolean startIsInDoubt(List<Observation> observations, Map<String, Signal> signals) {
        List<String> regions =
                observations.stream().map(one -> one.survey.region()).distinct().toList();
        return regions.size() == observations.size()
                && observations.stream().allMatch(one -> one.survey.kind() == Survey.Kind.ANTIBODY)
                && regions.stream().anyMatch(id -> Start.underWay(Objects.requireNonNull(signals.get(id))) > 0.5);
    }

    private static Chart drift(Worlds worlds) {
        List<Chart.Point> points = new ArrayList<>();
        worlds.sharedDrift().forEach((date, factor) -> points.add(Chart.Point.of(date, factor, "")));
        return new Chart(
                "How the bias drifted",
                "Infections for each positive test in a typical region, had testing stayed at 2 tests per 1,000 people a day and 7% positivity. "
                        + "A level line would mean that the link between testing and infection never changed. The band is a 95% interval.",
                Chart.Axis.of("Date", Unit.DATE),
                Chart.Axis.log("Infections per positive", Unit.NUMBER),
                List.of(Chart.Layer.of(Chart.Mark.LINE, "All regions", points)));
    }
}
