package org.undercount.core.repair;

import org.undercount.core.Finding;

/** Negative counts: a running total that was mistyped, was revised down, or started again. */
final class Falls {
    /** How many periods a wrong total may stand before it is put right. */
    private static final int REACH = 14;
    /** A revision goes back until it takes a tenth of the counts. */
    private static final double DILUTION = 10;
    /** Below this, even a fall to zero is a believable revision. */
    private static final double SMALL_FALL = 50;

    private Falls() {}

    static void repair(Ledger ledger, Column column) {
        double earlier = 0;
        int summed = 0;
        for (int i = 0; i < ledger.size(); i++) {
            if (column.get(i) < 0) {
                earlier += column.sum(summed, i - 1);
                summed = i;
                earlier += repair(ledger, column, i, earlier);
            }
        }
    }

    /** Returns what the periods before {@code i}, which hold {@code earlier}, gained. */
    private static double repair(Ledger ledger, Column column, int i, double earlier) {
        double fall = -column.get(i);
        double usual = column.usual(i);
        String detail = "The total of " + column.name() + " falls by " + Column.text(fall);
        int jump = matchingJump(ledger, column, i, usual, earlier);
        if (jump >= 0) {
            double both = column.get(jump) - fall;
            double kept = Math.min(
                    usual, column.round(both * usual / Math.max(Double.MIN_NORMAL, usual + column.usual(jump))));
            detail += ", and jumps by " + Column.text(column.get(jump)) + " on " + ledger.date(jump)
                    + ": a total was mistyped or withdrawn.";
            column.set(i, kept);
            column.set(jump, both - kept);
            ledger.record(Finding.Kind.NEGATIVE, i, detail, "Set the fall against the jump.");
            return jump < i ? -fall - kept : 0;
        }
        if (fall > earlier || (fall > earlier / 2 && fall > SMALL_FALL)) {
            column.erase(i, i);
            ledger.record(
                    Finding.Kind.NEGATIVE,
                    i,
                    detail + ", too much for a revision of the " + Column.text(earlier)
                            + " counted before: the total was mistyped or started again.",
                    "Treated as missing.");
            return 0;
        }
        // The period's own new cases are hidden in the fall, and were revised away with the rest.
        double kept = earlier >= 2 * (fall + usual) ? usual : 0;
        int first = column.reachBack(i, DILUTION * (fall + kept));
        column.scale(first, i - 1, -fall - kept);
        column.set(i, kept);
        ledger.record(
                Finding.Kind.NEGATIVE,
                i,
                detail + ": earlier counts were revised.",
                "Took " + Column.text(fall + kept) + " from " + ledger.span(first, i - 1) + ", in proportion.");
        return -fall - kept;
    }

    /** The period whose excess best matches what the fall lacks, or -1. One further off must match closely. */
    private static int matchingJump(Ledger ledger, Column column, int i, double usual, double earlier) {
        double fall = -column.get(i);
        int best = -1;
        double bestMismatch = Double.POSITIVE_INFINITY;
        for (int step = -1; step <= 1; step += 2) {
            int reports = 0;
            for (int j = i + step; j >= 0 && j < ledger.size() && reports < REACH; j += step) {
                if (!(column.get(j) > 0)) {
                    continue;
                }
                reports++;
                if (column.get(j) < fall) {
                    continue;
                }
                double match = (column.get(j) - column.usual(j)) / (fall + usual);
                boolean fits = reports == 1
                        ? match >= 0.5 || fall > 2 * usual || (fall > earlier / 2 && fall <= earlier)
                        : fall > 2 * usual && match >= 0.8 && match <= 1.25;
                if (fits && Math.abs(match - 1) < bestMismatch) {
                    best = j;
                    bestMismatch = Math.abs(match - 1);
                }
            }
        }
        return best;
    }
}
