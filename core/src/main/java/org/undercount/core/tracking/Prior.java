package org.undercount.core.tracking;

import java.util.function.ToDoubleBiFunction;

/** The normal prior on the coefficients. Each effect is a stationary chain, so its precision is tridiagonal. */
record Prior(Layout layout, Spreads spreads) {
    /** The precision of the shared coefficients, or of one region's. */
    double[][] precision(boolean regional) {
        int size = regional ? layout.regional() : layout.shared();
        double[][] precision = new double[size][size];
        for (Effect effect : Effect.ALL) {
            if (effect.isRegional() == regional) {
                int first = layout.at(effect) - (regional ? layout.shared() : 0);
                for (int i = 0; i < layout.size(effect); i++) {
                    precision[first + i][first + i] = diagonal(effect, i);
                    if (i > 0) {
                        precision[first + i][first + i - 1] = beside(effect);
                        precision[first + i - 1][first + i] = beside(effect);
                    }
                }
            }
        }
        return precision;
    }

    /**
     * Adds what a posterior says about the effect's SD.
     *
     * @param covariance of two coefficients, by their places in the layout
     */
    void weigh(
            Effect effect, double[] mean, ToDoubleBiFunction<Integer, Integer> covariance, Spreads.Evidence evidence) {
        double square = 0;
        double trace = 0;
        for (int i = 0; i < layout.size(effect); i++) {
            int at = layout.at(effect) + i;
            square += diagonal(effect, i) * mean[at] * mean[at];
            trace += diagonal(effect, i) * covariance.applyAsDouble(at, at);
            if (i > 0) {
                square += 2 * beside(effect) * mean[at] * mean[at - 1];
                trace += 2 * beside(effect) * covariance.applyAsDouble(at, at - 1);
            }
        }
        evidence.add(square, layout.size(effect) - trace);
    }

    /** The SD of a coefficient given its neighbour. */
    double innovation(Effect effect) {
        double correlation = layout.correlation(effect);
        return spreads.of(effect) * Math.sqrt(1 - correlation * correlation);
    }

    private double diagonal(Effect effect, int place) {
        int neighbours = (place > 0 ? 1 : 0) + (place < layout.size(effect) - 1 ? 1 : 0);
        double correlation = layout.correlation(effect);
        return (1 + (neighbours - 1) * correlation * correlation) / (innovation(effect) * innovation(effect));
    }

    private double beside(Effect effect) {
        return -layout.correlation(effect) / (innovation(effect) * innovation(effect));
    }
}
