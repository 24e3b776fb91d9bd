package org.undercount.core.draws;

import java.util.Arrays;
import org.apache.commons.rng.UniformRandomProvider;
import org.apache.commons.rng.sampling.ArraySampler;
import org.apache.commons.statistics.distribution.NormalDistribution;

/** Stratified standard normal draws: one from each slice of equal probability, which is far steadier than plain sampling. */
public final class NormalScores {
    private final double[] scores;

    public NormalScores(int draws) {
        NormalDistribution normal = NormalDistribution.of(0, 1);
        scores = new double[draws];
        Arrays.setAll(scores, d -> normal.inverseCumulativeProbability((d + 0.5) / draws));
    }

    public double[] shuffled(UniformRandomProvider random) {
        return ArraySampler.shuffle(random, scores.clone());
    }
}
