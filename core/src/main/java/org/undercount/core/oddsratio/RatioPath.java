package org.undercount.core.oddsratio;

import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;

/** One region's log odds ratio over time: a random walk, tied to its surveys and straight between them. */
final class RatioPath {
    private final NavigableMap<Long, Knot> knots = new TreeMap<>();

    /** The mean and variance of a log odds ratio. */
    record Knot(double mean, double variance) {
        private Knot pooledWith(Knot other) {
            double weight = other.variance / (variance + other.variance);
            return new Knot(weight * mean + (1 - weight) * other.mean, weight * variance);
        }
    }

    /** Surveys of one day are pooled, each weighted by its precision. */
    void add(SurveyRatio ratio) {
        knots.merge(ratio.date().toEpochDay(), new Knot(ratio.log(), ratio.variance()), Knot::pooledWith);
    }

    /** The days from the first survey to the last. */
    long span() {
        return knots.lastKey() - knots.firstKey();
    }

    /** The sum of the squared steps between surveys, less what their sampling noise explains. */
    double excessMovement() {
        List<Knot> all = List.copyOf(knots.values());
        double sum = 0;
        for (int i = 1; i < all.size(); i++) {
            double step = all.get(i).mean - all.get(i - 1).mean;
            sum += step * step - all.get(i).variance - all.get(i - 1).variance;
        }
        return sum;
    }

    /** The walk on a date, when its variance grows by {@code drift} a day. */
    Knot at(LocalDate date, double drift) {
        long day = date.toEpochDay();
        long within = Math.max(knots.firstKey(), Math.min(knots.lastKey(), day));
        Map.Entry<Long, Knot> before = knots.floorEntry(within);
        Map.Entry<Long, Knot> after = knots.ceilingEntry(within);
        Knot a = before.getValue();
        Knot b = after.getValue();
        long gap = after.getKey() - before.getKey();
        if (gap == 0) {
            return new Knot(a.mean, a.variance + drift * Math.abs(day - within));
        }
        double w = (double) (day - before.getKey()) / gap;
        return new Knot(
                (1 - w) * a.mean + w * b.mean,
                (1 - w) * (1 - w) * a.variance + w * w * b.variance + drift * gap * w * (1 - w));
    }
}
