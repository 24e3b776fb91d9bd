package org.undercount.io.table;

import java.time.LocalDate;

/** What a date's text says by itself, before the rest of its column settles what it leaves open. */
sealed interface DateText {
    /** Excel's day 0, which allows for its 29 February 1900. */
    LocalDate SERIAL_ZERO = LocalDate.of(1899, 12, 30);

    record Day(LocalDate date) implements DateText {}

    /** Day and month in an order not yet known, as in 03/04/2022. */
    record Unordered(int first, int second, int year, boolean shortYear, boolean dotted) implements DateText {}

    /** A numbered week; {@code iso} when written in the standard's form, 2021-W05. */
    record Week(int year, int week, boolean iso) implements DateText {}
}
