package org.undercount.core.trends;

import org.apache.commons.statistics.distribution.BetaDistribution;
import org.undercount.core.Interval;

/**
 * The mean of a daily measure over some days, with the noise that counting positives puts into it.
 *
 * @param perCount the variance over the mean: what one more positive would add, were the mean a scaled Poisson count
 */
public record WindowMean(double mean, double perCount) {
    public static final WindowMean NONE = new WindowMean(Double.NaN, Double.NaN);

    /** Gathers a window day by day. Positives are taken as binomial among the day's tests. */
    public static final class Sum {
        private int days;
        private double values;
        private double variance;
        private double slopes;

        /** Adds a day, whose {@code value} would rise by {@code slope} if one of its negatives were positive. */
        public void add(double value, double slope, double positives, double tests) {
            days++;
            values += value;
            slopes += slope;
            // Half a negative keeps a day without any from counting as free of noise.
            variance += slope * slope * positives * (tests - positives + 0.5) / (tests + 0.5);
        }

        public WindowMean mean() {
            return days == 0
                    ? NONE
                    : new WindowMean(values / days, (values > 0 ? variance / values : slopes / days) / days);
        }
    }

    /** This mean over an earlier one, minus 1; NaN when the earlier one is 0. */
    public double changeSince(WindowMean before) {
        return before.mean > 0 ? mean / before.mean - 1 : Double.NaN;
    }

    /**
     * The change with Jeffreys' interval for a ratio of two counts, which holds down to a count of 0.
     *
     * @param modelError the standard error of the log of the ratio that the method's parameters add
     */
    public Interval changeSince(WindowMean before, double modelError) {
        double ratio = 1 + changeSince(before);
        if (!Double.isFinite(ratio) || !(perCount > 0 && before.perCount > 0)) {
            return Interval.NONE;
        }
        BetaDistribution share = BetaDistribution.of(mean / perCount + 0.5, before.mean / before.perCount + 0.5);
        double scale = perCount / before.perCount;
        double upper = scale * odds(share.inverseCumulativeProbability(0.975));
        if (ratio == 0) {
            return new Interval(-1, -1, upper - 1);
        }
        double lower = scale * odds(share.inverseCumulativeProbability(0.025));
        double model = Interval.Z95 * modelError;
        double highest = ratio * Math.exp(Math.hypot(Math.log(upper / ratio), model));
        return new Interval(ratio - 1, ratio * Math.exp(-Math.hypot(Math.log(lower / ratio), model)) - 1, highest - 1);
    }

    private static double odds(double share) {
        return share / (1 - share);
    }
}
