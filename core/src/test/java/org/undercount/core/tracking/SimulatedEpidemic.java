package org.undercount.core.tracking;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import org.apache.commons.rng.UniformRandomProvider;
import org.apache.commons.rng.sampling.distribution.PoissonSampler;
import org.apache.commons.statistics.distribution.BinomialDistribution;
import org.apache.commons.statistics.distribution.NormalDistribution;
import org.undercount.core.RandomStreams;
import org.undercount.core.data.Region;
import org.undercount.core.data.Series;
import org.undercount.core.data.Survey;
import org.undercount.core.method.Fit;
import org.undercount.core.method.Levels;
import org.undercount.core.method.Measure;
import org.undercount.core.method.RegionEstimates;
import org.undercount.core.method.Study;
import org.undercount.core.option.Options;

/**
 * Waves of infection, counts and surveys, made by rules that are not the model's: the chance of being reported is logistic
 * and follows a random walk with one jump, a swab is positive for a fixed 11 days, and nobody is infected twice.
 */
final class SimulatedEpidemic {
    static final int DAYS = 300;
    static final LocalDate START = LocalDate.of(2030, 1, 1);

    /** Infections are held by the day of their report, which comes this long after they begin. */
    private static final int DELAY = 4;

    final List<Series> series = new ArrayList<>();
    private final Map<String, double[]> infections = new TreeMap<>();
    private final UniformRandomProvider random;
    private final double halfLife;

    SimulatedEpidemic(long seed, int regions, double population, double antibodyHalfLife) {
        random = RandomStreams.of(seed, "simulated epidemic", "");
        halfLife = antibodyHalfLife;
        double[] shared = walk(0.025);
        int jumpDay = random.nextInt(DAYS);
        double jump = 0.4 * normal();
        for (int r = 0; r < regions; r++) {
            double[] own = walk(0.012);
            double level = -1 + 0.2 * normal();
            double phase = random.nextDouble(60);
            double size = 4e-4 * Math.exp(0.3 * normal());
            double[] infected = new double[DAYS];
            double[] positives = new double[DAYS];
            double[] tests = new double[DAYS];
            for (int day = 0; day < DAYS; day++) {
                infected[day] =
                        size * Math.exp(1.2 * Math.sin((day + phase) / 25)) * Math.min(1, Math.exp((day - 40) / 8.0));
                double testing = 0.002 * Math.exp(0.8 * (day / (double) DAYS - 0.5) + 0.3 * Math.sin(day / 40.0 + r));
                double odds = Math.exp(
                        level + 0.7 * Math.log(testing / 0.002) + shared[day] + own[day] + (day > jumpDay ? jump : 0));
                positives[day] = PoissonSampler.of(random, population * infected[day] * odds / (1 + odds))
                        .sample();
                tests[day] = positives[day] + Math.round(population * testing);
            }
            series.add(new Series(new Region("R" + r, "R" + r, population), START, positives, tests, 1));
            infections.put("R" + r, infected);
        }
    }

    double truth(String region, Measure measure, int day) {
        double[] infected = infections.get(region);
        return switch (measure) {
            case INCIDENCE -> infected[day + DELAY];
            case PREVALENCE ->
                Arrays.stream(infected, Math.max(0, day - 8), Math.min(DAYS, day + 3))
                        .sum();
            case CUMULATIVE_INCIDENCE ->
                Arrays.stream(infected, 0, day + DELAY + 1).sum();
            case SEROPREVALENCE ->
                IntStream.rangeClosed(0, day - 7)
                        .mapToDouble(d -> infected[d] * Math.pow(0.5, (day - 7 - d) / halfLife))
                        .sum();
            default -> throw new IllegalArgumentException(measure.key());
        };
    }

    /** A week's survey around the day, whose test turns the true share into the share that is found. */
    Survey survey(String region, Survey.Kind kind, int day, int samples, String assay, DoubleUnaryOperator test) {
        Measure measure = kind == Survey.Kind.PCR ? Measure.PREVALENCE : Measure.SEROPREVALENCE;
        double share = IntStream.rangeClosed(day - 3, day + 3)
                .mapToDouble(d -> truth(region, measure, d))
                .average()
                .orElseThrow();
        int positives = BinomialDistribution.of(samples, test.applyAsDouble(share))
                .createSampler(random)
                .sample();
        return new Survey(
                region,
                START.plusDays(day - 3),
                START.plusDays(day + 3),
                kind,
                new Survey.Counts(positives, samples),
                "",
                assay);
    }

    /** Surveys of the first so many regions with a perfect test, from day 50 to the last day given. */
    List<Survey> surveys(Survey.Kind kind, int regions, int every, int lastDay, int samples) {
        List<Survey> surveys = new ArrayList<>();
        for (int r = 0; r < regions; r++) {
            for (int day = 50; day <= lastDay; day += every) {
                surveys.add(survey("R" + r, kind, day, samples, "", share -> share));
            }
        }
        return surveys;
    }

    Study study(List<Survey> surveys) {
        return Study.of(series, Options.NONE).withSurveys(surveys);
    }

    static Map<String, RegionEstimates> estimates(Fit fit, Measure... measures) {
        Map<String, RegionEstimates> all = new TreeMap<>();
        fit.estimate(
                List.of(measures),
                Levels.INTERVAL,
                estimates -> all.put(estimates.region().id(), estimates));
        return all;
    }

    private double[] walk(double dailySd) {
        double[] walk = new double[DAYS];
        for (int day = 1; day < DAYS; day++) {
            walk[day] = walk[day - 1] + dailySd * normal();
        }
        return walk;
    }

    private double normal() {
        return NormalDistribution.of(0, 1).createSampler(random).sample();
    }
}
