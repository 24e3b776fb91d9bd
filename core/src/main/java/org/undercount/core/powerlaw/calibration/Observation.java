package org.undercount.core.powerlaw.calibration;

import org.apache.commons.numbers.gamma.LogGamma;
import org.undercount.core.data.Survey;

/** A survey's result as a likelihood. What it samples is the model's share times a log-normal survey error. */
sealed interface Observation {
    /** The log likelihood, less {@link #logFactor}, and for a log-normal one also without its -log(variance) / 2. */
    double logKernel(double logShare, double errorVariance);

    /** The part that depends on no parameter. */
    double logFactor();

    /** Roughly the variance of the log of the estimate, and finite even with no positives. */
    double samplingVariance();

    static Observation of(Survey.Result result) {
        if (result instanceof Survey.Counts counts) {
            return Binomial.of(counts.positives(), counts.samples());
        }
        if (result.estimate() > 0) {
            return new LogNormal(Math.log(result.estimate()), result.logError() * result.logError());
        }
        // The sample in which no positives would give this exact (Clopper-Pearson) upper bound.
        return Binomial.of(0, Math.log(0.025) / Math.log1p(-result.interval().upper()));
    }

    record LogNormal(double logEstimate, double samplingVariance) implements Observation {
        @Override
        public double logKernel(double logShare, double errorVariance) {
            double residual = logEstimate - logShare;
            return -0.5 * residual * residual / (samplingVariance + errorVariance);
        }

        @Override
        public double logFactor() {
            return -0.5 * Math.log(2 * Math.PI);
        }
    }

    /** The survey error is integrated out by Laplace's method, about the likeliest log of the sampled share. */
    record Binomial(double positives, double negatives, double logFactor, double logGuess, double samplingVariance)
            implements Observation {
        static Binomial of(double positives, double samples) {
            // Half a negative keeps the likeliest share below 1 when everybody was positive.
            double negatives = Math.max(0.5, samples - positives);
            double logFactor = LogGamma.value(positives + negatives + 1)
                    - LogGamma.value(positives + 1)
                    - LogGamma.value(negatives + 1);
            double guess = (positives + 0.5) / (positives + negatives + 1);
            return new Binomial(positives, negatives, logFactor, Math.log(guess), (1 - guess) / (positives + 0.5));
        }

        /** Newton's method finds the peak, held below a share of 1. */
        @Override
        public double logKernel(double logShare, double errorVariance) {
            double peak = Math.min(
                    logGuess / 2,
                    (logShare * samplingVariance + logGuess * errorVariance) / (samplingVariance + errorVariance));
            for (int tries = 0; ; tries++) {
                double share = Math.exp(peak);
                double odds = share / (1 - share);
                double error = peak - logShare;
                double slope = positives - negatives * odds - error / errorVariance;
                double narrowing = 1 + errorVariance * negatives * odds * (1 + odds);
                double step = slope * errorVariance / narrowing;
                if (Math.abs(step) < 1e-3 * (1 - share) || tries == 100) {
                    return positives * peak
                            + negatives * Math.log(1 - share)
                            - 0.5 * (error * error / errorVariance - slope * step + Math.log(narrowing));
                }
                peak = Math.min(peak + step, peak / 2);
            }
        }
    }
}
