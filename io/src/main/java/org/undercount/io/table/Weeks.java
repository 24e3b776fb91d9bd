package org.undercount.io.table;

import java.time.DayOfWeek;
import java.time.LocalDate;
import java.time.temporal.TemporalAdjusters;
import java.util.Optional;

/** A way to number the weeks of a year. In both, week 1 is the one that holds 4 January. */
public enum Weeks {
    ISO(DayOfWeek.MONDAY),
    MMWR(DayOfWeek.SUNDAY);

    private final DayOfWeek firstDay;

    Weeks(DayOfWeek firstDay) {
        this.firstDay = firstDay;
    }

    /** Empty when the year has no such week. */
    Optional<LocalDate> lastDay(int year, int week) {
        LocalDate last = start(year).plusDays(7L * week - 1);
        return week >= 1 && last.isBefore(start(year + 1)) ? Optional.of(last) : Optional.empty();
    }

    private LocalDate start(int year) {
        return LocalDate.of(year, 1, 4).with(TemporalAdjusters.previousOrSame(firstDay));
    }
}
