package org.undercount.core.tracking;

import org.undercount.core.Interval;
import org.undercount.core.data.Survey;

/**
 * One survey during a fit. Its binomial likelihood is replaced by the normal one that touches it at the present fit, as in
 * iteratively reweighted least squares, and its Student-t error by a normal one with a weight.
 */
final class Observation {
    /** Limits on log infections a person, beyond which a share is too near 0 or 1 for arithmetic. */
    private static final double LOWEST = -25;

    private static final double HIGHEST = 1.5;
    private static final double NUDGE = 1e-3;

    final Survey survey;
    private final Accuracy accuracy;
    private final double samples;
    /** Log infections a person as this survey saw them, with its own error but without sampling. */
    private double seen;

    private double weight = 1;
    private double response;
    private double sampling;
    private double variance;

    Observation(Survey survey, Accuracy accuracy) {
        this.survey = survey;
        this.accuracy = accuracy;
        samples = effectiveSamples(survey.result());
        seen = Math.log((survey.result().estimate() * samples + 0.5) / (samples + 1));
    }

    /** The size of a simple random sample that would be as precise. The upper bound is used: the lower one is often 0. */
    static double effectiveSamples(Survey.Result result) {
        if (result instanceof Survey.Counts counts) {
            return counts.samples();
        }
        double estimate = result.estimate();
        double upper = result.interval().upper();
        // Near 100% it is the upper bound that is cut short, so the sides change places.
        double bound = estimate > 0.5 ? result.interval().lower() : upper;
        double wilson = Interval.Z95 * Interval.Z95 * bound * (1 - bound) / ((bound - estimate) * (bound - estimate));
        double logNormal = estimate > 0 && estimate <= 0.5
                ? (1 - estimate) / (estimate * result.logError() * result.logError())
                : 0;
        double samples = Math.max(wilson, logNormal);
        return Double.isNaN(samples) ? 1e7 : Math.max(1, Math.min(1e7, samples));
    }

    /** The survey as a linear equation in the coefficients, around their present values. */
    LinearFit.Row linearise(Tangent expected, double[] coefficients, Spreads spreads) {
        double share = accuracy.positive(seen);
        double slope = accuracy.slope(seen);
        // A result beyond what the test can give (under its false positives, say) bends the likelihood more than
        // expected.
        double curvature = (score(seen - NUDGE) - score(seen + NUDGE)) / (2 * NUDGE);
        sampling = 1 / Math.max(curvature, samples * slope * slope / (share * (1 - share)));
        response = seen + score(seen) * sampling;
        variance = sampling + expected.countingVariance() + ownVariance(spreads) / weight;
        return new LinearFit.Row(
                expected.gradient(),
                response - expected.value() + Matrices.dot(expected.gradient(), coefficients),
                variance);
    }

    /**
     * Learns from the linear fit.
     *
     * @param fittedVariance the posterior variance of the fitted value
     * @return how far the point of contact moved
     */
    double update(
            double residual,
            double fittedVariance,
            Spreads spreads,
            Spreads.Evidence error,
            Spreads.Evidence clustering) {
        double pull = residual / variance;
        double precision = Math.max(0, 1 - fittedVariance / variance) / variance;
        double errorPart = spreads.surveyError() * spreads.surveyError() / weight;
        double own = ownVariance(spreads) / weight;
        error.add(pull * pull * errorPart, precision * errorPart);
        clustering.add(pull * pull * (own - errorPart), precision * (own - errorPart));
        double ownSquare = pull * pull * own * own + own - own * own * precision;
        weight = (Spreads.FREEDOM + 1) / (Spreads.FREEDOM + ownSquare / ownVariance(spreads));
        double before = seen;
        double step = response - residual + errorPart * pull - seen;
        seen = Math.max(LOWEST, Math.min(HIGHEST, seen + Math.max(-1, Math.min(1, 0.7 * step))));
        return Math.abs(seen - before);
    }

    /** About 1 for an ordinary survey, and near 0 for one that the others contradict. */
    double weight() {
        return weight;
    }

    /** The derivative of the binomial log likelihood. */
    private double score(double logInfections) {
        double share = accuracy.positive(logInfections);
        return samples * (survey.result().estimate() - share) * accuracy.slope(logInfections) / (share * (1 - share));
    }

    private double ownVariance(Spreads spreads) {
        return spreads.surveyError() * spreads.surveyError() + spreads.clustering() * spreads.clustering() * sampling;
    }
}
