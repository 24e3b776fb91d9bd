package org.undercount.core.scoring;

import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/**
 * How well predictions did, all on the log scale. Coverage and WIS are NaN when no prediction has an interval.
 *
 * @param r2 the squared correlation of the logs
 * @param wis the weighted interval score of Bracher, Ray, Gneiting and Reich (2021), from the median and the 50% and 95%
 *     intervals
 */
public record Scores(int n, double bias, double rmse, double r2, double coverage50, double coverage95, double wis) {
    /** A bound of 0 would make the score infinite. */
    private static final double LEAST_BOUND = 1e-12;

    public static Scores of(List<Prediction> all) {
        List<Prediction> bounded = all.stream()
                .filter(one ->
                        !Double.isNaN(one.forecast().lower() + one.forecast().lower50()))
                .toList();
        return new Scores(
                all.size(),
                mean(all, Prediction::error),
                Math.sqrt(mean(all, one -> one.error() * one.error())),
                squaredCorrelation(all),
                mean(
                        bounded,
                        one -> holds(
                                one.forecast().lower50(),
                                one.forecast().upper50(),
                                one.target().observed())),
                mean(
                        bounded,
                        one -> holds(
                                one.forecast().lower(),
                                one.forecast().upper(),
                                one.target().observed())),
                mean(bounded, Scores::weightedIntervalScore));
    }

    private static double weightedIntervalScore(Prediction one) {
        Forecast forecast = one.forecast();
        double observed = one.target().observed();
        return (Math.abs(one.error()) / 2
                        + weighted(0.5, forecast.lower50(), forecast.upper50(), observed)
                        + weighted(0.05, forecast.lower(), forecast.upper(), observed))
                / 2.5;
    }

    /** The interval score times alpha / 2. */
    private static double weighted(double alpha, double lower, double upper, double observed) {
        double below = Math.log(Math.max(LEAST_BOUND, lower) / observed);
        double above = Math.log(Math.max(LEAST_BOUND, upper) / observed);
        return alpha / 2 * (above - below) + Math.max(0, below) + Math.max(0, -above);
    }

    private static double holds(double lower, double upper, double observed) {
        return lower <= observed && observed <= upper ? 1 : 0;
    }

    private static double squaredCorrelation(List<Prediction> all) {
        double[] predicted = all.stream()
                .mapToDouble(one -> Math.log(one.forecast().median()))
                .toArray();
        double[] observed = all.stream()
                .mapToDouble(one -> Math.log(one.target().observed()))
                .toArray();
        // Two points always lie on a line.
        double covariance = all.size() < 3 ? Double.NaN : crossProducts(predicted, observed);
        return covariance * covariance / (crossProducts(predicted, predicted) * crossProducts(observed, observed));
    }

    private static double crossProducts(double[] x, double[] y) {
        // Means are taken from the first value, so that equal values give exactly 0.
        double meanX = DoubleStream.of(x).map(value -> value - x[0]).average().orElse(0);
        double meanY = DoubleStream.of(y).map(value -> value - y[0]).average().orElse(0);
        return IntStream.range(0, x.length)
                .mapToDouble(i -> (x[i] - x[0] - meanX) * (y[i] - y[0] - meanY))
                .sum();
    }

    private static double mean(List<Prediction> all, ToDoubleFunction<Prediction> value) {
        return all.stream().mapToDouble(value).average().orElse(Double.NaN);
    }
}
