package org.undercount.core.repair;

import org.undercount.core.Finding;

/** Days without a report whose counts came with the next one, as when a file has no rows for weekends. */
final class Gaps {
    /** The least multiple of the busiest day nearby that shows a catch-up, however short the gap. */
    private static final double LEAST_RISE = 1.75;

    private static final double LEAST_EXCESS = 20;
    private static final int NEIGHBOURS = 6;

    private Gaps() {}

    static void repair(Ledger ledger) {
        Column volume = ledger.volume();
        int previous = -1;
        for (int i = 0; i < ledger.size(); i++) {
            if (ledger.isBlank(i)) {
                continue;
            }
            int gap = previous < 0 ? 0 : ledger.firstDay(i) - ledger.lastDay(previous) - 1;
            if (gap > 0 && catchesUp(ledger, volume, i, gap)) {
                String detail = "Nothing is reported for "
                        + Ledger.spanOfDays(ledger.lastDay(previous) + 1, ledger.firstDay(i) - 1)
                        + ", and the next report, of " + Column.text(volume.get(i)) + " " + volume.name()
                        + ", makes up for it.";
                for (int j = previous + 1; j <= i; j++) {
                    ledger.closeGapBefore(j);
                }
                for (Column column : new Column[] {ledger.positives, ledger.tests}) {
                    if (column.has(i)) {
                        column.level(previous + 1, i, column.get(i));
                    }
                }
                ledger.record(Finding.Kind.MISSING, i, detail, "Spread that report over the gap.");
            }
            previous = i;
        }
    }

    private static boolean catchesUp(Ledger ledger, Column volume, int i, int gap) {
        double busiest = 0;
        int seen = 0;
        for (int j = Math.max(1, i - NEIGHBOURS); j <= Math.min(ledger.size() - 1, i + NEIGHBOURS); j++) {
            boolean followsGap = ledger.isBlank(j - 1) || ledger.firstDay(j) > ledger.lastDay(j - 1) + 1;
            if (!followsGap && volume.has(j)) {
                busiest = Math.max(busiest, volume.perDay(j));
                seen++;
            }
        }
        double own = busiest * ledger.days(i);
        return seen >= 3
                && own > 0
                && volume.get(i) >= Math.max(LEAST_RISE * own, own + busiest * gap / 2)
                && volume.get(i) - own >= LEAST_EXCESS + 3 * Math.sqrt(own);
    }
}
