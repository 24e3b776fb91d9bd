package org.undercount.io.read;

import java.time.DayOfWeek;
import java.time.LocalDate;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.undercount.core.InputException;
import org.undercount.core.Words;
import org.undercount.io.table.Dates;
import org.undercount.io.table.InputTable;
import org.undercount.io.table.Text;

/** Works out which days each row's new counts cover, from the spacing of the dates. */
final class Periods {
    private enum Rule {
        BY_SPACING,
        DAY,
        WEEK,
        SINCE_LAST
    }

    private final Rule rule;
    private final boolean firstDays;
    private final boolean mostlyWeekly;
    private final boolean byMonth;

    /** Each row's period; a length of 0 marks a blank row that another's period covers. */
    @SuppressWarnings("ArrayRecordComponent")
    record Spans(int[] lastDay, int[] days) {}

    /**
     * Looks at the whole file, and refuses a spacing that it cannot explain.
     *
     * @param period the value of {@code --period}
     * @param anySpacing whether the counts hold for any spacing, as running totals and a line list do
     */
    Periods(
            InputTable table,
            String dateName,
            Dates.Resolved dates,
            List<DatedCounts> all,
            Optional<String> period,
            boolean anySpacing) {
        long[] gaps = new long[9];
        for (DatedCounts counts : all) {
            for (int i = 1; i < counts.day().length; i++) {
                int gap = counts.day()[i] - counts.day()[i - 1];
                gaps[gap <= 7 ? gap : gap % 7 == 0 ? 0 : 8]++;
            }
        }
        long count = Arrays.stream(gaps).sum();
        mostlyWeekly = (gaps[7] > 0 || Dates.namesWeeks(dateName)) && gaps[7] + gaps[0] >= 0.8 * count;
        boolean monthly = count > 1 && gaps[1] == 0 && gaps[7] == 0;
        boolean monthStarts = monthly && every(dates, date -> date.getDayOfMonth() == 1);
        boolean months =
                monthStarts || (monthly && every(dates, date -> date.plusDays(1).getDayOfMonth() == 1));
        String key = Text.key(dateName);
        firstDays = !dates.weekly()
                && (UsualNames.FIRST_DAY.matcher(key).find()
                        || (monthStarts && !anySpacing)
                        || (Dates.namesWeeks(dateName)
                                && !key.contains("end")
                                && every(dates, date -> date.getDayOfWeek() == DayOfWeek.MONDAY)));
        rule = period.map(text -> Rule.valueOf(text.toUpperCase(Locale.ROOT).replace('-', '_')))
                .orElse(dates.weekly() ? Rule.WEEK : Rule.BY_SPACING);
        byMonth = months && rule == Rule.BY_SPACING && !anySpacing;
        if (rule == Rule.WEEK && 2 * gaps[1] > count) {
            throw new InputException(
                    table.name()
                            + " has rows for consecutive days, so they cannot each cover a week. Leave out --period, or give daily counts in place of rolling sums.");
        }
        if (rule == Rule.BY_SPACING
                && !anySpacing
                && !months
                && !mostlyWeekly
                && count > 2
                && 4 * (gaps[1] + gaps[7]) < count) {
            throw new InputException(
                    table.name()
                            + " has rows that are neither a day nor a week apart. Say what each one covers, with --period day, --period week or --period since-last.");
        }
    }

    boolean datesAreFirstDays() {
        return firstDays;
    }

    Spans of(DatedCounts counts) {
        int size = counts.day().length;
        if (rule == Rule.BY_SPACING && counts.statedDays().length == 0 && isEveryDay(counts)) {
            int[] days = new int[size];
            Arrays.fill(days, 1);
            return new Spans(counts.day(), days);
        }
        if (counts.statedDays().length > 0 || byMonth) {
            int[] days = byMonth
                    ? IntStream.of(counts.day())
                            .map(day -> LocalDate.ofEpochDay(day).lengthOfMonth())
                            .toArray()
                    : counts.statedDays();
            return spans(counts, days);
        }
        // A period that starts on its date is one that ends on it, with time running backwards.
        int[] rows = new int[size];
        Arrays.setAll(rows, i -> firstDays ? size - 1 - i : i);
        int[] days = new int[size];
        measure(counts, rows, days);
        int[] filled = IntStream.of(rows).filter(row -> !counts.isBlank(row)).toArray();
        if (filled.length < size && rule == Rule.BY_SPACING) {
            measure(counts, filled, days);
            for (int i = size - 1, reach = Integer.MAX_VALUE; i >= 0; i--) {
                int time = time(counts, rows[i]);
                days[rows[i]] = time > reach && counts.isBlank(rows[i]) ? 0 : days[rows[i]];
                reach = days[rows[i]] == 0 ? reach : time - days[rows[i]];
            }
        }
        return spans(counts, days);
    }

