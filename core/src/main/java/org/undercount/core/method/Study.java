package org.undercount.core.method;

import java.time.LocalDate;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.undercount.core.Progress;
import org.undercount.core.Workers;
import org.undercount.core.data.Series;
import org.undercount.core.data.Survey;
import org.undercount.core.option.Options;

/** All that a method is given. It is immutable, and every question to it takes constant time. */
public final class Study {
    private final List<Series> series;
    private final List<Survey> surveys;
    private final Optional<Calibration> calibration;
    private final Optional<LocalDate> from;
    private final Optional<LocalDate> to;
    private final boolean repaired;
    private final Options options;
    private final long seed;
    private final Workers workers;
    private final Progress progress;

    private final Map<String, Series> byRegion = new HashMap<>();
    private final LocalDate dataStart;
    private final LocalDate dataEnd;

    public Study(
            List<Series> series,
            List<Survey> surveys,
            Optional<Calibration> calibration,
            Optional<LocalDate> from,
            Optional<LocalDate> to,
            boolean repaired,
            Options options,
            long seed,
            Workers workers,
            Progress progress) {
        this.series = series;
        this.surveys = surveys;
        this.calibration = calibration;
        this.from = from;
        this.to = to;
        this.repaired = repaired;
        this.options = options;
        this.seed = seed;
        this.workers = workers;
        this.progress = progress;
        series.forEach(one -> byRegion.put(one.region().id(), one));
        dataStart = series.stream()
                .map(Series::start)
                .min(Comparator.naturalOrder())
                .orElseThrow();
        dataEnd =
                series.stream().map(Series::end).max(Comparator.naturalOrder()).orElseThrow();
    }

    /** A study of the series alone, on one thread. */
    public static Study of(List<Series> series, Options options) {
        return new Study(
                series,
                List.of(),
                Optional.empty(),
                Optional.empty(),
                Optional.empty(),
                true,
                options,
                1,
                Workers.ONE,
                Progress.NONE);
    }

    public Study withSurveys(List<Survey> others) {
        return new Study(series, others, calibration, from, to, repaired, options, seed, workers, progress);
    }

    public Study withCalibration(Optional<Calibration> other) {
        return new Study(series, surveys, other, from, to, repaired, options, seed, workers, progress);
    }

    /** The same study as one of several tasks that already run side by side. */
    public Study withWorkers(Workers others, Progress otherProgress) {
        return new Study(series, surveys, calibration, from, to, repaired, options, seed, others, otherProgress);
    }

    /** One or more, sorted by region id, each with a population. They include the days before {@link #from} and after {@link #to}. */
    public List<Series> series() {
        return series;
    }

    /** Their regions are spelt as in the series. Some may name other regions, or lie outside the data's dates. */
    public List<Survey> surveys() {
        return surveys;
    }

    public Optional<Calibration> calibration() {
        return calibration;
    }

    /** The first day to estimate, if the user chose one. */
    public Optional<LocalDate> from() {
        return from;
    }

    public Optional<LocalDate> to() {
        return to;
    }

    /** Whether the counts went through repair. */
    public boolean repaired() {
        return repaired;
    }

    public Options options() {
        return options;
    }

    public long seed() {
        return seed;
    }

    public Workers workers() {
        return workers;
    }

    public Progress progress() {
        return progress;
    }

    /** The first day to estimate that the data reach. */
    public LocalDate firstDate() {
        return from.filter(dataStart::isBefore).orElse(dataStart);
    }

    /** The last day to estimate that the data reach. */
    public LocalDate lastDate() {
        return to.filter(dataEnd::isAfter).orElse(dataEnd);
    }

    /** The last day of the data, whatever {@link #to} says. */
    public LocalDate dataEnd() {
        return dataEnd;
    }

    public Optional<Series> find(String region) {
        return Optional.ofNullable(byRegion.get(region));
    }
}
