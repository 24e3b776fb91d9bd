package org.undercount.core.oddsratio;

import java.time.LocalDate;
import java.util.function.IntToDoubleFunction;
import org.undercount.core.Interval;
import org.undercount.core.data.Series;
import org.undercount.core.data.Survey;
import org.undercount.core.method.Measure;
import org.undercount.core.method.Trend;
import org.undercount.core.trends.WindowMean;

/** Daily incidence: the trailing mean of the share infected, spread over the days for which an infection can be found. */
record Incidence(Ratios ratios) implements Trend {
    static final int WINDOW = 7;
    static final double DAYS_DETECTABLE = 14;

    /** The incidence on a day of the series, at one odds ratio. */
    private static WindowMean at(Series series, int lastDay, double c) {
        return at(series, lastDay, day -> c);
    }

    /** The incidence on a day of the series, with each day's own odds ratio. */
    static WindowMean at(Series series, int lastDay, IntToDoubleFunction ratioByDay) {
        if (lastDay < WINDOW - 1 || lastDay >= series.length()) {
            return WindowMean.NONE;
        }
        WindowMean.Sum sum = new WindowMean.Sum();
        for (int day = lastDay - WINDOW + 1; day <= lastDay; day++) {
            Counts counts = Counts.on(series, day);
            if (counts.usable()) {
                double c = ratioByDay.applyAsDouble(day);
                double weighted = c * counts.negatives() + counts.positives();
                double slope = c * counts.tests() / (weighted * weighted);
                sum.add(
                        counts.infected(c) / DAYS_DETECTABLE,
                        slope / DAYS_DETECTABLE,
                        counts.positives(),
                        counts.tests());
            }
        }
        return sum.mean();
    }

    @Override
    public Measure measure() {
        return Measure.INCIDENCE;
    }

    @Override
    public int window() {
        return WINDOW;
    }

    @Override
    public int lag() {
        return 0;
    }

    /** Both windows take the later date's ratio, or else the scatter between two surveys would pass for growth. */
    @Override
    public Interval change(Series series, LocalDate date, int days) {
        Ratio ratio = ratioOn(series, date);
        double atLower = Math.log1p(changeAt(series, date, days, ratio.at(-Interval.Z95)));
        double atUpper = Math.log1p(changeAt(series, date, days, ratio.at(Interval.Z95)));
        int day = series.day(date);
        return at(series, day, ratio.median())
                .changeSince(at(series, day - days, ratio.median()), Math.abs(atUpper - atLower) / (2 * Interval.Z95));
    }

    @Override
    public double medianChange(Series series, LocalDate date, int days) {
        return changeAt(series, date, days, ratioOn(series, date).median());
    }

    private Ratio ratioOn(Series series, LocalDate date) {
        return ratios.of(series.region().id(), date, Survey.Kind.PCR);
    }

    private static double changeAt(Series series, LocalDate date, int days, double c) {
        int day = series.day(date);
        return at(series, day, c).changeSince(at(series, day - days, c));
    }
}
