package org.undercount.core.repair;

import java.time.LocalDate;
import java.util.Arrays;
import java.util.stream.IntStream;
import org.apache.commons.rng.UniformRandomProvider;
import org.apache.commons.rng.sampling.distribution.PoissonSampler;
import org.undercount.core.data.Region;
import org.undercount.core.data.ReportedSeries;

/** Counts to put faults into. Period 0 begins on a Monday. */
final class Counts {
    static final int MONDAY = (int) LocalDate.of(2021, 1, 4).toEpochDay();
    private static final double[] RHYTHM = {1.45, 1.25, 1.15, 1.1, 1.05, 0.6, 0.4};

    final double[] positives;
    final double[] tests;
    final int days;
    boolean fromTotals;

    private Counts(int size, int days) {
        positives = new double[size];
        tests = new double[size];
        this.days = days;
    }

    /** 50 positives in 1,000 tests a day. */
    static Counts level(int size, int days) {
        Counts counts = new Counts(size, days);
        counts.set(0, size - 1, 50 * days, 1000 * days);
        return counts;
    }

    /** Poisson counts with a weekly rhythm, holidays, and a surge that doubles every two to seven days. */
    static Counts simulated(UniformRandomProvider random, int size, int days, double dailyTests) {
        Counts counts = new Counts(size, days);
        double peak = random.nextDouble(1.1) * size * days;
        double growth = Math.log(2) / random.nextDouble(2, 7);
        double base = random.nextDouble(0.002, 0.05);
        for (int day = 0; day < size * days; day++) {
            double surge = 1 / (Math.exp(growth * (peak - day)) + Math.exp(0.06 * (day - peak)));
            double volume = dailyTests * RHYTHM[day % 7] * (random.nextInt(40) == 0 ? 0.45 : 1) * (1 + 2 * surge);
            double positivity = base + 0.35 * surge;
            int found = PoissonSampler.of(random, volume * positivity).sample();
            counts.positives[day / days] += found;
            counts.tests[day / days] +=
                    found + PoissonSampler.of(random, volume * (1 - positivity)).sample();
        }
        return counts;
    }

    Counts set(int first, int last, double found, double tested) {
        Arrays.fill(positives, first, last + 1, found);
        Arrays.fill(tests, first, last + 1, tested);
        return this;
    }

    Counts set(int period, double found, double tested) {
        return set(period, period, found, tested);
    }

    Counts totals() {
        fromTotals = true;
        return this;
    }

    /** Holds back a share of the counts from {@code first} on, and reports them in period {@code report}. */
    static void delay(double[] counts, int first, int report, double share) {
        for (int i = first; i < report; i++) {
            double held = Math.floor(share * counts[i]);
            counts[i] -= held;
            counts[report] += held;
        }
    }

    Counts silence(int first, int report) {
        delay(positives, first, report, 1);
        delay(tests, first, report, 1);
        return this;
    }

    Counts lateNegatives(int first, int report) {
        for (int i = first; i < report; i++) {
            tests[report] += tests[i] - positives[i];
            tests[i] = positives[i];
        }
        return this;
    }

    ReportedSeries series() {
        int[] lastDay = IntStream.range(0, tests.length)
                .map(i -> MONDAY + (i + 1) * days - 1)
                .toArray();
        int[] lengths = new int[tests.length];
        Arrays.fill(lengths, days);
        return new ReportedSeries(
                new Region("A", "A", 500_000), lastDay, lengths, positives.clone(), tests.clone(), fromTotals);
    }

    Repaired repair() {
        return Repair.apply(series(), true);
    }

    static double sum(double[] counts) {
        return Arrays.stream(counts).filter(count -> !Double.isNaN(count)).sum();
    }
}
