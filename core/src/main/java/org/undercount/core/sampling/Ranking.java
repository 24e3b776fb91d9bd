package org.undercount.core.sampling;

import java.util.Arrays;
import org.undercount.core.Interval;

/**
 * Draws in rising order. The sort is a radix sort, because every variable is ranked once in a process that lives for
 * seconds, and the JDK has no sort of indices without boxing.
 */
public final class Ranking {
    private static final int BITS = 8;
    private static final int MASK = (1 << BITS) - 1;

    private final int[] order;
    private final double[] sorted;

    private Ranking(int[] order, double[] sorted) {
        this.order = order;
        this.sorted = sorted;
    }

    public static Ranking of(double[] draws) {
        long[] keys = keys(draws);
        int[] order = new int[draws.length];
        Arrays.setAll(order, i -> i);
        for (int shift = 0; shift < Long.SIZE; shift += BITS) {
            order = byDigit(order, keys, shift);
        }
        return new Ranking(order, gather(draws, order));
    }

    /** The median and the 95% bounds. */
    public Interval interval() {
        return new Interval(quantile(0.5), quantile(0.025), quantile(0.975));
    }

    /** R's type 7. */
    public double quantile(double probability) {
        double position = probability * (sorted.length - 1);
        int rank = (int) position;
        double part = position - rank;
        return part == 0 || sorted[rank + 1] == sorted[rank]
                ? sorted[rank]
                : (1 - part) * sorted[rank] + part * sorted[rank + 1];
    }

    /** The ranking of the distances from a centre, by merging the two sides from their far ends. */
    Ranking folded(double centre) {
        int[] foldedOrder = new int[order.length];
        double[] distances = new double[order.length];
        int low = 0;
        int high = order.length - 1;
        for (int rank = high; rank >= 0; rank--) {
            int next = centre - sorted[low] > sorted[high] - centre ? low++ : high--;
            foldedOrder[rank] = order[next];
            distances[rank] = Math.abs(sorted[next] - centre);
        }
        return new Ranking(foldedOrder, distances);
    }

    /** Each draw's entry in a table by twice the rank, counted from 0. Ties share their mean rank. */
    double[] scores(double[] byDoubledRank) {
        double[] scores = new double[order.length];
        for (int first = 0, last = 0; last < order.length; last++) {
            if (last + 1 == order.length || sorted[last + 1] != sorted[last]) {
                double score = byDoubledRank[first + last];
                while (first <= last) {
                    scores[order[first++]] = score;
                }
            }
        }
        return scores;
    }

    /** Bits that, read without a sign, order as the numbers do. */
    private static long[] keys(double[] draws) {
        long[] keys = new long[draws.length];
        for (int i = 0; i < keys.length; i++) {
            long bits = Double.doubleToRawLongBits(draws[i]);
            keys[i] = bits ^ ((bits >> 63) | Long.MIN_VALUE);
        }
        return keys;
    }

    private static int[] byDigit(int[] order, long[] keys, int shift) {
        int[] starts = new int[MASK + 2];
        for (long key : keys) {
            starts[((int) (key >>> shift) & MASK) + 1]++;
        }
        for (int digit = 1; digit <= MASK; digit++) {
            starts[digit] += starts[digit - 1];
        }
        int[] next = new int[order.length];
        for (int index : order) {
            next[starts[(int) (keys[index] >>> shift) & MASK]++] = index;
        }
        return next;
    }

    private static double[] gather(double[] draws, int[] order) {
        double[] sorted = new double[order.length];
        for (int i = 0; i < order.length; i++) {
            sorted[i] = draws[order[i]];
        }
        return sorted;
    }
}
