package org.undercount.core.scoring;

import java.util.Arrays;
import org.apache.commons.statistics.descriptive.Quantile;
import org.undercount.core.RandomStreams;
import org.undercount.core.data.Survey;
import org.undercount.core.draws.NormalScores;
import org.undercount.core.draws.Quantiles;

/** Widens a method's draws by the noise of the survey that they are to be compared with. */
final class SamplingNoise {
    private static final int LEAST_DRAWS = 4000;

    private final double[] scores;

    SamplingNoise(long seed) {
        scores = new NormalScores(LEAST_DRAWS).shuffled(RandomStreams.of(seed, "sampling noise", ""));
    }

    /** The median is the method's own, so it owes nothing to the survey. */
    Forecast forecast(double[] draws, Survey survey, double designEffect) {
        double median = Quantiles.interval(draws).median();
        // Counts use only their sample size: the noise is that of the predicted share, not of the one that was found.
        double sd = Math.sqrt(designEffect)
                * (survey.result() instanceof Survey.Counts counts
                        ? Math.sqrt((1 - median) / Math.max(1, median * counts.samples()))
                        : survey.result().logError());
        double[] noisy = new double[Math.max(draws.length, LEAST_DRAWS)];
        Arrays.setAll(noisy, i -> Math.min(1, draws[i % draws.length] * Math.exp(sd * scores[i % LEAST_DRAWS])));
        double[] bounds = Quantile.withDefaults().evaluate(noisy, 0.025, 0.25, 0.75, 0.975);
        return new Forecast(
                median,
                Math.min(median, bounds[1]),
                Math.max(median, bounds[2]),
                Math.min(median, bounds[0]),
                Math.max(median, bounds[3]));
    }
}
