package org.undercount.core.powerlaw;

import java.util.Arrays;
import org.apache.commons.rng.UniformRandomProvider;
import org.apache.commons.statistics.distribution.NormalDistribution;
import org.undercount.core.draws.NormalScores;
import org.undercount.core.draws.Quantiles;

/** A share that differs between regions, normal on the logit scale, for regions of which nothing else is known. */
final class PopulationDistribution {
    private static final int SLICES = 32;

    private final double[] centre;
    private final double[] spread;
    private final NormalScores scores;
    private final double[] quantiles;

    /** The mean and the standard deviation of the logit, for each joint draw. */
    PopulationDistribution(double[] centre, double[] spread) {
        this.centre = centre;
        this.spread = spread;
        int draws = centre.length;
        scores = new NormalScores(draws);
        double[] pooled = new double[draws * SLICES];
        NormalDistribution normal = NormalDistribution.of(0, 1);
        // Each draw takes its own point of every slice, so that the pooled sample reaches into the tails.
        double[] z = new double[SLICES * SLICES];
        Arrays.setAll(z, i -> normal.inverseCumulativeProbability((i + 0.5) / z.length));
        Arrays.setAll(
                pooled, i -> centre[i / SLICES] + spread[i / SLICES] * z[i % SLICES * SLICES + i / SLICES % SLICES]);
        Arrays.sort(pooled);
        quantiles = new double[draws];
        Arrays.setAll(quantiles, rank -> Logit.inverse(pooled[rank * SLICES + SLICES / 2]));
    }

    /**
     * One region's joint draws. Each is replaced by the distribution's own quantile of the same rank, so regions with the
     * same counts get the same intervals, not ones that differ by the luck of the draw.
     */
    double[] draw(UniformRandomProvider random) {
        double[] values = scores.shuffled(random);
        Arrays.setAll(values, d -> centre[d] + spread[d] * values[d]);
        int[] order = Quantiles.order(values);
        for (int rank = 0; rank < order.length; rank++) {
            values[order[rank]] = quantiles[rank];
        }
        return values;
    }
}
