package org.undercount.workflow.estimate;

import java.time.LocalDate;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.undercount.core.method.Measure;

/** What is kept of one method's estimates once they have been written. */
record MethodResult(
        String method,
        List<Measure> measures,
        Measure trendMeasure,
        List<Latest> latest,
        boolean trusted,
        boolean scenarios) {
    /** The method's name, with a warning if its fit should not be trusted. */
    String label() {
        return method + (trusted ? "" : " (unstable: do not rely on it)");
    }

    /** The method's first measure that has a value anywhere. */
    Measure headline() {
        return measures.stream()
                .filter(measure -> latest.stream().anyMatch(one -> one.values().containsKey(measure)))
                .findFirst()
                .orElseThrow();
    }

    List<Latest> regions() {
        return latest.stream().filter(one -> !one.isTotal()).toList();
    }

    /** The regions with a headline value, highest first. */
    List<Latest> ranked() {
        Measure headline = headline();
        return regions().stream()
                .filter(one -> one.values().containsKey(headline))
                .sorted(Comparator.comparingDouble(one -> -one.value(headline).median()))
                .toList();
    }

    /** The newest date with a headline value in any region. */
    LocalDate newest() {
        Measure headline = headline();
        return regions().stream()
                .flatMap(one -> one.date(headline).stream())
                .max(Comparator.naturalOrder())
                .orElseThrow();
    }

    /** The ranked regions without those that stopped reporting, which must not be called the highest now. */
    List<Latest> current() {
        Measure headline = headline();
        LocalDate since = newest().minusDays(Latest.TREND_DAYS);
        return ranked().stream()
                .filter(one -> one.date(headline).orElseThrow().isAfter(since))
                .toList();
    }

    /** The total, if it has a headline value. */
    Optional<Latest> total() {
        Measure headline = headline();
        return latest.stream()
                .filter(one -> one.isTotal() && one.values().containsKey(headline))
                .findFirst();
    }
}
