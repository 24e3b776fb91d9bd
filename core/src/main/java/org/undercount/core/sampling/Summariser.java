package org.undercount.core.sampling;

import org.apache.commons.statistics.distribution.NormalDistribution;
import org.undercount.core.Interval;

/** Summarises variables whose chains have one shape. Several threads may share it. */
final class Summariser {
    private final int chains;
    private final int iterations;
    private final double[] normalScores;

    Summariser(int chains, int iterations) {
        this.chains = chains;
        this.iterations = iterations;
        int size = 2 * chains * (iterations / 2);
        NormalDistribution normal = NormalDistribution.of(0, 1);
        normalScores = new double[2 * size - 1];
        for (int doubled = 0; doubled < size - 1; doubled++) {
            // Blom's offsets.
            normalScores[doubled] = normal.inverseCumulativeProbability((doubled / 2.0 + 0.625) / (size + 0.25));
            normalScores[normalScores.length - 1 - doubled] = -normalScores[doubled];
        }
    }

    Summary of(double[][] byChain) {
        // Halves leave out the middle draw of a chain of odd length, which still counts in the quantiles.
        double[] halves = join(byChain, iterations / 2);
        double[] all = join(byChain, iterations - iterations / 2);
        Ranking ranking = Ranking.of(halves);
        Ranking whole = all.length == halves.length ? ranking : Ranking.of(all);
        Interval interval = whole.interval();
        double mean = Vectors.centre(all, 0, all.length);
        double sd = Math.sqrt(Vectors.dot(all, all) / (all.length - 1));
        if (!Double.isFinite(mean) || whole.quantile(0) == whole.quantile(1)) {
            return new Summary(interval, mean, sd, Double.NaN, Double.NaN, Double.NaN);
        }
        SplitChains bulk = new SplitChains(ranking.scores(normalScores), 2 * chains);
        SplitChains folded = new SplitChains(ranking.folded(interval.median()).scores(normalScores), 2 * chains);
        double tail = Math.min(sizeBelow(halves, whole.quantile(0.05)), sizeBelow(halves, whole.quantile(0.95)));
        return new Summary(interval, mean, sd, Math.max(bulk.rhat(), folded.rhat()), bulk.effectiveSize(), tail);
    }

    private double sizeBelow(double[] halves, double limit) {
        double[] below = new double[halves.length];
        for (int i = 0; i < below.length; i++) {
            below[i] = halves[i] <= limit ? 1 : 0;
        }
        return new SplitChains(below, 2 * chains).effectiveSize();
    }

    /** Each chain's first {@code head} draws, and then its last half. */
    private double[] join(double[][] byChain, int head) {
        int tail = iterations / 2;
        double[] joined = new double[chains * (head + tail)];
        for (int chain = 0; chain < chains; chain++) {
            System.arraycopy(byChain[chain], 0, joined, chain * (head + tail), head);
            System.arraycopy(byChain[chain], iterations - tail, joined, chain * (head + tail) + head, tail);
        }
        return joined;
    }
}
