package org.undercount.core;

/** A median with its 95% bounds. NaN stands for no value, here and in every array of the project. */
public record Interval(double median, double lower, double upper) {
    public static final Interval NONE = new Interval(Double.NaN, Double.NaN, Double.NaN);

    /** The 97.5% point of the standard normal distribution. */
    public static final double Z95 = 1.959963984540054;

    public boolean isPresent() {
        return !Double.isNaN(median);
    }
}
