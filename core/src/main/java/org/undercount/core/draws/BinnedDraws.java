package org.undercount.core.draws;

import java.util.Arrays;

/** Draws counted into equal bins, so that finding one of a given rank sorts only its bin. */
final class BinnedDraws {
    private static final int BINS = 512;

    private final int[] binOf;
    private final int[] ends = new int[BINS + 1];
    private final double[] grouped;
    private double least;
    private double most;

    BinnedDraws(int draws) {
        binOf = new int[draws];
        grouped = new double[draws];
    }

    void fill(double[] draws) {
        double low = draws[0];
        double high = draws[0];
        for (double draw : draws) {
            if (draw < low) {
                low = draw;
            }
            if (draw > high) {
                high = draw;
            }
        }
        least = low;
        most = high;
        double scale = (BINS - 1) / (high - low);
        Arrays.fill(ends, 0);
        for (int i = 0; i < draws.length; i++) {
            binOf[i] = Math.min(BINS - 1, (int) ((draws[i] - low) * scale));
            ends[binOf[i] + 1]++;
        }
        for (int bin = 1; bin <= BINS; bin++) {
            ends[bin] += ends[bin - 1];
        }
        for (int i = 0; i < draws.length; i++) {
            grouped[ends[binOf[i]]++] = draws[i];
        }
    }

    double least() {
        return least;
    }

    double most() {
        return most;
    }

    double ranked(int rank) {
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
}
