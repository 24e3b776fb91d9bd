package org.undercount.core.selection;

import java.util.Arrays;
import org.undercount.core.Interval;
import org.undercount.core.data.Series;

/** A weighted mean of prevalences, with the gradient that the delta method needs. It starts empty. */
final class Share {
    private final double[] slopes = new double[Curve.PARAMETERS];
    private double sum;
    private double weight;

    /** One day's prevalence, which may exceed 1. */
    static Share on(Series series, int day, Curve curve) {
        Share share = new Share();
        double tested = series.tests()[day] / series.region().population();
        share.weight = 1;
        share.sum = series.positives()[day] / series.tests()[day] * curve.correction(tested);
        double[] gradient = curve.gradient(tested, 1);
        Arrays.setAll(share.slopes, i -> share.sum * gradient[i]);
        return share;
    }

    /** A region's mean over its rows. */
    static Share mean(Sample.Group group, Curve curve) {
        Share mean = new Share();
        group.rows().forEach(row -> mean.add(on(group.series(), row.day(), curve), 1));
        return mean;
    }

    /** The regions' means, weighted by population. */
    static Share overall(Sample sample, Curve curve) {
        Share total = new Share();
        sample.groups()
                .forEach(group -> total.addCapped(
                        mean(group, curve), group.series().region().population()));
        return total;
    }

    void add(Share other, double itsWeight) {
        weight += itsWeight;
        sum += itsWeight * other.value();
        for (int i = 0; i < slopes.length; i++) {
            slopes[i] += itsWeight * other.slopes[i] / other.weight;
        }
    }

    /** Adds a region to a total, as it is reported: at most 1. */
    void addCapped(Share region, double people) {
        double kept = people / Math.max(1, region.value());
        add(region, kept);
        weight += people - kept;
    }

    /** NaN while empty. */
    double value() {
        return sum / weight;
    }

    double weight() {
        return weight;
    }

    /** The derivatives of the value's log by the curve's parameters. */
    double[] logGradient() {
        return Arrays.stream(slopes).map(slope -> sum > 0 ? slope / sum : 0).toArray();
    }

    /** The value at a standard normal score, not yet capped. Without a covariance the bounds rule nothing out. */
    double at(double score, Errors.Covariance covariance) {
        double error = covariance.error(logGradient());
        return score == 0
                ? value()
                : value() * Math.exp(Curve.bounded(score * (Double.isNaN(error) ? Double.POSITIVE_INFINITY : error)));
    }

    Interval interval(Errors.Covariance covariance) {
        return new Interval(
                Math.min(1, value()),
                Math.min(1, at(-Interval.Z95, covariance)),
                Math.min(1, at(Interval.Z95, covariance)));
    }
}
