package org.undercount.core.powerlaw.calibration;

import org.apache.commons.statistics.distribution.ContinuousDistribution;
import org.apache.commons.statistics.distribution.TruncatedNormalDistribution;
import org.undercount.core.powerlaw.Logit;
import org.undercount.core.powerlaw.PowerLawSettings;
import org.undercount.core.report.Unit;
import org.undercount.core.sampling.Dice;

/** The parameters that all regions share, each with a normal prior that is cut off where its scale ends. */
enum Parameter {
    EXPONENT("exponent", "Exponent", Unit.NUMBER, Scale.LOGIT, 0, 1.5),
    EXPONENT_SD("exponent_sd", "Spread of the exponent", Unit.NUMBER, Scale.POSITIVE, 0, 1),
    INITIAL("initial_seroprevalence", "Initial seroprevalence", Unit.SHARE, Scale.LOGIT, -5, 3),
    INITIAL_SD("initial_seroprevalence_sd", "Spread of initial seroprevalence", Unit.NUMBER, Scale.POSITIVE, 0, 3),
    DAYS("infectious_days", "Infectious days", Unit.NUMBER, Scale.DAYS, 14, 3.5),
    ERROR("survey_error", "Survey error", Unit.NUMBER, Scale.POSITIVE, 0, 1);

    private enum Scale {
        LOGIT,
        POSITIVE,
        DAYS
    }

    /** Its place among a state's shared coordinates. */
    @SuppressWarnings("EnumOrdinal") // The order never leaves this package, and is never stored.
    final int index = ordinal();

    final String key;
    final String title;
    final Unit unit;
    private final Scale scale;
    final double priorMean;
    final double priorSd;

    Parameter(String key, String title, Unit unit, Scale scale, double priorMean, double priorSd) {
        this.key = key;
        this.title = title;
        this.unit = unit;
        this.scale = scale;
        this.priorMean = priorMean;
        this.priorSd = priorSd;
    }

    /** Coordinates from all over the plausible range, for a chain to start from. */
    static double[] scattered(Dice dice) {
        return new double[] {
            dice.uniform(-1, 1),
            dice.uniform(-2, 0),
            dice.uniform(-7, -3),
            dice.uniform(-1, 1),
            dice.uniform(1.8, 3.2),
            dice.uniform(-2, 0)
        };
    }

    String key(String region) {
        return key + "[" + region + "]";
    }

    boolean isFree(PowerLawSettings settings) {
        return switch (this) {
            case EXPONENT, EXPONENT_SD -> settings.exponent().isEmpty();
            case INITIAL, INITIAL_SD -> settings.initialSeroprevalence().isEmpty();
            case DAYS -> settings.infectiousDays().isEmpty();
            case ERROR -> true;
        };
    }

    /** The prior of {@link #value}. */
    ContinuousDistribution prior() {
        return switch (scale) {
            case LOGIT ->
                TruncatedNormalDistribution.of(priorMean, priorSd, Double.NEGATIVE_INFINITY, Double.POSITIVE_INFINITY);
            case POSITIVE -> TruncatedNormalDistribution.of(priorMean, priorSd, 0, Double.POSITIVE_INFINITY);
            case DAYS ->
                TruncatedNormalDistribution.of(
                        priorMean,
                        priorSd,
                        PowerLawSettings.SHORTEST_INFECTIOUS_DAYS,
                        PowerLawSettings.LONGEST_INFECTIOUS_DAYS);
        };
    }

    /** The value at one of the sampler's coordinates. Days are on a log scale, where their ridge with the exponent is straight. */
    double value(double coordinate) {
        return scale == Scale.LOGIT ? coordinate : Math.exp(coordinate);
    }

    /** Its value among the shared parameters' coordinates. */
    double in(double[] shared) {
        return value(shared[index]);
    }

    /** The log of the prior density of a coordinate, up to a constant. */
    double logPrior(double coordinate) {
        double value = value(coordinate);
        if (scale == Scale.DAYS
                && (value < PowerLawSettings.SHORTEST_INFECTIOUS_DAYS
                        || value > PowerLawSettings.LONGEST_INFECTIOUS_DAYS)) {
            return Double.NEGATIVE_INFINITY;
        }
        double z = (value - priorMean) / priorSd;
        return (scale == Scale.LOGIT ? 0 : coordinate) - z * z / 2;
    }

    /** A value as users see it: a logit becomes a share. */
    double shown(double value) {
        return scale == Scale.LOGIT ? Logit.inverse(value) : value;
    }

    /** The inverse of {@link #shown}. */
    double unshown(double shown) {
        return scale == Scale.LOGIT ? Logit.of(shown) : shown;
    }
}
