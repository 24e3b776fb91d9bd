package org.undercount.core.oddsratio;

import org.undercount.core.Interval;

/** What is known of an odds ratio: a log-normal distribution, whose two halves may differ in their standard deviation. */
record Ratio(double median, double logSdBelow, double logSdAbove) {
    static Ratio logNormal(double mean, double variance) {
        return new Ratio(Math.exp(mean), Math.sqrt(variance), Math.sqrt(variance));
    }

    static Ratio between(double median, double lower, double upper) {
        return new Ratio(median, Math.log(median / lower) / Interval.Z95, Math.log(upper / median) / Interval.Z95);
    }

    /** The ratio at a standard normal score. */
    double at(double score) {
        return median * Math.exp(score * (score < 0 ? logSdBelow : logSdAbove));
    }

    Interval interval() {
        return new Interval(median, at(-Interval.Z95), at(Interval.Z95));
    }
}
