package org.undercount.core.repair;

import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.undercount.core.Finding;

/** One report that holds many earlier days' counts. Unlike a surge it is over at once, and unlike a rhythm it does not recur. */
final class Backlogs {
    /** A lump is at least this many times the counts around it. */
    private static final double TOWERS = 3;
    /** The same at either end of the data, where one side is unknown. */
    private static final double TOWERS_AT_AN_END = 5;
    /** Smaller lumps, and any among under one count a day, may be real clusters of cases. */
    private static final double LEAST_EXCESS = 30;
    /** A lump goes back until it adds no more than half to the counts. */
    private static final double DILUTION = 2;
    /** A lump this many times all that came before cannot belong to the days in the file. */
    private static final double OUT_OF_REACH = 10;

    private Backlogs() {}

    static void repair(Ledger ledger, Column column) {
        for (int i = 0; i < ledger.size(); i++) {
            if (column.get(i) > LEAST_EXCESS
                    && (towers(ledger, column, i) || (column == ledger.positives && outrunTests(ledger, i)))) {
                // Two lumps in a row share one stretch, long enough for both.
                boolean pair = i + 1 < ledger.size() && towers(ledger, column, i + 1);
                double both = excess(column, i) + (pair ? excess(column, i + 1) : 0);
                int first = column.reachBack(i, DILUTION * both);
                repair(ledger, column, first, i);
                if (pair) {
                    repair(ledger, column, first, i + 1);
                }
            }
        }
    }

    private static boolean towers(Ledger ledger, Column column, int i) {
        int last = ledger.size() - 1;
        boolean daily = ledger.days(i) < Ledger.WEEK;
        double rate = column.perDay(i);
        if (i > 0 && i < last && TOWERS * Math.min(column.perDay(i - 1), column.perDay(i + 1)) > rate) {
            return false;
        }
        if (!daily && i == last) {
            // A new variant can multiply cases tenfold in a week, so only the next report can tell.
            return isMistypedEnd(ledger, column, i);
        }
        int side = daily ? Ledger.WEEK : 2;
        int from = Math.max(0, Math.min(i - side, last - 2 * side));
        int to = Math.min(last, from + 2 * side);
        double highest = 0;
        double second = 0;
        int seen = 0;
        for (int j = from; j <= to; j++) {
            if (j != i && column.has(j)) {
                second = Math.max(second, Math.min(highest, column.perDay(j)));
                highest = Math.max(highest, column.perDay(j));
                seen++;
            }
        }
        boolean atAnEnd = i == 0 || (daily && last - i < 3);
        // Passing over the highest neighbour finds a backlog that was cleared in two reports.
        double around =
                daily && !atAnEnd && !ledger.recurs(i, j -> TOWERS * column.perDay(j) > rate) ? second : highest;
        double expected = around * ledger.days(i);
        return seen > side
                && second >= 1
                && rate >= (atAnEnd ? TOWERS_AT_AN_END : TOWERS) * around
                && column.get(i) - expected >= LEAST_EXCESS + 3 * Math.sqrt(expected);
    }

    /** More positives than tests, when the tests are much as usual, can only be earlier days' positives. */
    private static boolean outrunTests(Ledger ledger, int i) {
        double tests = ledger.tests.get(i);
        return ledger.positives.get(i) > tests
                && 2 * tests >= ledger.tests.usual(i)
                && 1.25 * ledger.positives.usual(i) < tests
                && ledger.positives.sum(Math.max(0, i - 2 * Ledger.WEEK), i - 1) >= ledger.positives.get(i);
    }

    /** A digit too many in the last running total multiplies it by ten, and no fall follows to show it. */
    private static boolean isMistypedEnd(Ledger ledger, Column column, int i) {
        if (!ledger.fromTotals || i != ledger.size() - 1 || i < 2 * Ledger.WEEK) {
            return false;
        }
        double earlier = column.sum(0, i - 1);
        return column.get(i) > 5 * earlier && earlier > 5 * column.get(i - 1) && earlier > LEAST_EXCESS;
    }

    private static double excess(Column column, int i) {
        return column.get(i) - column.usual(i);
    }

    private static void repair(Ledger ledger, Column column, int first, int i) {
        double usual = column.usual(i);
        double excess = excess(column, i);
        if (excess < LEAST_EXCESS) {
            return;
        }
        String detail = Column.text(column.get(i)) + " " + column.name() + " are reported at once, where about "
                + Math.round(usual) + " were due.";

        double earlier = column.sum(first, i - 1);
        if (earlier < LEAST_EXCESS && ledger.days(first, i - 1) >= Ledger.WEEK) {
            // An outbreak, or mass testing, can begin with its largest day.
            return;
        }
        if (isMistypedEnd(ledger, column, i) || excess > OUT_OF_REACH * earlier) {
            column.erase(i, i);
            ledger.record(
                    Finding.Kind.BACKLOG,
                    i,
                    detail + " The days before cannot account for them: they are older than the data, or mistyped.",
                    "Treated as missing.");
            return;
        }
        if (column == ledger.positives) {
            moveTheirTests(ledger, first, i, excess);
        } else if (usual <= ledger.positives.get(i)) {
            return;
        }
        column.scale(first, i - 1, excess);
        column.set(i, usual);
        ledger.record(
                Finding.Kind.BACKLOG,
                i,
                detail,
                "Moved " + Column.text(excess) + " to " + ledger.span(first, i - 1) + ", in proportion.");
    }

    /** Late positives that were also counted as tests take those tests with them. */
    private static void moveTheirTests(Ledger ledger, int first, int i, double positives) {
        Column tests = ledger.tests;
        double moved = tests.round(Math.min(positives, tests.get(i) - tests.usual(i)));
        IntToDoubleFunction weight = j -> tests.has(j) ? ledger.positives.get(j) : 0;
        if (moved >= positives / 2 && IntStream.range(first, i).anyMatch(j -> weight.applyAsDouble(j) > 0)) {
            tests.add(first, i - 1, moved, weight);
            tests.set(i, tests.get(i) - moved);
        }
    }
}
