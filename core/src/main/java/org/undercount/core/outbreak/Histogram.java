package org.undercount.core.outbreak;

import org.undercount.core.Interval;

/** How often each whole number occurred. Its size depends on the range of the numbers, not on how many there were. */
final class Histogram {
    private int[] counts = new int[0];
    private int lowest;

    void add(int value, int times) {
        if (value < lowest || value - lowest >= counts.length) {
            widen(value);
        }
        counts[value - lowest] += times;
    }

    void addAll(Histogram other) {
        for (int i = 0; i < other.counts.length; i++) {
            add(other.lowest + i, other.counts[i]);
        }
    }

    int total() {
        int total = 0;
        for (int count : counts) {
            total += count;
        }
        return total;
    }

    /** The median and the middle 95%, in the given unit. */
    Interval interval(double unit) {
        int total = total();
        return new Interval(
                quantile(0.5 * total) / unit, quantile(0.025 * total) / unit, quantile(0.975 * total) / unit);
    }

    private int quantile(double rank) {
        int at = 0;
        for (int seen = counts[0]; seen < rank; seen += counts[at]) {
            at++;
        }
        return lowest + at;
    }

    private void widen(int value) {
        int margin = 64 + counts.length / 2;
        int from = value < lowest ? value - margin : lowest;
        int to = value < lowest ? lowest + counts.length : value + margin;
        int[] wider = new int[to - from];
        System.arraycopy(counts, 0, wider, lowest - from, counts.length);
        counts = wider;
        lowest = from;
    }
}
