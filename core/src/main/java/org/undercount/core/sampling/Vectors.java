package org.undercount.core.sampling;

/** The few loops that the sampler and its diagnostics share. */
final class Vectors {
    private Vectors() {}

    static double dot(double[] one, double[] other) {
        return dot(one, 0, other, 0, one.length);
    }

    static double dot(double[] one, int from, double[] other, int otherFrom, int length) {
        double sum = 0;
        for (int i = 0; i < length; i++) {
            sum += one[from + i] * other[otherFrom + i];
        }
        return sum;
    }

    /** Subtracts their mean from a run of values, and returns it. */
    static double centre(double[] values, int from, int length) {
        double sum = 0;
        for (int i = from; i < from + length; i++) {
            sum += values[i];
        }
        double mean = sum / length;
        for (int i = from; i < from + length; i++) {
            values[i] -= mean;
        }
        return mean;
    }
}
