package org.undercount.core.repair;

import org.undercount.core.Finding;

/** The last periods of a series, when their reports have not come in yet. Left in, they would look like a fall. */
final class SilentEnd {
    /** Zeros are suspect where at least this many were to be expected. */
    private static final double EXPECTED = 20;
    /** A period with less than this share of its weekday's tests is incomplete. */
    private static final double INCOMPLETE = 0.25;
    /** Fewer tests than this vary too much to call a period incomplete. */
    private static final double STEADY = 100;

    private SilentEnd() {}

    static void repair(Ledger ledger) {
        int last = ledger.size() - 1;
        while (last >= 0 && ledger.isBlank(last)) {
            last--;
        }
        if (last < 0) {
            return;
        }
        int silent = last + 1;
        while (silent > 0 && (ledger.isSilent(silent - 1) || ledger.isBlank(silent - 1))) {
            silent--;
        }
        if (silent == 0 && !ledger.tests.isEmpty()) {
            ledger.endBefore(0);
            ledger.record(
                    Finding.Kind.UNREPORTED,
                    0,
                    "No test at all is reported for " + ledger.span(0, last) + ".",
                    "Left out.");
        } else if (silent <= last && stopsShort(ledger, ledger.volume(), silent, last)) {
            cut(ledger, silent, last, "Only zeros are reported for ");
        } else {
            int none = last + 1;
            while (none > 0 && ledger.positives.get(none - 1) == 0) {
                none--;
            }
            int thin = last + 1;
            while (thin > 0 && isIncomplete(ledger, thin - 1)) {
                thin--;
            }
            if (none <= last && positivesStopShort(ledger, none, last)) {
                cut(ledger, none, last, "Tests go on, but positives stop abruptly, for ");
            } else if (thin <= last) {
                cut(ledger, thin, last, "Under a quarter of the usual tests are reported for ");
            }
        }
    }

    private static boolean stopsShort(Ledger ledger, Column column, int first, int last) {
        // Cases can die out, so they must have been steady until then. Testing does not die out.
        int days = ledger.days(first, last);
        return column == ledger.tests
                ? Surroundings.of(ledger, first, last, column::get).before() * days >= EXPECTED
                : Surroundings.steady(ledger, first - 1, -1, column::get) * Math.min(days, Ledger.WEEK) >= EXPECTED;
    }

    private static boolean positivesStopShort(Ledger ledger, int first, int last) {
        double positivity = Surroundings.steady(ledger, first - 1, -1, ledger.positives::get)
                / Surroundings.mean(ledger, first - 1, -1, 2 * Ledger.WEEK, ledger.tests::get);
        return stopsShort(ledger, ledger.positives, first, last)
                && positivity * ledger.tests.sum(first, last) >= EXPECTED;
    }

    /** Comparing with both weeks before keeps a weekend, and a lasting drop that began over a week ago. */
    private static boolean isIncomplete(Ledger ledger, int period) {
        int weekAgo = ledger.weeksFrom(period, -1);
        int fortnightAgo = ledger.weeksFrom(period, -2);
        if (weekAgo < 0 || fortnightAgo < 0) {
            return false;
        }
        double usual = Math.min(ledger.tests.get(weekAgo), ledger.tests.get(fortnightAgo));
        // Positives without negatives are a fault of their own, which keeps the positives.
        return usual >= STEADY
                && ledger.tests.get(period) < INCOMPLETE * usual
                && !(ledger.tests.get(period) <= ledger.positives.get(period) && ledger.positives.get(period) > 0);
    }

    private static void cut(Ledger ledger, int first, int last, String what) {
        ledger.endBefore(first);
        ledger.record(
                Finding.Kind.UNREPORTED,
                first,
                what + ledger.span(first, last) + ", at the end of the data.",
                "Left out as not yet reported.");
    }
}
