package org.undercount.core.tracking;

import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Consumer;
import java.util.stream.DoubleStream;
import org.jspecify.annotations.Nullable;
import org.undercount.core.Interval;
import org.undercount.core.data.Region;
import org.undercount.core.data.Series;
import org.undercount.core.data.Survey;
import org.undercount.core.draws.DrawSource;
import org.undercount.core.draws.DrawSummary;
import org.undercount.core.method.Fit;
import org.undercount.core.method.Levels;
import org.undercount.core.method.Measure;
import org.undercount.core.method.RegionEstimates;
import org.undercount.core.method.Study;
import org.undercount.core.method.Trend;
import org.undercount.core.option.Options;
import org.undercount.core.report.Notes;
import org.undercount.core.scoring.Clustered;

/** A posterior applied to a study's counts. */
final class TrackingFit implements Fit, Clustered, Trend {
    private final Study study;
    private final Map<String, Signal> signals;
    private final Worlds worlds;
    private final Options accuracy;
    private final Notes notes;
    private final Map<String, Course> courses = new ConcurrentHashMap<>();
    /** A region's draws are large, and callers ask region by region, so only the latest are kept. */
    private volatile Worlds.@Nullable Local latest;

    /** The options give the sensitivity and specificity. */
    TrackingFit(Study study, Map<String, Signal> signals, Posterior posterior, Options accuracy, Notes notes) {
        this.study = study;
        this.signals = signals;
        this.accuracy = accuracy;
        this.notes = notes;
        worlds = new Worlds(posterior, signals.values(), study.seed());
    }

    Worlds worlds() {
        return worlds;
    }

    @Override
    public Notes notes() {
        return notes;
    }

    @Override
    public void estimate(List<Measure> measures, Levels levels, Consumer<RegionEstimates> sink) {
        DrawSource source = (series, draws) ->
                signal(series.region().id()).ifPresent(signal -> new MeasureWalk(worlds, signal, draws).run());
        DrawSummary.estimate(study, source, Worlds.DRAWS, measures, levels, sink);
    }

    @Override
    public double[] predict(Survey survey) {
        return signal(survey.region())
                .filter(signal -> signal.reaches(survey))
                .map(signal -> predict(local(signal), survey))
                .orElse(new double[0]);
    }

    private double[] predict(Worlds.Local local, Survey survey) {
        Tangent expected = local.course().expected(List.of(survey)).get(0);
        Normals normals = worlds.normals("survey", survey.region() + ' ' + survey.midpoint());
        double[] draws = local.along(expected.gradient());
        Matrices.add(draws, Math.sqrt(expected.countingVariance()), normals.next());
        Matrices.add(draws, worlds.posterior.spreads().surveyError(), normals.student());
        Accuracy test = Accuracy.of(survey, accuracy);
        return DoubleStream.of(draws)
                .map(departure -> test.positive(expected.value() + departure))
                .toArray();
    }

    @Override
    public double designEffect() {
        double clustering = worlds.posterior.spreads().clustering();
        return 1 + clustering * clustering;
    }

    @Override
    public Trend trend() {
        return this;
    }

    @Override
    public Measure measure() {
        return Measure.INCIDENCE;
    }

    @Override
    public int window() {
        return Signal.WINDOW;
    }

    @Override
    public int lag() {
        return Signal.LAG;
    }

    @Override
    public Interval change(Series series, LocalDate date, int days) {
        double median = medianChange(series, date, days);
        if (Double.isNaN(median)) {
            return Interval.NONE;
        }
        Signal signal = signal(series).orElseThrow();
        Worlds.Local local = local(signal);
        int now = signal.index(Days.of(date) - Signal.LAG + Signal.DELAY);
        double[] gradient = new double[local.departures().length];
        local.course().addGradient(gradient, now, 1);
        local.course().addGradient(gradient, now - days, -1);
        double[] departures = local.along(gradient);
        double apart = Math.min(1, days / signal.noiseDays[now]);
        double variance = Matrices.dot(departures, departures) / departures.length
                + apart * (signal.noise[now] + signal.noise[now - days]);
        double factor = Math.exp(Interval.Z95 * Math.sqrt(variance));
        return new Interval(median, (1 + median) / factor - 1, (1 + median) * factor - 1);
    }

    @Override
    public double medianChange(Series series, LocalDate date, int days) {
        int day = Days.of(date) - Signal.LAG;
        return signal(series)
                .filter(signal -> signal.estimates(day) && signal.estimates(day - days))
                .map(signal -> {
                    double[] infections =
                            courses.computeIfAbsent(signal.region(), id -> worlds.course(signal)).infections;
                    int now = signal.index(day + Signal.DELAY);
                    return infections[now] / infections[now - days] - 1;
                })
                .orElse(Double.NaN);
    }

    /** The pooled counts of all regions are taken as one more region, without a survey. */
    private Optional<Signal> signal(Series series) {
        return series.region().id().equals(Region.ALL)
                ? Signal.of(series)
                : signal(series.region().id());
    }

    private Optional<Signal> signal(String region) {
        return Optional.ofNullable(signals.get(region));
    }

    private Worlds.Local local(Signal signal) {
        Worlds.Local local = latest;
        if (local == null || !local.course().signal.region().equals(signal.region())) {
            local = worlds.local(signal);
            latest = local;
        }
        return local;
    }
}
