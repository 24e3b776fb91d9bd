package org.undercount.core.repair;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntPredicate;
import org.undercount.core.Finding;
import org.undercount.core.Words;
import org.undercount.core.data.ReportedSeries;

/** The working copy of a series that the rules change, with the faults found so far. */
final class Ledger {
    static final int WEEK = 7;

    final Column positives;
    final Column tests;
    final boolean fromTotals;
    private final int[] lastDay;
    private final int[] days;
    private final List<Fault> faults = new ArrayList<>();
    private final int[] causes;
    private int size;

    Ledger(ReportedSeries reported) {
        lastDay = reported.lastDay();
        days = reported.days().clone();
        size = reported.size();
        causes = new int[size];
        fromTotals = reported.fromTotals();
        positives = new Column("positives", reported.positives().clone(), this);
        tests = new Column("tests", reported.tests().clone(), this);
    }

    int size() {
        return size;
    }

    /** Leaves out this period and all after it. */
    void endBefore(int period) {
        while (size > period) {
            touch(--size);
        }
    }

    int days(int period) {
        return days[period];
    }

    /** The days that the periods from {@code first} to {@code last} cover. */
    int days(int first, int last) {
        int sum = 0;
        for (int i = first; i <= last; i++) {
            sum += days[i];
        }
        return sum;
    }

    int firstDay(int period) {
        return lastDay[period] - days[period] + 1;
    }

    int lastDay(int period) {
        return lastDay[period];
    }

    LocalDate date(int period) {
        return LocalDate.ofEpochDay(lastDay[period]);
    }

    /** Makes a period start on the day after the one before it. */
    void closeGapBefore(int period) {
        days[period] = lastDay[period] - lastDay[period - 1];
        touch(period);
    }

    void startEarlier(int extraDays) {
        days[0] += extraDays;
        touch(0);
    }

    /** The period of the same length that ends so many weeks later, or -1. */
    int weeksFrom(int period, int weeks) {
        int reach = WEEK * Math.abs(weeks);
        int found = Arrays.binarySearch(
                lastDay,
                Math.max(0, period - reach),
                Math.min(size, period + reach + 1),
                lastDay[period] + WEEK * weeks);
        return found >= 0 && days[found] == days[period] ? found : -1;
    }

    /** Whether something holds on a period's weekday in at least half of the two weeks either side. */
    boolean recurs(int period, IntPredicate holds) {
        int seen = 0;
        int held = 0;
        for (int weeks = -2; weeks <= 2; weeks++) {
            int other = weeksFrom(period, weeks);
            if (weeks != 0 && other >= 0) {
                seen++;
                held += holds.test(other) ? 1 : 0;
            }
        }
        return held > 0 && 2 * held >= seen;
    }

    boolean isBlank(int period) {
        return !positives.has(period) && !tests.has(period);
    }

    /** Whether a period has neither tests nor positives, and says so with a zero. */
    boolean isSilent(int period) {
        return !(tests.get(period) > 0)
                && !(positives.get(period) > 0)
                && (tests.get(period) == 0 || (positives.get(period) == 0 && tests.isEmpty()));
    }

    /** The column that best shows whether a report came: tests, where the file has any. */
    Column volume() {
        return tests.isEmpty() ? positives : tests;
    }

    /** "the 5 days from 2021-02-09 to 2021-02-13", or the date of a single day. */
    String span(int first, int last) {
        return spanOfDays(firstDay(first), lastDay[last]);
    }

    static String spanOfDays(int from, int to) {
        return from == to
                ? LocalDate.ofEpochDay(to).toString()
                : "the " + Words.count(to - from + 1, "day") + " from " + LocalDate.ofEpochDay(from) + " to "
                        + LocalDate.ofEpochDay(to);
    }

    void touch(int period) {
        causes[period] = faults.size();
    }

    /** Records the fault behind all changes since the last one. */
    void record(Finding.Kind kind, int period, String detail, String action) {
        faults.add(new Fault(kind, period, detail, action));
    }

    /** The last fault whose repair changed a period. */
    Fault cause(int period) {
        return faults.get(causes[period]);
    }

    List<Fault> faults() {
        return faults;
    }
}
