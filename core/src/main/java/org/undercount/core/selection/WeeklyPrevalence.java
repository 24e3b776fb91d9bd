package org.undercount.core.selection;

import java.time.LocalDate;
import java.util.Arrays;
import java.util.stream.IntStream;
import org.undercount.core.Interval;
import org.undercount.core.data.Series;
import org.undercount.core.method.Measure;
import org.undercount.core.method.Trend;
import org.undercount.core.trends.WindowMean;

/** The trend of the mean prevalence over a week. The curve is taken to hold outside the period that it was fitted to. */
record WeeklyPrevalence(Curve curve, Errors.Covariance covariance, Variant variant) implements Trend {
    static final int WINDOW = 7;

    /** Stands in for the error of a curve that has none: the bounds lie a millionfold either way. */
    private static final double UNKNOWN_ERROR = 7;

    @Override
    public Measure measure() {
        return Measure.PREVALENCE;
    }

    @Override
    public int window() {
        return WINDOW;
    }

    @Override
    public int lag() {
        return 0;
    }

    @Override
    public Interval change(Series series, LocalDate date, int days) {
        int day = series.day(date);
        double[] gradient = share(series, day).logGradient();
        double[] earlier = share(series, day - days).logGradient();
        Arrays.setAll(gradient, i -> gradient[i] - earlier[i]);
        double error = covariance.error(gradient);
        return mean(series, day).changeSince(mean(series, day - days), error < UNKNOWN_ERROR ? error : UNKNOWN_ERROR);
    }

    @Override
    public double medianChange(Series series, LocalDate date, int days) {
        return mean(series, series.day(date)).changeSince(mean(series, series.day(date) - days));
    }

    /** The mean over those days of the week to {@code lastDay} that have a prevalence. */
    Share share(Series series, int lastDay) {
        Share week = new Share();
        days(series, lastDay).forEach(day -> week.add(Share.on(series, day, curve), 1));
        return week;
    }

    private WindowMean mean(Series series, int lastDay) {
        if (lastDay < WINDOW - 1 || lastDay >= series.length()) {
            return WindowMean.NONE;
        }
        WindowMean.Sum sum = new WindowMean.Sum();
        days(series, lastDay).forEach(day -> {
            double tests = series.tests()[day];
            double perPositive = curve.correction(tests / series.region().population()) / tests;
            sum.add(series.positives()[day] * perPositive, perPositive, series.positives()[day], tests);
        });
        return sum.mean();
    }

    private IntStream days(Series series, int lastDay) {
        return IntStream.rangeClosed(lastDay - WINDOW + 1, lastDay)
                .filter(day -> Sample.isDaily(series) && variant.accepts(series, day));
    }
}
