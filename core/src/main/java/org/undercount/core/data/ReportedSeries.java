package org.undercount.core.data;

import java.time.LocalDate;
import java.util.Arrays;

/**
 * One region's new counts by reporting period, in date order and without overlap. A day that no period covers is
 * missing, and so is a NaN. Before repair a count may be negative.
 *
 * @param lastDay each period's last day, as {@link LocalDate#toEpochDay}
 * @param days each period's length: 1 for daily rows, 7 for weekly ones, and more across a gap in running totals
 * @param fromTotals whether the counts are differences of running totals
 */
@SuppressWarnings("ArrayRecordComponent")
public record ReportedSeries(
        Region region, int[] lastDay, int[] days, double[] positives, double[] tests, boolean fromTotals) {
    public int size() {
        return lastDay.length;
    }

    /** Spreads each period evenly over its days. There must be at least one period. */
    public Series daily() {
        int first = lastDay[0] - days[0] + 1;
        double[] dailyPositives = new double[lastDay[size() - 1] - first + 1];
        Arrays.fill(dailyPositives, Double.NaN);
        double[] dailyTests = dailyPositives.clone();
        for (int i = 0; i < size(); i++) {
            int end = lastDay[i] - first + 1;
            Arrays.fill(dailyPositives, end - days[i], end, positives[i] / days[i]);
            Arrays.fill(dailyTests, end - days[i], end, tests[i] / days[i]);
        }
        int[] lengths = days.clone();
        Arrays.sort(lengths);
        return new Series(region, LocalDate.ofEpochDay(first), dailyPositives, dailyTests, lengths[(size() - 1) / 2]);
    }
}
