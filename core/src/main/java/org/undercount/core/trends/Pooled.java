package org.undercount.core.trends;

import java.time.LocalDate;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.undercount.core.data.Region;
import org.undercount.core.data.Series;

/**
 * Several regions' counts, added up as if they were one region's.
 *
 * @param regions how many went into it
 */
public record Pooled(Series series, int regions) {
    /** A sum over fewer of the people than this does not stand for the whole. */
    private static final double COVERAGE = 0.8;

    /** Pools the regions that have both counts on every day compared. One that came or went would pass for a change. */
    public static Optional<Pooled> of(List<Series> all, Comparison comparison) {
        List<Series> whole =
                all.stream().filter(series -> isWhole(series, comparison)).toList();
        if (people(whole) < COVERAGE * people(all)) {
            return Optional.empty();
        }
        LocalDate start =
                whole.stream().map(Series::start).min(Comparator.naturalOrder()).orElseThrow();
        int length = (int) (comparison.date().toEpochDay() - start.toEpochDay() + 1);
        Series sum = new Series(
                new Region(Region.ALL, "All regions", people(whole)),
                start,
                new double[length],
                new double[length],
                whole.stream().mapToInt(Series::reportingDays).min().orElseThrow());
        for (Series series : whole) {
            int offset = sum.day(series.start());
            for (int day = 0; offset + day < length; day++) {
                if (hasCounts(series, day)) {
                    sum.positives()[offset + day] += series.positives()[day];
                    sum.tests()[offset + day] += series.tests()[day];
                }
            }
        }
        return Optional.of(new Pooled(sum, whole.size()));
    }

    private static boolean isWhole(Series series, Comparison comparison) {
        int last = series.day(comparison.date());
        return comparison.fitsIn(series)
                && IntStream.range(0, comparison.window())
                        .allMatch(back ->
                                hasCounts(series, last - back) && hasCounts(series, last - comparison.days() - back));
    }

    private static boolean hasCounts(Series series, int day) {
        return !Double.isNaN(series.positives()[day] + series.tests()[day]);
    }

    private static double people(List<Series> all) {
        return all.stream().mapToDouble(series -> series.region().population()).sum();
    }
}
