package org.undercount.core.draws;

import java.util.Arrays;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.undercount.core.Interval;
import org.undercount.core.method.Levels;

/**
 * Sample quantiles (R's type 7) of a vector of draws, millions of times over. One instance follows one quantity through
 * the days. It beats a library's selection because draws mostly keep yesterday's order: it sorts only those near a wanted
 * rank, and confirms in one pass that the rest stayed on their side. The result is exact either way.
 */
public final class Quantiles {
    /** The ranks on either side of a wanted one that are kept sorted. */
    private static final int MARGIN = 12;

    /** Past this many moves for each draw, sorting afresh is quicker than mending the old order. */
    private static final int MENDING = 16;

    private static final int LONGEST_PAUSE = 64;

    private final Levels levels;
    private final int[] ranks;
    private final BinnedDraws binned;

    /** Cuts the order into stretches. The odd ones hold the wanted ranks, and the even ones lie between them. */
    private final int[] cuts;

    private final int[] stretchOf;
    private final double[] mostBefore;
    private final double[] leastFrom;
    private int[] order;

    // Where the order keeps changing, it is given up for a pause that doubles each time.
    private int pause;
    private int pauseLeft;

    private double least;
    private double most;

    public Quantiles(Levels levels, int draws) {
        this.levels = levels;
        ranks = IntStream.range(0, levels.size())
                .map(level -> (int) (levels.probability(level) * (draws - 1)))
                .toArray();
        binned = new BinnedDraws(draws);
        order = IntStream.range(0, draws).toArray();
        stretchOf = new int[ranks.length];
        int[] found = new int[2 * ranks.length + 2];
        int last = 0;
        for (int level : order(Arrays.stream(ranks).asDoubleStream().toArray())) {
            int from = Math.max(0, ranks[level] - MARGIN);
            if (last == 0 || from > found[last]) {
                found[last + 1] = from;
                last += 2;
            }
            found[last] = Math.min(draws, ranks[level] + 2 + MARGIN);
            stretchOf[level] = last - 1;
        }
        found[last + 1] = draws;
        cuts = Arrays.copyOf(found, last + 2);
        mostBefore = new double[cuts.length];
        leastFrom = new double[cuts.length];
    }

    /** The median and 95% bounds of any draws. */
    public static Interval interval(double[] draws) {
        if (draws.length == 0) {
            return Interval.NONE;
        }
        BinnedDraws binned = new BinnedDraws(draws.length);
        binned.fill(draws);
        IntToDoubleFunction level = index -> quantile(Levels.INTERVAL.probability(index), draws.length, binned::ranked);
        return new Interval(level.applyAsDouble(0), level.applyAsDouble(1), level.applyAsDouble(2));
    }

    /** The indices of the draws from the least to the greatest, ties in their given order. */
    public static int[] order(double[] draws) {
        // Each key is a draw's bits, flipped to sort as an integer, with the index in place of its last few.
        long indexMask = -1L >>> Long.numberOfLeadingZeros(draws.length | 1);
        long[] keys = new long[draws.length];
        for (int i = 0; i < keys.length; i++) {
            long bits = Double.doubleToRawLongBits(draws[i]);
            keys[i] = ((bits ^ ((bits >> 63) >>> 1)) & ~indexMask) | i;
        }
        Arrays.sort(keys);
        int[] order = new int[keys.length];
        Arrays.setAll(order, rank -> (int) (keys[rank] & indexMask));
        mend(draws, order, 0, order.length, Long.MAX_VALUE);
        return order;
    }

    /** Writes each level's quantile to {@code into[level][day]}. */
    public void write(double[] draws, double[][] into, int day) {
        IntToDoubleFunction ranked;
        if (pauseLeft > 0) {
            pauseLeft--;
            binned.fill(draws);
            least = binned.least();
            most = binned.most();
            ranked = binned::ranked;
        } else {
            follow(draws);
            ranked = rank -> draws[order[rank]];
        }
        for (int level = 0; level < ranks.length; level++) {
            into[level][day] = quantile(levels.probability(level), draws.length, ranked);
        }
    }

    /** Whether all of the draws last written lay from 0 to 1. */
    boolean wereShares() {
        return least >= 0 && most <= 1;
    }

    private static double quantile(double probability, int draws, IntToDoubleFunction ranked) {
        double position = probability * (draws - 1);
        int rank = (int) position;
        double below = ranked.applyAsDouble(rank);
        double above = ranked.applyAsDouble(Math.min(rank + 1, draws - 1));
        return below == above ? below : below + (position - rank) * (above - below);
    }

    private void follow(double[] draws) {
        if (holds(draws) || mend(draws, order, 0, order.length, (long) MENDING * order.length)) {
            pause /= 2;
        } else {
            order = order(draws);
            pauseLeft = pause;
            pause = Math.min(LONGEST_PAUSE, 2 * pause + 1);
        }
    }

    /** Whether the order gives the wanted ranks, once their stretches are sorted. */
    private boolean holds(double[] draws) {
        int stretches = cuts.length - 1;
        mostBefore[0] = Double.NEGATIVE_INFINITY;
        for (int stretch = 0; stretch < stretches; stretch++) {
            measure(draws, stretch);
        }
        leastFrom[stretches] = Double.POSITIVE_INFINITY;
        for (int stretch = stretches - 1; stretch >= 0; stretch--) {
            leastFrom[stretch] = Math.min(leastFrom[stretch], leastFrom[stretch + 1]);
        }
        least = leastFrom[0];
        most = mostBefore[stretches];
        for (int level = 0; level < ranks.length; level++) {
            int stretch = stretchOf[level];
            mend(draws, order, cuts[stretch], cuts[stretch + 1], Long.MAX_VALUE);
            if (mostBefore[stretch] > draws[order[ranks[level]]]
                    || leastFrom[stretch + 1] < draws[order[Math.min(ranks[level] + 1, order.length - 1)]]) {
                return false;
            }
        }
        return true;
    }

    /** Starts from both ends, where the extremes were yesterday, so that the branches are seldom taken. */
    private void measure(double[] draws, int stretch) {
        int from = cuts[stretch];
        int to = cuts[stretch + 1];
        double low = from < to ? draws[order[from]] : Double.POSITIVE_INFINITY;
        double high = from < to ? draws[order[to - 1]] : Double.NEGATIVE_INFINITY;
        for (int rank = from; rank < to; rank++) {
            double draw = draws[order[rank]];
            if (draw < low) {
                low = draw;
            }
            if (draw > high) {
                high = draw;
            }
        }
        leastFrom[stretch] = low;
        mostBefore[stretch + 1] = Math.max(mostBefore[stretch], high);
    }

    /** Insertion sort of a part of the order. It gives up, and returns false, past a number of moves. */
    private static boolean mend(double[] draws, int[] order, int from, int to, long mostMoves) {
        long moves = 0;
        for (int rank = from + 1; rank < to && moves <= mostMoves; rank++) {
            int index = order[rank];
            int place = rank;
            while (place > from && draws[order[place - 1]] > draws[index]) {
                order[place] = order[place - 1];
                place--;
            }
            order[place] = index;
            moves += rank - place;
        }
        return moves <= mostMoves;
    }
}
