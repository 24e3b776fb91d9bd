package org.undercount.io.table;

import java.time.LocalDate;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.undercount.core.InputException;
import org.undercount.core.Words;
import org.undercount.io.table.ReadSettings.DateOrder;

/** Settles what a table's dates leave open: the order of day and month, and how weeks are numbered. */
record DateReading(InputTable table, List<Entry> entries) {
    /** A spelling, and where it first stood. */
    record Entry(DateText date, String text, long row, int column) {}

    Dates.Resolved resolve(Optional<Weeks> impliedWeeks) {
        int[] days = new int[entries.size()];
        List<Entry> unordered = entries.stream()
                .filter(entry -> entry.date instanceof DateText.Unordered)
                .toList();
        List<Entry> numbered = entries.stream()
                .filter(entry -> entry.date instanceof DateText.Week)
                .toList();
        Order order = order(unordered);
        Weeks weeks = weeks(numbered, impliedWeeks);
        for (int i = 0; i < days.length; i++) {
            Entry entry = entries.get(i);
            LocalDate date = entry.date instanceof DateText.Day day
                    ? day.date()
                    : entry.date instanceof DateText.Week week
                            ? weeks.lastDay(week.year(), week.week())
                                    .orElseThrow(
                                            () -> error(
                                                    entry,
                                                    "is not a week: " + week.year() + " has 52 " + weeks
                                                            + " weeks. Correct it, or choose the numbering with --weeks iso or --weeks mmwr."))
                            : order.read(entry)
                                    .orElseThrow(() -> error(
                                            entry,
                                            "is not a date with the " + order.first + " first, as "
                                                    + (table.settings()
                                                                    .dateOrder()
                                                                    .isPresent()
                                                            ? "--date-order says"
                                                            : "the other dates have it")
                                                    + ". Correct it, or give another --date-order."));
            if (date.getYear() < Limits.FIRST_YEAR || date.getYear() > Limits.LAST_YEAR) {
                throw error(
                        entry,
                        "is in the year " + date.getYear() + ". Correct it: dates must lie from " + Limits.FIRST_YEAR
                                + " to " + Limits.LAST_YEAR + ".");
            }
            days[i] = (int) date.toEpochDay();
        }
        checkRange(days);
        if (!numbered.isEmpty() && numbered.size() < entries.size()) {
            return new Dates.Resolved(
                    days,
                    false,
                    "days and " + weeks + " weeks" + (unordered.isEmpty() ? "" : ", " + order.first + " first"));
        }
        return new Dates.Resolved(
                days,
                !numbered.isEmpty(),
                !numbered.isEmpty() ? weeks + " weeks" : unordered.isEmpty() ? "" : order.first + "-first dates");
    }

    private enum Order {
        DMY("day"),
        MDY("month"),
        YMD("year");

        final String first;

        Order(String first) {
            this.first = first;
        }

        Optional<LocalDate> read(Entry entry) {
            DateText.Unordered date = (DateText.Unordered) entry.date;
            return switch (this) {
                case DMY -> DateSpellings.day(date.year(), date.second(), date.first());
                case MDY -> DateSpellings.day(date.year(), date.first(), date.second());
                case YMD ->
                    date.shortYear()
                            ? DateSpellings.day(2000 + date.first(), date.second(), date.year() % 100)
                            : Optional.empty();
            };
        }

        long fits(List<Entry> dates) {
            return dates.stream().filter(entry -> read(entry).isPresent()).count();
        }

        /** The share of steps between the dates that are a day or a week; 0 where there are too few to tell. */
        double regularity(List<Entry> dates) {
            long[] days = dates.stream()
                    .flatMap(entry -> read(entry).stream())
                    .mapToLong(LocalDate::toEpochDay)
                    .sorted()
                    .distinct()
                    .toArray();
            return days.length < 3
                    ? 0
                    : IntStream.range(1, days.length)
                                    .filter(i -> days[i] - days[i - 1] == 1 || days[i] - days[i - 1] == 7)
                                    .count()
                            / (days.length - 1.0);
        }
    }

    private Order order(List<Entry> dates) {
        Optional<Order> given =
                table.settings().dateOrder().map(order -> order == DateOrder.DMY ? Order.DMY : Order.MDY);
        if (dates.isEmpty()
                || (given.isPresent() && (table.settings().main() || given.get().fits(dates) == dates.size()))) {
            return given.orElse(Order.DMY);
        }
        double dayFirst = Order.DMY.regularity(dates);
        double monthFirst = Order.MDY.regularity(dates);
        if (Order.YMD.fits(dates) == dates.size()
                && Order.YMD.regularity(dates) > Math.max(dayFirst, monthFirst) + 0.5) {
            return Order.YMD;
        }
        long lead = Order.DMY.fits(dates) - Order.MDY.fits(dates);
        if (lead != 0 || Order.DMY.fits(dates) < dates.size()) {
            return lead >= 0 ? Order.DMY : Order.MDY;
        }
        if (Math.abs(dayFirst - monthFirst) >= 0.5) {
            return dayFirst > monthFirst ? Order.DMY : Order.MDY;
        }
        for (Entry entry : dates) {
            // No country writes the month first with points.
            if (entry.date instanceof DateText.Unordered date && !date.dotted() && date.first() != date.second()) {
                throw error(
                        entry,
                        "can be " + Words.date(Order.DMY.read(entry).orElseThrow()) + " or "
                                + Words.date(Order.MDY.read(entry).orElseThrow())
                                + ", and the other dates do not settle it. Give --date-order dmy or --date-order mdy.");
            }
        }
        return Order.DMY;
    }

    private Weeks weeks(List<Entry> dates, Optional<Weeks> implied) {
        Optional<Weeks> stated = table.settings().weeks().or(() -> implied);
        if (dates.isEmpty() || stated.isPresent()) {
            return stated.orElse(Weeks.ISO);
        }
        List<DateText.Week> weeks =
                dates.stream().map(entry -> (DateText.Week) entry.date).toList();
        List<Weeks> possible = Stream.of(Weeks.values())
                .filter(system -> weeks.stream()
                        .allMatch(
                                week -> system.lastDay(week.year(), week.week()).isPresent()))
                .toList();
        if (possible.size() == 1) {
            return possible.get(0);
        }
        if (possible.isEmpty() || weeks.stream().allMatch(DateText.Week::iso)) {
            return Weeks.ISO;
        }
        throw error(
                dates.get(0),
                "can be an ISO week, from Monday, or an MMWR week, from Sunday. Give --weeks iso or --weeks mmwr.");
    }

    private void checkRange(int[] days) {
        int[] sorted = IntStream.of(days).sorted().toArray();
        if (days.length > 0 && sorted[days.length - 1] - sorted[0] > 365.25 * Limits.YEARS) {
            int middle = sorted[(days.length - 1) / 2];
            int farthest = IntStream.range(0, days.length)
                    .boxed()
                    .max(Comparator.comparingInt(i -> Math.abs(days[i] - middle)))
                    .orElseThrow();
            throw error(
                    entries.get(farthest),
                    "makes the dates span more than " + Limits.YEARS + " years. Correct it, or split the file.");
        }
    }

    private InputException error(Entry entry, String problem) {
        return table.error(entry.row, entry.column, Text.quote(entry.text) + " " + problem);
    }
}
