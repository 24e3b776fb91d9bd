package org.undercount.core.tracking;

/** The model counts days from the epoch, so that regions and saved calibrations share one calendar. */
final class Days {
    private Days() {}

    static int of(LocalDate date) {
        return (int) date.toEpochDay();
    }
}
