package org.undercount.core.powerlaw;

import java.time.LocalDate;
import java.util.Arrays;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.IntStream;
import org.undercount.core.Interval;
import org.undercount.core.RandomStreams;
import org.undercount.core.data.Series;
import org.undercount.core.data.TrailingMeans;
import org.undercount.core.draws.NormalScores;
import org.undercount.core.draws.Quantiles;
import org.undercount.core.method.Measure;
import org.undercount.core.method.Trend;

/** The change in undiagnosed prevalence: that of the case rate, times that of the testing rate to the power n - 1. */
final class PowerLawTrend implements Trend {
    /** The upper 97.5% limit of a Poisson mean when nothing was counted. */
    private static final double LIMIT_OF_ZERO = 3.689;

    private final PowerLawSettings settings;
    private final Posterior posterior;
    private final double[] noise;
    private final Map<String, Double> medianExponents = new ConcurrentHashMap<>();

    PowerLawTrend(PowerLawSettings settings, Posterior posterior, long seed) {
        this.settings = settings;
        this.posterior = posterior;
        noise = new NormalScores(posterior.size()).shuffled(RandomStreams.of(seed, "trend", ""));
    }

    @Override
    public Measure measure() {
        return Measure.UNDIAGNOSED;
    }

    @Override
    public int window() {
        return settings.window();
    }

    @Override
    public int lag() {
        return settings.lag();
    }

    @Override
    public double medianChange(Series series, LocalDate date, int days) {
        double exponent = medianExponents.computeIfAbsent(
                series.region().id(),
                region -> Quantiles.interval(posterior.of(region).exponent()).median());
        int end = series.day(date);
        return ratio(series.positives(), end, days) * Math.pow(testsRatio(series, end, days), exponent - 1) - 1;
    }

    @Override
    public Interval change(Series series, LocalDate date, int days) {
        double median = medianChange(series, date, days);
        if (Double.isNaN(median)) {
            return Interval.NONE;
        }
        int end = series.day(date);
        double now = sum(series.positives(), end - window(), end);
        double before = sum(series.positives(), end - days - window(), end - days);
        double logTests = Math.log(testsRatio(series, end, days));
        double[] exponents = posterior.of(series.region().id()).exponent();
        // With no positives now the change is -100%; the count that would still be plausible gives the upper bound.
        double cases = now > 0 ? ratio(series.positives(), end, days) : LIMIT_OF_ZERO / before;
        double error = now > 0 ? countingError(now, before, sum(series.positives(), end - window(), end - days)) : 0;
        double[] changes = new double[exponents.length];
        Arrays.setAll(changes, d -> cases * Math.exp((exponents[d] - 1) * logTests + error * noise[d]) - 1);
        Interval spread = Quantiles.interval(changes);
        return new Interval(median, Math.min(median, spread.lower()), Math.max(median, spread.upper()));
    }

    /** The Poisson standard error of log(now / before), where the two windows have {@code shared} positives in common. */
    private static double countingError(double now, double before, double shared) {
        return Math.sqrt(Math.max(0, 1 / now + 1 / before - 2 * shared / (now * before)));
    }

    private double testsRatio(Series series, int end, int days) {
        double ratio = ratio(series.tests(), end, days);
        return ratio > 0 ? ratio : Double.NaN;
    }

    private double ratio(double[] counts, int end, int days) {
        if (end >= counts.length || end - days < window() - 1) {
            return Double.NaN;
        }
        double now = TrailingMeans.at(counts, end, window());
        double before = TrailingMeans.at(counts, end - days, window());
        return now >= 0 && before > 0 ? now / before : Double.NaN;
    }

    /** The sum over the days after {@code after} up to {@code last}. */
    private static double sum(double[] counts, int after, int last) {
        return IntStream.rangeClosed(after + 1, last)
                .mapToDouble(day -> counts[day])
                .filter(Double::isFinite)
                .sum();
    }
}
