package org.undercount.core.repair;

import org.undercount.core.data.ReportedSeries;

/**
 * Finds what reporting did to one region's counts, and undoes it. Counts move between periods, so totals hold; a count
 * that cannot be true and that nothing accounts for becomes missing. docs/findings.md gives each rule's reason.
 */
public final class Repair {
    /** One repair can uncover another, but real series settle in a few rounds. */
    private static final int MOST_ROUNDS = 50;

    private Repair() {}

    /** With {@code change} false the faults are listed and the counts stay as they are. */
    public static Repaired apply(ReportedSeries reported, boolean change) {
        Ledger ledger = new Ledger(reported);
        // The rules look at nothing but the counts, so stopping when none applies makes repair idempotent.
        for (int round = 0; round < MOST_ROUNDS; round++) {
            int known = ledger.faults().size();
            Falls.repair(ledger, ledger.positives);
            Falls.repair(ledger, ledger.tests);
            SilentEnd.repair(ledger);
            Gaps.repair(ledger);
            Silences.repair(ledger);
            Backlogs.repair(ledger, ledger.positives);
            LateNegatives.repair(ledger);
            Backlogs.repair(ledger, ledger.tests);
            if (ledger.faults().size() == known) {
                break;
            }
        }
        return new Account(reported, ledger).close(change);
    }
}
