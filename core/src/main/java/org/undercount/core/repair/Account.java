package org.undercount.core.repair;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.StringJoiner;
import org.undercount.core.Finding;
import org.undercount.core.data.ReportedSeries;

/** Compares a repaired ledger with what was reported, and writes the findings, so that no change can go unlisted. */
final class Account {
    private static final String UNTOUCHED = "Left as it is, because of --repair none.";

    private final ReportedSeries reported;
    private final Ledger ledger;

    Account(ReportedSeries reported, Ledger ledger) {
        this.reported = reported;
        this.ledger = ledger;
    }

    Repaired close(boolean change) {
        List<Finding> faults = new ArrayList<>(Missing.in(reported, change ? ledger : new Ledger(reported)));
        if (ledger.faults().isEmpty()) {
            return new Repaired(reported, List.copyOf(faults), List.copyOf(faults), 0);
        }

        boolean[] listed = new boolean[reported.size()];
        for (Fault fault : ledger.faults()) {

            listed[fault.period()] = true;
            faults.add(finding(
                    fault.period(),
                    fault,
                    fault.detail(),
                    change ? (fault.action() + " " + changes(fault.period())).strip() : UNTOUCHED));
        }
        List<Finding> findings = new ArrayList<>(faults);
        int changedDays = 0;
        Fault previous = null;
        String detail = "";
        for (int i = 0; i < reported.size(); i++) {
            if (!isChanged(i)) {
                continue;
            }
            changedDays += reported.days()[i];
            if (change && !listed[i]) {
                Fault cause = ledger.cause(i);
                if (!cause.equals(previous)) {
                    previous = cause;
                    detail = "Part of the repair on " + ledger.date(previous.period()) + ".";
                }
                findings.add(finding(i, cause, detail, changes(i)));
            }
        }
        return new Repaired(change ? series() : reported, inDateOrder(findings), inDateOrder(faults), changedDays);
    }

    private ReportedSeries series() {
        int[] days = new int[ledger.size()];
        Arrays.setAll(days, ledger::days);
        return new ReportedSeries(
                reported.region(),
                Arrays.copyOf(reported.lastDay(), ledger.size()),
                days,
                ledger.positives.toArray(),
                ledger.tests.toArray(),
                reported.fromTotals());
    }

    private double after(Column column, int i) {
        return i < ledger.size() ? column.get(i) : Double.NaN;
    }

    private boolean isChanged(int i) {
        return differ(reported.positives()[i], after(ledger.positives, i))
                || differ(reported.tests()[i], after(ledger.tests, i))
                || reported.days()[i] != ledger.days(i);
    }

    private static boolean differ(double before, double after) {
        return before != after && !(Double.isNaN(before) && Double.isNaN(after));
    }

    /** "Changed positives from 1550 to 50, tests from 2500 to 1000." */
    private String changes(int i) {
        StringJoiner text = new StringJoiner(", ", "Changed ", ".").setEmptyValue("");
        add(text, "positives", reported.positives()[i], after(ledger.positives, i));
        add(text, "tests", reported.tests()[i], after(ledger.tests, i));
        add(text, "days", reported.days()[i], ledger.days(i));
        return text.toString();
    }

    private static void add(StringJoiner text, String name, double before, double after) {
        if (differ(before, after)) {
            text.add(name + " from " + Column.text(before) + " to " + Column.text(after));
        }
    }

    private Finding finding(int period, Fault fault, String detail, String action) {
        return new Finding(reported.region().id(), ledger.date(period), fault.kind(), detail, action);
    }

    private static List<Finding> inDateOrder(List<Finding> findings) {
        return findings.stream()
                .sorted(Comparator.comparing(finding -> Objects.requireNonNullElse(finding.date(), LocalDate.MIN)))
                .toList();
    }
}
