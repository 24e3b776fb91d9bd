package org.undercount.core.tracking;

import java.time.LocalDate;

/** The model counts days from the epoch, so that regions and saved calibrations share one calendar. */
final class Days {
    private Days() {}

    static int of(LocalDate date) {
        return (int) date.toEpochDay();
    }
}
