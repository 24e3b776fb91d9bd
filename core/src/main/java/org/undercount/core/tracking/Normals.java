package org.undercount.core.tracking;

import java.util.Arrays;
import java.util.stream.Stream;
import org.apache.commons.rng.UniformRandomProvider;
import org.apache.commons.rng.sampling.distribution.ZigguratSampler;

/** Standard normal draws in mirrored pairs, so that the median of a sum of them is exactly 0. */
final class Normals {
    private final ZigguratSampler.NormalizedGaussian sampler;
    private final int draws;

    Normals(UniformRandomProvider random, int draws) {
        sampler = ZigguratSampler.NormalizedGaussian.of(random);
        this.draws = draws;
    }

    double[] next() {
        double[] values = new double[draws];
        for (int d = 0; d < draws; d += 2) {
            values[d] = sampler.sample();
            values[d + 1] = -values[d];
        }
        return values;
    }

    /** Draws with the covariance, by coefficient and then draw. */
    double[][] correlated(double[][] covariance) {
        return Matrices.times(
                Matrices.root(covariance),
                Stream.generate(this::next).limit(covariance.length).toArray(double[][]::new));
    }

    /** Student-t draws with {@link Spreads#FREEDOM} degrees of freedom. */
    double[] student() {
        double[] values = next();
        double[] squares = new double[draws];
        for (int i = 0; i < Spreads.FREEDOM; i++) {
            double[] more = next();
            Arrays.setAll(squares, d -> squares[d] + more[d] * more[d]);
        }
        Arrays.setAll(values, d -> values[d] / Math.sqrt(squares[d] / Spreads.FREEDOM));
        return values;
    }
}
