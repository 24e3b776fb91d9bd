package org.undercount.core.repair;

import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.undercount.core.Finding;

/** Zeros that stand for "no report", with or without a lump after them. */
final class Silences {
    /** Zeros for up to this many days, on the same weekdays as in other weeks, are a rhythm that a weekly mean absorbs. */
    private static final int LONG_WEEKEND = 3;
    /** Zeros are suspect where at least this many were to be expected. */
    private static final double EXPECTED = 20;
    /** The same for a few days, judged by a mean that may be several times a quiet weekday's count. */
    private static final double EXPECTED_IN_FEW_DAYS = 100;

    private final Ledger ledger;
    private final Column column;
    private final IntPredicate isZero;
    /** Whether the zeros are in every column, and not in the positives alone. */
    private final boolean throughout;

    private Silences(Ledger ledger, Column column, IntPredicate isZero, boolean throughout) {
        this.ledger = ledger;
        this.column = column;
        this.isZero = isZero;
        this.throughout = throughout;
    }

    static void repair(Ledger ledger) {
        new Silences(ledger, ledger.volume(), ledger::isSilent, true).repair();
        if (!ledger.tests.isEmpty()) {
            new Silences(ledger, ledger.positives, i -> ledger.positives.get(i) == 0, false).repair();
        }
    }

    private void repair() {
        int first = 0;
        boolean begun = false;
        for (int i = 0; i < ledger.size(); i++) {
            if (column.get(i) == 0 && isZero.test(i)) {
                continue;
            }
            if (column.get(i) > 0) {
                if (!begun && first == 0 && opensWithALump(i)) {
                    coverDaysBeforeTheFile(i);
                } else if (first < i) {
                    repair(begun ? first : Math.max(first, i - firstWait(i)), i, begun);
                }
                begun = true;
            }
            first = i + 1;
        }
    }

    /**
     * How many of the zeros before the first report count as silence: as many as come before the second one, or else, if
     * it is a lump, as many periods as it is worth.
     */
    private int firstWait(int report) {
        if (zerosAfter(report) > LONG_WEEKEND) {
            return zerosAfter(report);
        }
        double worth = column.perDay(report)
                / Surroundings.of(ledger, report, report, column::get).after();
        return column == ledger.tests && worth >= Ledger.WEEK ? (int) Math.min(report, worth - 1) : 0;
    }

    /** The zeros between a report and the next one, or 0 if there is no next one. */
    private int zerosAfter(int report) {
        int next = report + 1;
        while (next < ledger.size() && isZero.test(next)) {
            next++;
        }
        return next < ledger.size() ? next - report - 1 : 0;
    }

    /** Whether daily rows begin in the middle of the wait for a lump like the one after it. */
    private boolean opensWithALump(int report) {
        int wait = zerosAfter(report);
        if (!throughout || wait <= Math.max(LONG_WEEKEND, report) || ledger.days(0, report) != report + 1) {
            return false;
        }
        double next = column.get(report + wait + 1);
        return next >= EXPECTED && column.get(report) >= next / 2 && column.get(report) <= 2 * next;
    }

    private void coverDaysBeforeTheFile(int report) {
        String detail = "The first report, of " + Column.text(column.get(report)) + " " + column.name()
                + ", is a lump like the next one.";
        ledger.startEarlier(zerosAfter(report) - report);
        spread(0, report);
        ledger.record(Finding.Kind.UNREPORTED, report, detail, "Spread it over " + ledger.span(0, report) + ".");
    }

    private void repair(int first, int report, boolean begun) {
        int days = ledger.days(first, report - 1);
        boolean brief = days <= LONG_WEEKEND;
        if (days == 0 || (brief && (column.get(report) < EXPECTED || isRhythm(first, report)))) {
            return;
        }
        Surroundings around = Surroundings.of(ledger, first, report, column::get);
        double level = level(around, report, begun);
        double expected = level * days;
        if (!throughout) {
            double tested = ledger.tests.sum(first, report - 1)
                    / Surroundings.of(ledger, first, report, ledger.tests::get).lower();
            expected = tested < days ? level * tested : expected;
        }
        if (!(expected >= (brief && throughout ? EXPECTED_IN_FEW_DAYS : EXPECTED))) {
            return;
        }
        String detail = (throughout ? "Only zeros are" : "No positives are") + " reported for "
                + ledger.span(first, report - 1);
        if (column.get(report) >= level * (ledger.days(report) + days / 2.0)) {
            detail += ", and then " + Column.text(column.get(report)) + " " + column.name() + " at once.";
            spread(first, report);
            ledger.record(Finding.Kind.UNREPORTED, report, detail, "Spread the lump over those days.");
        } else if (begun && !brief && isAbrupt(first, report, level)) {
            ledger.positives.erase(first, report - 1);
            column.erase(first, report - 1);
            ledger.record(
                    Finding.Kind.UNREPORTED,
                    first,
                    detail + ", where about " + Math.round(expected) + " " + column.name()
                            + " were due, and no later report makes up for it.",
                    "Treated as missing.");
        }
    }

    /** Tests do not stop by themselves. Positives do, between seasons, but they thin out first and return slowly. */
    private boolean isAbrupt(int first, int report, double level) {
        double steady = column == ledger.tests
                ? level
                : Math.min(
                        Surroundings.steady(ledger, first - 1, -1, column::get),
                        Surroundings.steady(ledger, report, 1, column::get));
        return steady * Math.min(ledger.days(first, report - 1), Ledger.WEEK) >= 2 * EXPECTED;
    }

    /** The days after the last lump of a series may hold only zeros because the next lump is not due yet. */
    private double level(Surroundings around, int report, boolean begun) {
        if (!begun) {
            return around.after();
        }
        return ledger.lastDay(ledger.size() - 1) - ledger.lastDay(report) < Ledger.WEEK
                ? around.before()
                : around.lower();
    }

    /** Positives follow the tests where those show the days' rhythm. */
    private void spread(int first, int report) {
        Column tests = ledger.tests;
        if (column == tests) {
            tests.level(first, report, tests.get(report));
        }
        if (!ledger.positives.has(report)) {
            return;
        }
        boolean tested = IntStream.rangeClosed(first, report).allMatch(i -> tests.get(i) > 0)
                && tests.sum(first, report - 1) >= tests.get(report) / 4;
        ledger.positives.share(first, report, ledger.positives.get(report), tested ? tests::get : ledger::days);
    }

    private boolean isRhythm(int first, int report) {
        for (int i = first; i < report; i++) {
            if (!ledger.recurs(i, isZero)) {
                return false;
            }
        }
        return true;
    }
}
