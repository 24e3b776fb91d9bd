package org.undercount.core.tracking;

/**
 * The log of a count of infections a person, with its gradient in the coefficients.
 *
 * @param countingVariance what chance in the counts of positives adds to the variance of the log
 */
@SuppressWarnings("ArrayRecordComponent")
record Tangent(double value, double[] gradient, double countingVariance) {
    /** From a sum, its gradient, which is taken over, and its variance. */
    static Tangent logOf(double sum, double[] gradient, double variance) {
        for (int i = 0; i < gradient.length; i++) {
            gradient[i] /= sum;
        }
        return new Tangent(Math.log(sum), gradient, variance / (sum * sum));
    }
}
