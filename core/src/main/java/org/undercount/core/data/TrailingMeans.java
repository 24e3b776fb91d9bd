package org.undercount.core.data;

import java.util.Arrays;

/** Moving averages of daily counts. */
public final class TrailingMeans {
    private TrailingMeans() {}

    /** The mean over those of each day's last {@code window} days that have a value; NaN until a whole window has passed. */
    public static double[] of(double[] counts, int window) {
        double[] means = new double[counts.length];
        Arrays.fill(means, Double.NaN);
        for (int day = window - 1; day < counts.length; day++) {
            means[day] = at(counts, day, window);
        }
        return means;
    }

    /** One such mean. It is summed afresh, since a running sum of fractions would leave a residue where the true mean is 0. */
    public static double at(double[] counts, int day, int window) {
        double sum = 0;
        int present = 0;
        for (int i = day - window + 1; i <= day; i++) {
            if (!Double.isNaN(counts[i])) {
                sum += counts[i];
                present++;
            }
        }
        return sum / present;
    }
}
