package org.undercount.core.method;

import java.time.LocalDate;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.undercount.core.Progress;
import org.undercount.core.Workers;
import org.undercount.core.data.Series;
import org.undercount.core.data.Survey;
import org.undercount.core.option.Options;

/**
 * All that a method is given.
 *
 * @param series sorted by region id, each with a population; they include the days before {@code from} and after {@code to}
 * @param surveys with regions spelt as in the series; some may name other regions, or lie outside the data's dates
 * @param from the first day to estimate, if the user chose one
 * @param repaired whether the counts went through repair
 */
public record Study(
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

    /** The first day to estimate that the data reach. */
    public LocalDate firstDate() {
        LocalDate first = series.stream()
                .map(Series::start)
                .min(Comparator.naturalOrder())
                .orElseThrow();
        return from.filter(first::isBefore).orElse(first);
    }

    /** The last day to estimate that the data reach. */
    public LocalDate lastDate() {
        LocalDate last =
                series.stream().map(Series::end).max(Comparator.naturalOrder()).orElseThrow();
        return to.filter(last::isAfter).orElse(last);
    }

    public Optional<Series> find(String region) {
        return series.stream().filter(one -> one.region().id().equals(region)).findFirst();
    }
}
