package org.undercount.core.repair;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import org.undercount.core.Finding;
import org.undercount.core.data.ReportedSeries;

/** Lists the days that the file has no count for. They stay missing, since every method passes over such days. */
final class Missing {
    private static final String PASSED_OVER = "Left missing, not taken as zero.";

    private Missing() {}

    /** The ledger tells which gaps repair has filled; those have findings of their own. */
    static List<Finding> in(ReportedSeries reported, Ledger ledger) {
        List<Finding> findings = new ArrayList<>();
        String region = reported.region().id();
        String open = "";
        int since = 0;
        int reached = reported.size() == 0 ? 0 : ledger.firstDay(0) - 1;
        for (int i = 0; i <= reported.size(); i++) {
            boolean more = i < reported.size();
            // Each period is preceded by a gap, which is mostly empty.
            for (int part = more && ledger.firstDay(i) > reached + 1 ? 0 : 1; part < 2; part++) {
                String lacks = !more ? "" : part == 0 ? "counts" : lacks(reported, ledger, i);
                if (!lacks.equals(open)) {
                    if (!open.isEmpty()) {
                        findings.add(new Finding(
                                region,
                                LocalDate.ofEpochDay(since),
                                Finding.Kind.MISSING,
                                "The file has no " + open + " for " + Ledger.spanOfDays(since, reached) + ".",
                                PASSED_OVER));
                    }
                    open = lacks;
                    since = reached + 1;
                }
                reached = !more ? reached : part == 0 ? ledger.firstDay(i) - 1 : ledger.lastDay(i);
            }
            if (more && spansMissingTotals(reported, i)) {
                int last = reported.lastDay()[i];
                int first = last - reported.days()[i] + 1;
                findings.add(new Finding(
                        region,
                        LocalDate.ofEpochDay(first),
                        Finding.Kind.MISSING,
                        "The file has no running total between " + LocalDate.ofEpochDay(first - 1L) + " and "
                                + LocalDate.ofEpochDay(last) + ".",
                        "Took the rise as one period of " + reported.days()[i] + " days."));
            }
        }
        return findings;
    }

    private static String lacks(ReportedSeries reported, Ledger ledger, int i) {
        boolean positives = Double.isNaN(reported.positives()[i]) && !ledger.positives.has(i);
        boolean tests = Double.isNaN(reported.tests()[i]) && !ledger.tests.has(i);
        return positives && tests ? "counts" : positives ? "positives" : tests ? "tests" : "";
    }

    /** A period as long as a neighbour is the reporting rhythm, and no gap. */
    private static boolean spansMissingTotals(ReportedSeries reported, int i) {
        int[] days = reported.days();
        return reported.fromTotals()
                && i > 0
                && days[i] > days[i - 1]
                && (i + 1 == days.length || days[i] != days[i + 1]);
    }
}
