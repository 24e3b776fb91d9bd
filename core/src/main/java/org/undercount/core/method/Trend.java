package org.undercount.core.method;

import java.time.LocalDate;
import org.undercount.core.Interval;
import org.undercount.core.data.Series;

/** The change in a method's measure of current infection. Dates are those of the newest data used. */
public interface Trend {
    /** The measure whose change this is. */
    Measure measure();

    /** The days that the method averages over, so that reported counts can be compared over the same ones. */
    int window();

    /** How many days the estimate lies before the newest data that it uses. */
    int lag();

    /** The measure on a date over that {@code days} earlier, minus 1, with counting noise in the bounds; or NONE. */
    Interval change(Series series, LocalDate date, int days);

    /** The median of {@link #change}, for callers that want many and no bounds. */
    default double medianChange(Series series, LocalDate date, int days) {
        return change(series, date, days).median();
    }
}
