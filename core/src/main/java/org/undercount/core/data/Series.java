package org.undercount.core.data;

import java.time.LocalDate;

/**
 * One region's new positives and tests on consecutive days, NaN where missing. The arrays are shared, never changed.
 *
 * @param reportingDays the usual length of a reporting period; above 1, the daily counts are even shares of a period's
 */
@SuppressWarnings("ArrayRecordComponent")
public record Series(Region region, LocalDate start, double[] positives, double[] tests, int reportingDays) {
    public int length() {
        return positives.length;
    }

    public LocalDate end() {
        return date(length() - 1);
    }

    public LocalDate date(int day) {
        return start.plusDays(day);
    }

    /** The index of a date, which may lie outside the arrays. */
    public int day(LocalDate date) {
        return (int) (date.toEpochDay() - start.toEpochDay());
    }
}
