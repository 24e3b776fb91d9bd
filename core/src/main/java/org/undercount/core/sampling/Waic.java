package org.undercount.core.sampling;

/**
 * The widely applicable information criterion (Watanabe, 2010), on the scale of a deviance: lower is better.
 *
 * @param effectiveParameters the summed variances of the terms' log densities
 */
public record Waic(double value, double effectiveParameters) {
    /** The log densities are by term and then by draw. */
    public static Waic of(double[][] logDensities) {
        double predictive = 0;
        double variances = 0;
        for (double[] term : logDensities) {
            double[] centred = term.clone();
            predictive += logMeanExp(term);
            Vectors.centre(centred, 0, centred.length);
            variances += Vectors.dot(centred, centred) / (centred.length - 1);
        }
        return new Waic(-2 * (predictive - variances), variances);
    }

    private static double logMeanExp(double[] logs) {
        double most = Double.NEGATIVE_INFINITY;
        for (double log : logs) {
            most = Math.max(most, log);
        }
        double sum = 0;
        for (double log : logs) {
            sum += Math.exp(log - most);
        }
        return most + Math.log(sum / logs.length);
    }
}
