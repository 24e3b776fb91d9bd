package org.undercount.core.tracking;

import java.util.Optional;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.undercount.core.option.Option;
import org.undercount.core.option.Options;

/**
 * Infections before a region's counts begin.
 *
 * @param fixed the share of people, when the user gave it
 */
record Start(Optional<Double> fixed) {
    static final Option<Double> OPTION = Option.number(
            "initial-seroprevalence", "SHARE", 0, 1, "Fixes the share of people infected before the data begin.");

    /** The first guess is a small share, a larger one if testing was already under way, and a month at the opening rate. */
    private static final double ANYWHERE = 0.002;

    private static final double WHEN_UNDER_WAY = 0.02;
    private static final double DAYS_AT_OPENING_RATE = 30;
    /** Tests a person and day at which testing counts as half under way. */
    private static final double HALF_UNDER_WAY = 2e-4;

    private static final int OPENING_DAYS = 14;
    /** Keeps a fixed share off 0 and 1, where its log or its inverse would be infinite. */
    private static final double MARGIN = 1e-9;

    static Start of(Options options) {
        return new Start(options.get(OPTION));
    }

    boolean isLearnt() {
        return fixed.isEmpty();
    }

    /** Infections a person: the fixed share through the inverse of tanh, or the first guess times the learnt factor. */
    double infections(Signal signal, double logFactor) {
        if (fixed.isPresent()) {
            double share = Math.max(MARGIN, Math.min(1 - MARGIN, fixed.get()));
            return Math.log((1 + share) / (1 - share)) / 2;
        }
        double rate = opening(
                signal,
                i -> signal.reported[i] * Math.exp(Effect.LEVEL.mean - Effect.EXPONENT.mean * signal.testing[i]));
        return (ANYWHERE + WHEN_UNDER_WAY * underWay(signal) + DAYS_AT_OPENING_RATE * rate) * Math.exp(logFactor);
    }

    /** Near 0 when the counts begin with the very first tests, and near 1 when they join an epidemic midway. */
    static double underWay(Signal signal) {
        double testing = Signal.REFERENCE_TESTING * Math.exp(opening(signal, i -> signal.testing[i]));
        return testing / (testing + HALF_UNDER_WAY);
    }

    private static double opening(Signal signal, IntToDoubleFunction daily) {
        return IntStream.range(0, Math.min(OPENING_DAYS, signal.reported.length))
                .mapToDouble(daily)
                .average()
                .orElseThrow();
    }
}
