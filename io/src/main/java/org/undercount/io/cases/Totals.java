package org.undercount.io.cases;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.undercount.core.Finding;
import org.undercount.core.Words;

/** Finds running totals on one date, and keeps a finding for each that the file did not simply state. */
final class Totals {
    private final Optional<LocalDate> date;
    private final int day;
    private final boolean repair;
    private final List<Finding> findings = new ArrayList<>();

    Totals(Optional<LocalDate> date, boolean repair) {
        this.date = date;
        this.repair = repair;
        day = date.map(LocalDate::toEpochDay).orElse(0L).intValue();
    }

    boolean repairs() {
        return repair;
    }

    List<Finding> findings() {
        return findings;
    }

    void find(String region, Finding.Kind kind, String detail, String action) {
        findings.add(new Finding(region, date.orElse(null), kind, detail, action));
    }

    /** No row means no cases, or with repair the last total. A row without a value never means 0. */
    double fromTotals(String region, History history) {
        int at = history.upTo(day);
        if (at < 0) {
            return 0;
        }
        double[] counts = history.counts();
        boolean hasRow = history.days()[at] == day;
        if (hasRow && counts[at] >= 0) {
            if (at > 0 && counts[at] < counts[at - 1]) {
                find(
                        region,
                        Finding.Kind.NEGATIVE,
                        "The total fell from " + Words.count(counts[at - 1]) + " to " + Words.count(counts[at]) + ".",
                        "taken as a correction");
            }
            return counts[at];
        }
        boolean negative = hasRow && counts[at] < 0;
        Finding.Kind kind = negative ? Finding.Kind.NEGATIVE : Finding.Kind.MISSING;
        String detail = negative
                ? "The total is below zero."
                : hasRow ? "The count has no value." : "It has earlier rows, but none for this date.";
        while (at >= 0 && !(counts[at] >= 0)) {
            at--;
        }
        if (repair && at >= 0) {
            find(
                    region,
                    kind,
                    detail,
                    "kept the total of " + LocalDate.ofEpochDay(history.days()[at]) + ", " + Words.count(counts[at]));
            return counts[at];
        }
        boolean unknown = hasRow || repair;
        find(region, kind, detail, unknown ? "given no risk" : "taken as 0");
        return unknown ? Double.NaN : 0;
    }

    double fromNewCounts(String region, History history) {
        int periods = history.upTo(day) + 1;
        long missing = Arrays.stream(history.counts(), 0, periods)
                .filter(Double::isNaN)
                .count();
        double sum = Arrays.stream(history.counts(), 0, periods)
                .filter(count -> !Double.isNaN(count))
                .sum();
        boolean unknown = missing > 0 && missing == periods;
        if (missing > 0) {
            find(
                    region,
                    Finding.Kind.MISSING,
                    "No value in " + missing + " of " + Words.count(periods, "row") + " up to this date.",
                    unknown ? "given no risk" : "summed the others, so the count may be too low");
        }
        if (sum < 0) {
            find(region, Finding.Kind.NEGATIVE, "The counts sum to less than zero.", "given no risk");
        }
        return unknown || sum < 0 ? Double.NaN : sum;
    }
}
