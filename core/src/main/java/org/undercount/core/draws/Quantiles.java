package org.undercount.core.draws;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.undercount.core.Interval;
import org.undercount.core.method.Levels;

/**
 * Sample quantiles (R's type 7) of a vector of draws, millions of times over. One instance follows one quantity through
 * the days. It beats a library's selection because the draws often keep yesterday's order, which one pass confirms.
 */
public final class Quantiles {
    private static final int BINS = 512;

    private final Levels levels;
    private int[] order;
    private final int[] binOf;
    private final int[] ends = new int[BINS + 1];
    private final double[] grouped;
    private int sortsLeft = 3;

    public Quantiles(Levels levels, int draws) {
        this.levels = levels;
        order = IntStream.range(0, draws).toArray();
        binOf = new int[draws];
        grouped = new double[draws];
    }

    /** The median and 95% bounds of any draws. */
    public static Interval interval(double[] draws) {
        if (draws.length == 0) {
            return Interval.NONE;
        }
        double[][] found = new double[3][1];
        new Quantiles(Levels.INTERVAL, draws.length).write(draws, found, 0);
        return new Interval(found[0][0], found[1][0], found[2][0]);
    }

    /** Writes each level's quantile to {@code into[level][day]}. */
    public void write(double[] draws, double[][] into, int day) {
        boolean ordered = keepsOrder(draws);
        if (!ordered) {
            group(draws);
        }
        for (int level = 0; level < levels.size(); level++) {
            double position = levels.probability(level) * (draws.length - 1);
            int rank = (int) position;
            int next = Math.min(rank + 1, draws.length - 1);
            double below = ordered ? draws[order[rank]] : ranked(rank);
            double above = ordered ? draws[order[next]] : ranked(next);
            into[level][day] = below == above ? below : below + (position - rank) * (above - below);
        }
        if (!ordered && sortsLeft > 0) {
            sortsLeft--;
            order = order(draws);
        }
    }

    private boolean keepsOrder(double[] draws) {
        double previous = Double.NEGATIVE_INFINITY;
        for (int index : order) {
            if (draws[index] < previous) {
                return false;
            }
            previous = draws[index];
        }
        return true;
    }

    /** Counting sort into equal bins, so that only the bins that hold a wanted rank need sorting. */
    private void group(double[] draws) {
        double least = draws[0];
        double most = draws[0];
        for (double draw : draws) {
            if (draw < least) {
                least = draw;
            }
            if (draw > most) {
                most = draw;
            }
        }
        double scale = (BINS - 1) / (most - least);
        Arrays.fill(ends, 0);
        for (int i = 0; i < draws.length; i++) {
            binOf[i] = Math.min(BINS - 1, (int) ((draws[i] - least) * scale));
            ends[binOf[i] + 1]++;
        }
        for (int bin = 1; bin <= BINS; bin++) {
            ends[bin] += ends[bin - 1];
        }
        for (int i = 0; i < draws.length; i++) {
            grouped[ends[binOf[i]]++] = draws[i];
        }
    }

    private double ranked(int rank) {
        int low = 0;
        int high = BINS - 1;
        while (low < high) {
            int middle = (low + high) >>> 1;
            if (ends[middle] > rank) {
                high = middle;
            } else {
                low = middle + 1;
            }
        }
        Arrays.sort(grouped, low == 0 ? 0 : ends[low - 1], ends[low]);
        return grouped[rank];
    }

    /** The indices of the draws from the least to the greatest, ties in their given order. */
    public static int[] order(double[] draws) {
        double[] sorted = draws.clone();
        Arrays.sort(sorted);
        int[] order = new int[draws.length];
        int[] ties = new int[draws.length];
        for (int i = 0; i < draws.length; i++) {
            int low = 0;
            int high = sorted.length - 1;
            while (low < high) {
                int middle = (low + high) >>> 1;
                if (sorted[middle] < draws[i]) {
                    low = middle + 1;
                } else {
                    high = middle;
                }
            }
            order[low + ties[low]++] = i;
        }
        return order;
    }
}
