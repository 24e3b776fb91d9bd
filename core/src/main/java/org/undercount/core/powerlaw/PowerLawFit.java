package org.undercount.core.powerlaw;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.undercount.core.Finding;
import org.undercount.core.RandomStreams;
import org.undercount.core.Words;
import org.undercount.core.data.Series;
import org.undercount.core.data.Survey;
import org.undercount.core.draws.DrawSource;
import org.undercount.core.draws.DrawSummary;
import org.undercount.core.draws.NormalScores;
import org.undercount.core.draws.OneDay;
import org.undercount.core.method.Calibration;
import org.undercount.core.method.Fit;
import org.undercount.core.method.Levels;
import org.undercount.core.method.Measure;
import org.undercount.core.method.RegionEstimates;
import org.undercount.core.method.Study;
import org.undercount.core.method.Trend;
import org.undercount.core.report.Notes;

/** The power law under one calibration. */
public final class PowerLawFit implements Fit {
    public static final List<Measure> MEASURES = List.of(
            Measure.PREVALENCE,
            Measure.UNDIAGNOSED,
            Measure.DIAGNOSED,
            Measure.SEROPREVALENCE,
            Measure.INCIDENCE,
            Measure.INFECTIONS_PER_CASE,
            Measure.UNDIAGNOSED_SHARE,
            Measure.BIAS);

    public static final String PAPER =
            "Chiu and Ndeffo-Mbah (2021), Using test positivity and reported case rates to estimate state-level COVID-19"
                    + " prevalence and seroprevalence in the United States, PLoS Computational Biology.";

    private final Study study;
    private final PowerLawSettings settings;
    private final Posterior posterior;
    private final NormalScores scores;
    private final Notes notes = new Notes();

    /** The caller adds to the notes where the calibration came from. */
    public PowerLawFit(Study study, PowerLawSettings settings, Calibration calibration) {
        this.study = study;
        this.settings = settings;
        posterior = new Posterior(calibration, settings, study.seed());
        scores = new NormalScores(posterior.size());
        notes.cite(PAPER);
        notes.assume(
                "Power law: undiagnosed prevalence is a weighted geometric mean of test positivity and the case rate, with a weight that does not"
                        + " change over time. Changes in who gets tested, such as home tests or screening, break this.");
        notes.assume("Counts are averaged over " + Words.count(settings.window(), "day")
                + ", so the newest estimate is " + Words.count(settings.lag(), "day")
                + " older than the data. A diagnosed person recovers after "
                + Words.count(settings.recoveryDays(), "day")
                + ". Nobody is infected twice, and antibodies do not fade.");
        fixed(settings.exponent(), "exponent");
        fixed(settings.infectiousDays(), "number of infectious days");
        fixed(settings.initialSeroprevalence(), "initial seroprevalence");
    }

    /** The fit for data without surveys, which says that it is a first guess. */
    public static PowerLawFit uncalibrated(Study study, PowerLawSettings settings) {
        PowerLawFit fit = new PowerLawFit(study, settings, DefaultCalibration.of(study.seed()));
        String origin =
                settings.exponent().isPresent() && settings.infectiousDays().isPresent()
                        ? "the parameters are those that you gave"
                        : "parameters that you did not fix are those of COVID-19 in the US in 2020";
        fit.notes.caution("Not calibrated to your data: " + origin
                + ". Take this as a first guess, whose intervals may be too narrow. Surveys of your own"
                + " regions (--surveys) would correct it.");
        fit.notes.find(Finding.general(
                Finding.Kind.UNCALIBRATED,
                "no surveys and no calibration were given, so " + origin,
                "estimated as a first guess"));
        if (settings.initialSeroprevalence().isEmpty()) {
            fit.notes.assume("Seroprevalence counts only the infections since the data begin.");
        }
        return fit;
    }

    private void fixed(Optional<Double> value, String name) {
        value.ifPresent(fixed -> notes.caution("The " + name + " is fixed at " + Words.number(fixed, 6)
                + ", so the intervals leave out any doubt about it."));
    }

    @Override
    public Notes notes() {
        return notes;
    }

    @Override
    public void estimate(List<Measure> measures, Levels levels, Consumer<RegionEstimates> sink) {
        DrawSummary.estimate(
                study,
                (series, draws) -> walk(series, series.day(study.lastDate()), draws),
                posterior.size(),
                measures,
                levels,
                sink);
    }

    @Override
    public Trend trend() {
        return new PowerLawTrend(settings, posterior, study.seed());
    }

    @Override
    public double[] predict(Survey survey) {
        Optional<Series> series = study.find(survey.region());
        if (series.isEmpty()) {
            return new double[0];
        }
        int day = series.get().day(survey.midpoint());
        OneDay truth = new OneDay(survey.kind() == Survey.Kind.PCR ? Measure.PREVALENCE : Measure.SEROPREVALENCE, day);
        walk(series.get(), day, truth);
        double[] shares = truth.draws();
        double[] z = scores.shuffled(RandomStreams.of(study.seed(), "survey-error", survey.region()));
        // Each draw is used with an error and with its opposite, which keeps the median where it was.
        double[] error = posterior.surveyError();
        double[] predicted = new double[2 * shares.length];
        Arrays.setAll(
                predicted,
                i -> Math.min(
                        1, Math.max(0, shares[i / 2]) * Math.exp((i % 2 == 0 ? 1 : -1) * error[i / 2] * z[i / 2])));
        return predicted;
    }

    private void walk(Series series, int lastDay, DrawSource.Sink sink) {
        Rates rates = new Rates(series, settings, study.repaired());
        int[] estimated = IntStream.rangeClosed(rates.firstDay(), rates.lastDay())
                .filter(rates::hasEstimate)
                .toArray();
        Gaps.list(series, rates, settings, sink::find);
        // Outside the days with tests a sum of infections would count the diagnosed alone. Unrepaired, the paper's rule
        // stands.
        int sumsFrom = !study.repaired() ? 0 : estimated.length == 0 ? Integer.MAX_VALUE : estimated[0];
        int sumsTo = !study.repaired() || estimated.length == 0 ? rates.lastDay() : estimated[estimated.length - 1];
        new Trajectory(rates, posterior.of(series.region().id()), sink)
                .walk(Math.min(lastDay, rates.lastDay()), sumsFrom, sumsTo);
    }
}
