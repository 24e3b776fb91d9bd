package org.undercount.core.powerlaw;

import org.undercount.core.data.Series;
import org.undercount.core.data.TrailingMeans;

/**
 * One region's smoothed rates, and the power law's formulas on them (Chiu and Ndeffo-Mbah, 2021). With C the case rate,
 * x the testing rate and P = C / x the positivity, undiagnosed prevalence is P^(1-n) C^n = P x^n.
 *
 * <p>A {@code day} is the index, in the series, of the day that is estimated. Its window ends {@code lag} days later.
 */
public final class Rates {
    private final PowerLawSettings settings;
    private final int lag;

    // These are indexed by a window's last day.
    private final boolean[] measured;
    private final boolean[] counted;
    private final double[] caseRate;
    private final double[] logTestRate;
    private final double[] cumulative;

    /** With {@code bridge}, the sums run through windows that have no estimate, on rates interpolated across them. */
    public Rates(Series series, PowerLawSettings settings, boolean bridge) {
        this.settings = settings;
        lag = settings.lag();
        double population = series.region().population();
        caseRate = TrailingMeans.of(series.positives(), settings.window());
        logTestRate = TrailingMeans.of(series.tests(), settings.window());
        measured = new boolean[series.length()];
        counted = new boolean[series.length()];
        for (int end = 0; end < measured.length; end++) {
            measured[end] = caseRate[end] >= 0 && logTestRate[end] > 0;
            counted[end] = !Double.isNaN(caseRate[end]);
            caseRate[end] /= population;
            logTestRate[end] = measured[end] ? Math.log(logTestRate[end] / population) : Double.NaN;
        }
        if (bridge) {
            interpolate(caseRate);
            interpolate(logTestRate);
        }
        cumulative = new double[measured.length];
        double sum = 0;
        for (int end = 0; end < cumulative.length; end++) {
            sum += Double.isNaN(caseRate[end]) ? 0 : caseRate[end];
            cumulative[end] = sum;
        }
    }

    /** The day of the first whole window. It is -1 for a window of one day. */
    public int firstDay() {
        return settings.window() - 1 - lag;
    }

    public int lastDay() {
        return measured.length - 1 - lag;
    }

    /** Whether the day's window has tests, and positives that are not negative. */
    public boolean hasEstimate(int day) {
        return day >= firstDay() && day <= lastDay() && measured[day + lag];
    }

    /** Whether the day adds to the sum of undiagnosed recoveries: it has an estimate, or is bridged. */
    public boolean addsRecoveries(int day) {
        return caseRate(day) >= 0 && !Double.isNaN(logTestRate(day));
    }

    /** C, in new cases per person and day. */
    public double caseRate(int day) {
        return caseRate[day + lag];
    }

    /** log x, with x in tests per person and day. */
    public double logTestRate(int day) {
        return logTestRate[day + lag];
    }

    public double positivity(int day) {
        return caseRate(day) / Math.exp(logTestRate(day));
    }

    /** U, or NaN without an estimate. */
    public double undiagnosed(int day, double exponent) {
        return hasEstimate(day) ? caseRate(day) * Math.exp((exponent - 1) * logTestRate(day)) : Double.NaN;
    }

    /** D, or NaN when a window that it sums has no count at all. */
    public double diagnosed(int day) {
        for (int end = Math.max(day - settings.recoveryDays() + 1, settings.window() - 1); end < day; end++) {
            if (!counted[end]) {
                return Double.NaN;
            }
        }
        return Math.max(0, cumulative(day - 1) - cumulative(day - settings.recoveryDays()));
    }

    /** K, the running sum of the case rate, on the dates of the data; 0 before them. */
    public double cumulative(int day) {
        return day < 0 ? 0 : cumulative[day];
    }

    /** K(t - T): the diagnosed people who have had time to make antibodies. */
    public double confirmed(int day, double infectiousDays) {
        int whole = (int) infectiousDays;
        double part = infectiousDays - whole;
        return (1 - part) * cumulative(day - whole) + part * cumulative(day - whole - 1);
    }

    /** The sum of R over the days before each day, from day 0 to the last. Add S0 and {@link #confirmed} for seroprevalence. */
    public double[] recoveredBefore(double exponent, double infectiousDays) {
        double[] sums = new double[Math.max(0, lastDay() + 1)];
        double sum = 0;
        for (int day = firstDay(); day < lastDay(); day++) {
            if (addsRecoveries(day)) {
                double chance = Math.exp((1 - exponent) * logTestRate(day));
                sum += caseRate(day) / chance * recoveryRate(chance, infectiousDays);
            }
            sums[day + 1] = sum;
        }
        return sums;
    }

    /** R / U: the share of the undiagnosed who recover on a day, when each has the daily {@code chance} q of diagnosis. */
    public static double recoveryRate(double chance, double infectiousDays) {
        if (chance >= 1) {
            return 0;
        }
        // Above this chance the plain formula keeps 12 digits, and it is five times as fast.
        return chance
                / (chance > 1e-4
                        ? Math.exp(-infectiousDays * Math.log(1 - chance)) - 1
                        : Math.expm1(-infectiousDays * Math.log1p(-chance)));
    }

    private static void interpolate(double[] values) {
        int known = -1;
        for (int i = 0; i < values.length; i++) {
            if (Double.isNaN(values[i])) {
                continue;
            }
            for (int gap = known + 1; known >= 0 && gap < i; gap++) {
                values[gap] = values[known] + (values[i] - values[known]) * (gap - known) / (i - known);
            }
            known = i;
        }
    }
}
