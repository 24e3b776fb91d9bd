package org.undercount.core.scoring;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.IntFunction;
import java.util.stream.Stream;
import org.apache.commons.statistics.distribution.TDistribution;
import org.undercount.core.Interval;

/**
 * One predictor's RMSE less another's on the same targets. Errors go together within a region and within a month, so the
 * interval is clustered both ways (Cameron, Gelbach and Miller, 2011), with Satterthwaite's degrees of freedom.
 *
 * @param difference negative when the first is better; its bounds are NaN when all targets share a region and a period
 */
public record PairedDifference(double rmse, double otherRmse, Interval difference) {
    private static final int PERIOD_DAYS = 28;

    /** The lists hold the same targets in the same order. */
    static PairedDifference of(List<Prediction> first, List<Prediction> second) {
        double rmse = Scores.of(first).rmse();
        double other = Scores.of(second).rmse();
        double[] centred = new double[first.size()];
        Arrays.setAll(
                centred,
                i -> square(first.get(i).error()) - square(second.get(i).error()) - (square(rmse) - square(other)));
        long start = first.stream()
                .mapToLong(one -> one.target().midpoint().toEpochDay())
                .min()
                .orElseThrow();
        IntFunction<String> region = i -> first.get(i).target().region();
        IntFunction<String> period =
                i -> Long.toString((first.get(i).target().midpoint().toEpochDay() - start) / PERIOD_DAYS);
        List<Clusters> ways = Stream.of(Clusters.of(centred, region), Clusters.of(centred, period))
                .filter(way -> way.count() > 1)
                .toList();
        double reach = Double.NaN;
        if (!ways.isEmpty()) {
            double sum = ways.stream().mapToDouble(Clusters::variance).sum();
            double overlap = ways.size() < 2
                    ? 0
                    : Clusters.of(centred, i -> period.apply(i) + ' ' + region.apply(i))
                            .variance();
            // The two-way formula can fall below either of its parts, or below 0.
            double variance = Math.max(
                    sum - overlap,
                    ways.stream().mapToDouble(Clusters::variance).max().orElseThrow());
            double freedom = square(sum)
                    / ways.stream()
                            .mapToDouble(way -> square(way.variance()) / (way.count() - 1))
                            .sum();
            // A difference of mean squares is the difference of the RMSEs times their sum.
            reach = freedom > 0
                    ? TDistribution.of(freedom).inverseCumulativeProbability(0.975)
                            * Math.sqrt(variance)
                            / (rmse + other)
                    : 0;
        }
        return new PairedDifference(
                rmse, other, new Interval(rmse - other, rmse - other - reach, rmse - other + reach));
    }

    private static double square(double value) {
        return value * value;
    }

    /** The variance of the mean when these clusters are independent. */
    private record Clusters(int count, double variance) {
        static Clusters of(double[] centred, IntFunction<String> cluster) {
            Map<String, Double> sums = new TreeMap<>();
            for (int i = 0; i < centred.length; i++) {
                sums.merge(cluster.apply(i), centred[i], Double::sum);
            }
            double squares =
                    sums.values().stream().mapToDouble(PairedDifference::square).sum();
            return new Clusters(sums.size(), squares / square(centred.length) * sums.size() / (sums.size() - 1));
        }
    }
}
