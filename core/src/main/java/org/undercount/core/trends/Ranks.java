package org.undercount.core.trends;

import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.apache.commons.statistics.ranking.NaNStrategy;
import org.apache.commons.statistics.ranking.NaturalRanking;
import org.apache.commons.statistics.ranking.TiesStrategy;

/** Ranks of values among which some may be NaN. */
public final class Ranks {
    /** Any two regions have a correlation of 1 or -1. */
    public static final int FEWEST_PAIRS = 3;

    private Ranks() {}

    /** Rank 1 is the largest. Ties share the better rank, and NaN has none. */
    public static double[] descending(double[] values) {
        int[] present = IntStream.range(0, values.length)
                .filter(i -> !Double.isNaN(values[i]))
                .toArray();
        double[] found = rank(IntStream.of(present).mapToDouble(i -> -values[i]), TiesStrategy.MINIMUM);
        double[] ranks = values.clone();
        for (int i = 0; i < present.length; i++) {
            ranks[present[i]] = found[i];
        }
        return ranks;
    }

    /** Spearman's correlation over the pairs that have both values; NaN for too few, or when one side is constant. */
    public static double spearman(double[] x, double[] y) {
        int[] pairs = IntStream.range(0, x.length)
                .filter(i -> !Double.isNaN(x[i]) && !Double.isNaN(y[i]))
                .toArray();
        if (pairs.length < FEWEST_PAIRS) {
            return Double.NaN;
        }
        double[] a = rank(IntStream.of(pairs).mapToDouble(i -> x[i]), TiesStrategy.AVERAGE);
        double[] b = rank(IntStream.of(pairs).mapToDouble(i -> y[i]), TiesStrategy.AVERAGE);
        return centredProduct(a, b) / Math.sqrt(centredProduct(a, a) * centredProduct(b, b));
    }

    private static double centredProduct(double[] a, double[] b) {
        double middle = (a.length + 1) / 2.0;
        return IntStream.range(0, a.length)
                .mapToDouble(i -> (a[i] - middle) * (b[i] - middle))
                .sum();
    }

    /** Adding 0 turns -0 into 0, so that the two tie. */
    private static double[] rank(DoubleStream values, TiesStrategy ties) {
        return new NaturalRanking(NaNStrategy.FAILED, ties)
                .apply(values.map(value -> value + 0.0).toArray());
    }
}
