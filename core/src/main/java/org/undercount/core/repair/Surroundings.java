package org.undercount.core.repair;

import java.util.function.IntToDoubleFunction;

/**
 * The mean count for a day on each side of a stretch; NaN for a side with too few days. Means, unlike medians, hold
 * where reports come in lumps.
 */
record Surroundings(double before, double after) {
    private static final int LEAST_DAYS = 2 * Ledger.WEEK;

    /** Each side is a fortnight, or as long as the stretch if that is longer. */
    static Surroundings of(Ledger ledger, int first, int last, IntToDoubleFunction count) {
        int days = Math.max(LEAST_DAYS, ledger.days(first, last));
        return new Surroundings(mean(ledger, first - 1, -1, days, count), mean(ledger, last + 1, 1, days, count));
    }

    /** The mean over so many days, walking from a period in the direction of {@code step}. */
    static double mean(Ledger ledger, int from, int step, int days, IntToDoubleFunction count) {
        double sum = 0;
        int seen = 0;
        int walked = 0;
        for (int i = from; i >= 0 && i < ledger.size() && walked < days; i += step) {
            double value = count.applyAsDouble(i);
            walked += ledger.days(i);
            if (!Double.isNaN(value)) {
                sum += value;
                seen += ledger.days(i);
            }
        }
        return seen == 0 ? Double.NaN : sum / seen;
    }

    /** The count for a day that the two weeks on one side vouch for. One cluster of cases cannot raise it. */
    static double steady(Ledger ledger, int from, int step, IntToDoubleFunction count) {
        double near = mean(ledger, from, step, Ledger.WEEK, count);
        double far = 2 * mean(ledger, from, step, 2 * Ledger.WEEK, count) - near;
        // A count that falls towards the stretch is expected to go on falling.
        return near < far ? near * near / far : far;
    }

    /** The lower side, so that a rise or a fall across the stretch is not taken for a fault. */
    double lower() {
        return Double.isNaN(before) ? after : Double.isNaN(after) ? before : Math.min(before, after);
    }
}
