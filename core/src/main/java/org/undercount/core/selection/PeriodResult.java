package org.undercount.core.selection;

import java.time.LocalDate;
import java.util.Arrays;
import java.util.List;
import org.undercount.core.data.Region;
import org.undercount.core.data.Series;

/**
 * A region's result for the whole period, or the total's.
 *
 * @param cases positives so far per person, counted to {@link #CASE_DELAY} days after the period or to the data's end
 * @param tests tests so far per person, counted likewise
 */
record PeriodResult(Region region, Share mean, double cases, double tests) {
    /** The paper's days from infection to a positive test. */
    static final int CASE_DELAY = 5;

    static PeriodResult of(Sample.Group group, Curve curve, LocalDate last) {
        Series series = group.series();
        int days = Math.min(series.length(), series.day(last) + CASE_DELAY + 1);
        double people = series.region().population();
        return new PeriodResult(
                series.region(),
                Share.mean(group, curve),
                sum(series.positives(), days) / people,
                sum(series.tests(), days) / people);
    }

    static PeriodResult total(List<PeriodResult> regions) {
        Share mean = new Share();
        double cases = 0;
        double tests = 0;
        for (PeriodResult one : regions) {
            double people = one.region.population();
            mean.addCapped(one.mean, people);
            cases += people * one.cases;
            tests += people * one.tests;
        }
        return new PeriodResult(
                new Region(Region.ALL, "All regions", mean.weight()),
                mean,
                cases / mean.weight(),
                tests / mean.weight());
    }

    /** A prevalence as infections per reported case. */
    double perCase(double prevalence) {
        return cases > 0 ? prevalence / cases : Double.NaN;
    }

    /** The sum of the first days' counts, without the missing ones. */
    static double sum(double[] counts, int days) {
        return Arrays.stream(counts, 0, Math.max(0, days))
                .filter(Double::isFinite)
                .sum();
    }
}
