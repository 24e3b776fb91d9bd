package org.undercount.core.repair;

import org.undercount.core.Finding;

/** Periods with no more tests than positives: the negative results came on another day, or never. */
final class LateNegatives {
    /** All tests of a stretch may be positive by chance, unless that chance is under one in ten million. */
    private static final double LOG_ODDS = 16;
    /** So many positives without a negative, and with none nearby, mean that only positives are counted. */
    private static final double ONLY_POSITIVES = 20;
    /** The share of the absent negatives that a report must make up for. */
    private static final double CATCH_UP = 1 / 3.0;

    private static final int REACH = 3;

    private final Ledger ledger;
    private final Column positives;
    private final Column tests;

    private LateNegatives(Ledger ledger) {
        this.ledger = ledger;
        positives = ledger.positives;
        tests = ledger.tests;
    }

    static void repair(Ledger ledger) {
        new LateNegatives(ledger).repair();
    }

    private void repair() {
        int i = 0;
        while (i < ledger.size()) {
            int end = i;
            if (negatives(i) <= 0 && positives.get(i) > 0) {
                while (end + 1 < ledger.size() && negatives(end + 1) <= 0) {
                    end++;
                }
                repair(withZerosBefore(i), end);
            }
            i = end + 1;
        }
    }

    /** Days with no positives belong to the stretch too, unless testing had not begun. */
    private int withZerosBefore(int period) {
        int first = period;
        while (first > 0 && tests.get(first - 1) == 0 && positives.get(first - 1) == 0) {
            first--;
        }
        return first > 0 && negatives(first - 1) > 0 ? first : period;
    }

    private double negatives(int period) {
        return tests.get(period) - positives.get(period);
    }

    private void repair(int first, int last) {
        double found = positives.sum(first, last);
        double lacking = found - tests.sum(first, last);
        double level = level(first, last);
        if (lacking <= 0 && couldBeChance(first, last, found, level)) {
            return;
        }
        int shown = first;
        while (lacking > 0 ? !(negatives(shown) < 0) : positives.get(shown) == 0) {
            shown++;
        }
        Finding.Kind kind = lacking > 0 ? Finding.Kind.POSITIVES_EXCEED_TESTS : Finding.Kind.NO_NEGATIVES;
        String detail = Column.text(found) + " positives in " + Column.text(found - lacking)
                + " tests are reported for " + ledger.span(first, last) + ".";
        int report = catchUp(first, last, level, lacking);
        if (report < 0) {
            tests.erase(first, last);
            ledger.record(
                    kind,
                    shown,
                    detail + " No report nearby holds the other tests.",
                    "Kept the positives, and treated the tests as missing.");
            return;
        }
        double pool = negatives(report) - lacking;
        double kept = tests.round(pool * ledger.days(report) / (ledger.days(report) + ledger.days(first, last)));
        tests.set(report, positives.get(report) + kept);
        tests.level(first, last, pool - kept);
        for (int i = first; i <= last; i++) {
            tests.set(i, tests.get(i) + positives.get(i));
        }
        ledger.record(
                kind,
                shown,
                detail + " The other tests came on " + ledger.date(report) + ".",
                "Shared out that report's negatives.");
    }

    /** The negatives of a day nearby, leaving aside the report after the stretch and sides that have none. */
    private double level(int first, int last) {
        Surroundings around =
                Surroundings.of(ledger, first, Math.min(last + 1, ledger.size() - 1), i -> Math.max(0, negatives(i)));
        double level = around.lower() > 0 ? around.lower() : around.before() > 0 ? around.before() : around.after();
        return level > 0 ? level : 0;
    }

    private boolean couldBeChance(int first, int last, double found, double level) {
        if (level == 0) {
            return found < ONLY_POSITIVES;
        }
        Surroundings around = Surroundings.of(ledger, first, last, positives::get);
        double nearby = Math.max(found / ledger.days(first, last), around.lower() > 0 ? around.lower() : 0);
        return found * StrictMath.log1p(level / nearby) < LOG_ODDS;
    }

    /** The negatives due in a period, which are fewer on a quiet weekday. */
    private double due(int period, double level) {
        double usual = tests.usual(period) - positives.usual(period);
        return Math.min(level * ledger.days(period), usual > 0 ? usual : Double.POSITIVE_INFINITY);
    }

    /** The report that holds the absent negatives, or -1: the next one if it can, or else the largest nearby. */
    private int catchUp(int first, int last, double level, double lacking) {
        double absent = lacking;
        for (int i = first; i <= last; i++) {
            absent += due(i, level);
        }
        double needed = Math.max(CATCH_UP * absent, Double.MIN_NORMAL);
        int best = -1;
        double most = 0;
        for (int j = Math.max(0, first - 1); j <= Math.min(ledger.size() - 1, last + REACH); j++) {
            double excess = negatives(j) - due(j, level);
            // Negatives must be left for every period, or the fault would only have moved.
            if (negatives(j) - lacking < ledger.days(first, last) + ledger.days(j)) {
                continue;
            }
            if (j == last + 1 && excess >= needed) {
                return j;
            }
            if (excess >= 2 * needed && excess > most && level > 0) {
                best = j;
                most = excess;
            }
        }
        return best;
    }
}
