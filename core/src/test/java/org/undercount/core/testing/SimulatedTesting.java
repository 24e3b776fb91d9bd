package org.undercount.core.testing;

import java.time.LocalDate;
import java.util.List;
import java.util.Locale;
import java.util.function.DoubleBinaryOperator;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.apache.commons.rng.UniformRandomProvider;
import org.apache.commons.rng.sampling.distribution.ZigguratSampler;
import org.undercount.core.RandomStreams;
import org.undercount.core.data.Region;
import org.undercount.core.data.Series;

/** Simulated daily counts from a known prevalence, under each method's own idea of who gets tested. */
public final class SimulatedTesting {
    public static final LocalDate START = LocalDate.of(2021, 1, 4);

    /** Positivity from prevalence and tests per person. */
    public static final DoubleBinaryOperator POWER_LAW = (prevalence, tested) -> prevalence / Math.sqrt(tested);

    public static final DoubleBinaryOperator ODDS_RATIO_4 =
            (prevalence, tested) -> 4 * prevalence / (4 * prevalence + 1 - prevalence);

    /** The selection curve with alphas 3, -2 and 2 and beta -800. */
    public static final DoubleBinaryOperator SELECTION = (prevalence, tested) -> {
        double e = Math.exp(-800 * tested);
        return prevalence * Math.exp(3 * e - 2 * e * e + 2 * e * e * e);
    };

    private DoubleBinaryOperator positivity = SELECTION;
    private IntToDoubleFunction testedByDay = day -> 0.001;
    private double population = 2e7;
    private double swing = 0.7;
    private double noise = 0;

    public SimulatedTesting positivity(DoubleBinaryOperator fromPrevalenceAndTested) {
        positivity = fromPrevalenceAndTested;
        return this;
    }

    /** The usual tests per person. */
    public SimulatedTesting tested(IntToDoubleFunction byDay) {
        testedByDay = byDay;
        return this;
    }

    public SimulatedTesting population(double people) {
        population = people;
        return this;
    }

    /** The standard deviation of a day's log tests about the usual. */
    public SimulatedTesting swing(double logSd) {
        swing = logSd;
        return this;
    }

    /** The standard deviation of a day's log positivity, on top of binomial noise. */
    public SimulatedTesting noise(double logSd) {
        noise = logSd;
        return this;
    }

    /** The level prevalence of the region with this index: 1%, 1.2%, and so on to 1.8%. */
    public static double prevalence(int region) {
        return 0.01 + 0.002 * (region % 5);
    }

    public List<Series> regions(int regions, int days, long seed) {
        return IntStream.range(0, regions)
                .mapToObj(index -> region(index, days, seed))
                .toList();
    }

    private Series region(int index, int days, long seed) {
        UniformRandomProvider random = RandomStreams.of(seed, "simulated testing", index);
        ZigguratSampler.NormalizedGaussian normal = ZigguratSampler.NormalizedGaussian.of(random);
        double[] positives = new double[days];
        double[] tests = new double[days];
        for (int day = 0; day < days; day++) {
            tests[day] = Math.ceil(population * testedByDay.applyAsDouble(day) * Math.exp(swing * normal.sample()));
            double chance = Math.min(
                    0.95,
                    positivity.applyAsDouble(prevalence(index), tests[day] / population)
                            * Math.exp(noise * normal.sample()));
            positives[day] = binomial((int) tests[day], chance, random);
        }
        String id = String.format(Locale.ROOT, "R%02d", index);
        return new Series(new Region(id, "Region " + index, population), START, positives, tests, 1);
    }

    /** Skips from one success to the next, so it costs a draw for each positive, not for each test. */
    private static int binomial(int trials, double chance, UniformRandomProvider random) {
        double logMiss = Math.log1p(-chance);
        int successes = -1;
        for (double used = 0; used <= trials; used += 1 + Math.floor(Math.log(1 - random.nextDouble()) / logMiss)) {
            successes++;
        }
        return successes;
    }
}
