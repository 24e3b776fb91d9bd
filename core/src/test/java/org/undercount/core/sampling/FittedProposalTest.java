package org.undercount.core.sampling;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.undercount.core.RandomStreams;

class FittedProposalTest {
    /** The target has x the log of an exponential variate and y ~ Normal(x, 1). The fit is to something else, skewed the other way. */
    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void aPoorFitStillSamplesTheTarget(boolean tuned) {
        Dice dice = new Dice(RandomStreams.of(1, "test", tuned));
        double[][] misleading = Stream.generate(() -> new double[] {dice.chiSquared(3) / 2 - 2, 2 * dice.normal()})
                .limit(200)
                .toArray(double[][]::new);
        FittedProposal proposal = new FittedProposal(new int[] {0, 1}, misleading);
        double[] point = {0, 0};
        int moves = 400_000;
        double[] sums = new double[3];
        for (int move = 0; move < moves; move++) {
            double[] next = point.clone();
            boolean accepted = dice.accepts(proposal.propose(next, dice) + logDensity(next) - logDensity(point));
            point = accepted ? next : point;
            if (tuned && move < 500) {
                proposal.tune(accepted);
            }
            sums[0] += point[0];
            sums[1] += Math.exp(point[0]);
            sums[2] += Math.pow(point[1] - point[0], 2);
        }
        double eulerGamma = 0.5772;
        assertThat(sums[0] / moves).isCloseTo(-eulerGamma, within(0.04));
        assertThat(sums[1] / moves).isCloseTo(1, within(0.02));
        assertThat(sums[2] / moves).isCloseTo(1, within(0.02));
    }

    private static double logDensity(double[] point) {
        return point[0] - Math.exp(point[0]) - Math.pow(point[1] - point[0], 2) / 2;
    }
}
