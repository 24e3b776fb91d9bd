package org.undercount.io.cases;

import java.util.Arrays;
import java.util.stream.IntStream;

/** One place's counts by epoch day, in date order. */
@SuppressWarnings("ArrayRecordComponent")
record History(int[] days, double[] counts) {
    static final History EMPTY = new History(new int[0], new double[0]);

    /** The place of the last count on or before the day, or -1. */
    int upTo(int day) {
        int found = Arrays.binarySearch(days, day);
        return found >= 0 ? found : -found - 2;
    }

    boolean hasCases() {
        return Arrays.stream(counts).anyMatch(count -> count > 0);
    }

    /** How often the count moves in the direction of the sign. */
    long steps(int sign) {
        return IntStream.range(1, counts.length)
                .filter(i -> sign * (counts[i] - counts[i - 1]) > 0)
                .count();
    }
}