    private Spans spans(DatedCounts counts, int[] days) {
        int[] last = counts.day().clone();
        for (int i = 0, before = Integer.MIN_VALUE; i < last.length; i++) {
            if (days[i] == 0) {
                continue;
            }
            last[i] += firstDays ? days[i] - 1 : 0;
            if (last[i] - days[i] < before) {
                throw new InputException("The period of " + Words.count(days[i], "day") + " dated "
                        + LocalDate.ofEpochDay(counts.day()[i]) + " in "
                        + counts.region().name() + " overlaps the one before. Correct the date or the number of days.");
            }
            before = last[i];
        }
        return new Spans(last, days);
    }

    private int time(DatedCounts counts, int row) {
        return firstDays ? -counts.day()[row] : counts.day()[row];
    }

    /** Lengthens the periods of these rows to what their spacing shows. */
    private void measure(DatedCounts counts, int[] rows, int[] days) {
        int[] gaps = new int[rows.length];
        for (int i = 0; i < rows.length; i++) {
            gaps[i] = i == 0 ? Integer.MAX_VALUE : time(counts, rows[i]) - time(counts, rows[i - 1]);
            int length = rule == Rule.WEEK ? Math.min(7, gaps[i]) : rule == Rule.SINCE_LAST && i > 0 ? gaps[i] : 1;
            days[rows[i]] = Math.max(days[rows[i]], length);
        }
        if (rule == Rule.SINCE_LAST && rows.length > 1) {
            days[rows[0]] = gaps[1];
        }
        int start = 0;
        for (int end = 1; rule == Rule.BY_SPACING && end <= rows.length; end++) {
            if (end == rows.length || !isWeekLike(gaps[end])) {
                if (end - start > 1 || rows.length == 1) {
                    markWeeks(counts.second(), rows, gaps, start, end, days);
                }
                start = end;
            }
        }
    }

    /** Among daily rows, one gap of a week is more often six missing days, unless the count after it is a week's. */
    private void markWeeks(double[] tests, int[] rows, int[] gaps, int start, int end, int[] days) {
        long sevens =
                Arrays.stream(gaps, start + 1, end).filter(gap -> gap == 7).count();
        boolean whole = end - start == rows.length;
        boolean lump = sevens == 1
                && end - start == 2
                && tests[rows[start + 1]] > 3.5 * tests[rows[start]]
                && tests[rows[start]] >= 20
                && (end == rows.length || tests[rows[start + 1]] > 3.5 * tests[rows[end]]);
        if (sevens < 2 && !lump && !(whole && mostlyWeekly)) {
            return;
        }
        for (int i = start + 1; i < end; i++) {
            // A holiday moves one report by a day or two, and the next is back in step.
            boolean moved =
                    gaps[i] <= 9 && (gaps[i - 1] == 14 - gaps[i] || (i + 1 < end && gaps[i + 1] == 14 - gaps[i]));
            days[rows[i]] = Math.max(days[rows[i]], moved ? gaps[i] : Math.min(7, gaps[i]));
        }
        int longest = Math.min(7, gaps[start]);
        if (start == 0 || !(tests[rows[start]] < tests[rows[start + 1]] / 7 * Math.sqrt(longest))) {
            days[rows[start]] = Math.max(days[rows[start]], longest);
        }
    }

    private static boolean isEveryDay(DatedCounts counts) {
        int size = counts.day().length;
        for (int row = 0; row < size; row++) {
            if (counts.isBlank(row)) {
                return false;
            }
        }
        return size > 1 && counts.day()[size - 1] - counts.day()[0] == size - 1;
    }

    private static boolean isWeekLike(int gap) {
        return gap % 7 == 0 || (gap >= 5 && gap <= 9);
    }

    private static boolean every(Dates.Resolved dates, Predicate<LocalDate> test) {
        return IntStream.range(0, dates.days().length).mapToObj(dates::date).allMatch(test);
    }
}
