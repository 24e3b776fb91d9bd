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

    /** Subtracts the multiple of a column that best explains the values, shrunk a little toward 0, and returns the multiple. */
    static double removeProjection(double[] values, double[] column) {
        double slope = dot(values, column) / (dot(column, column) + 1);
        for (int i = 0; i < values.length; i++) {
            values[i] -= slope * column[i];
        }
        return slope;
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
