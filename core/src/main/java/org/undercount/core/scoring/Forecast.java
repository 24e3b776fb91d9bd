package org.undercount.core.scoring;

import java.util.function.DoubleUnaryOperator;
import org.undercount.core.Interval;

/** A predicted share with its 50% and 95% bounds, which are NaN when the predictor has no interval. */
public record Forecast(double median, double lower50, double upper50, double lower, double upper) {
    private static final double Z50 = 0.6744897501960817;

    static Forecast logNormal(double median, double sd) {
        DoubleUnaryOperator at = z -> Math.min(1, median * Math.exp(z * sd));
        return new Forecast(
                Math.min(1, median),
                at.applyAsDouble(-Z50),
                at.applyAsDouble(Z50),
                at.applyAsDouble(-Interval.Z95),
                at.applyAsDouble(Interval.Z95));
    }

    /** A log error needs a median above 0. */
    boolean canBeScored() {
        return median > 0;
    }
}
