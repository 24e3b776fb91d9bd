package org.undercount.core.simulation;

import java.time.DayOfWeek;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.rng.UniformRandomProvider;
import org.apache.commons.rng.sampling.distribution.ZigguratSampler;
import org.undercount.core.RandomStreams;
import org.undercount.core.data.Region;
import org.undercount.core.data.Series;
import org.undercount.core.data.Survey;
import org.undercount.core.method.Measure;

/** A made-up country's epidemic, its tests and its surveys, with the truth that no real country knows. */
public record SimulatedCountry(List<Series> series, List<Survey> surveys, Map<String, Map<Measure, double[]>> truth) {
    public static final LocalDate START = LocalDate.of(2024, 1, 1);
    public static final int DAYS = 364;

    public static final List<String> ASSUMPTIONS = List.of(
            "Simulated epidemic: eight regions have three waves in a year. An infection lasts 12 days unless it is diagnosed, and then 9 more. Nobody is infected twice.",
            "Simulated testing: it grows tenfold, halves at weekends, and varies by about 10% from day to day. The daily chance of diagnosis follows the power law,"
                    + " with an exponent near 0.55 in each region, times a bias that drifts: in the second half of the year it falls by 60%, as if people took to home tests.",
            "Simulated surveys: six of the regions have a swab survey of 4,000 people every six weeks, and four antibody surveys of 1,500. Each has a further error of 8%.");

    private static final int INFECTIOUS_DAYS = 12;
    private static final int RECOVERY_DAYS = 10;
    private static final int SURVEYED = 6;
    private static final List<Region> REGIONS = Stream.of(
                    Map.entry("Ashvale", 1_900_000),
                    Map.entry("Brackwater", 640_000),
                    Map.entry("Coldharbour", 1_150_000),
                    Map.entry("Dunmere", 380_000),
                    Map.entry("Elderfield", 820_000),
                    Map.entry("Fenwick Downs", 270_000),
                    Map.entry("Greyhaven", 510_000),
                    Map.entry("High Tarn", 140_000))
            .map(place -> new Region(place.getKey(), place.getKey(), place.getValue()))
            .toList();

    public static SimulatedCountry of(long seed) {
        SimulatedCountry country = new SimulatedCountry(new ArrayList<>(), new ArrayList<>(), new LinkedHashMap<>());
        for (Region region : REGIONS) {
            UniformRandomProvider random = RandomStreams.of(seed, "simulated-country", region.id());
            country.simulate(region, random);
            if (REGIONS.indexOf(region) < SURVEYED) {
                IntStream.iterate(50, day -> day < DAYS - 14, day -> day + 42)
                        .forEach(day -> country.survey(region, day, Survey.Kind.PCR, random));
                IntStream.of(100, 180, 260, 330)
                        .forEach(day -> country.survey(region, day, Survey.Kind.ANTIBODY, random));
            }
        }
        Map<Measure, double[]> total = new EnumMap<>(Measure.class);
        double people = REGIONS.stream().mapToDouble(Region::population).sum();
        for (Region region : REGIONS) {
            country.truthOf(region).forEach((measure, values) -> {
                double[] sum = total.computeIfAbsent(measure, key -> new double[DAYS]);
                Arrays.setAll(sum, day -> sum[day] + values[day] * region.population() / people);
            });
        }
        country.truth.put(Region.ALL, total);
        return country;
    }

    private Map<Measure, double[]> truthOf(Region region) {
        return Objects.requireNonNull(truth.get(region.id()));
    }

    /** Follows each day's cohort of infections until it is diagnosed or recovers. */
    private void simulate(Region region, UniformRandomProvider random) {
        ZigguratSampler.NormalizedGaussian normal = ZigguratSampler.NormalizedGaussian.of(random);
        double exponent = 0.55 + 0.02 * normal.sample();
        double capacity = 0.0003 * Math.exp(0.3 * normal.sample());
        double[] incidence = waves(normal);
        double[] positives = new double[DAYS];
        double[] tests = new double[DAYS];
        double[] undiagnosed = new double[DAYS];
        double[] prevalence = new double[DAYS];
        double[] seroprevalence = new double[DAYS];
        double[] diagnoses = new double[DAYS];
        double[] cohorts = new double[INFECTIOUS_DAYS];
        double antibodies = 0;
        for (int day = 0; day < DAYS; day++) {
            undiagnosed[day] = Arrays.stream(cohorts).sum();
            prevalence[day] = undiagnosed[day]
                    + Arrays.stream(diagnoses, Math.max(0, day - RECOVERY_DAYS + 1), day)
                            .sum();
            antibodies += day >= INFECTIOUS_DAYS ? diagnoses[day - INFECTIOUS_DAYS] : 0;
            seroprevalence[day] = antibodies;

            double usualRate = capacity * (1 + 9 / (1 + Math.exp(-(day - 170) / 45.0)));
            double drift = Math.exp(0.3 - 0.9 / (1 + Math.exp(-(day - 220) / 35.0)));
            boolean weekend = START.plusDays(day).getDayOfWeek().compareTo(DayOfWeek.SATURDAY) >= 0;
            tests[day] = Math.rint(
                    region.population() * usualRate * (weekend ? 7.0 / 12 : 7.0 / 6) * Math.exp(0.1 * normal.sample()));
            double chance = drift * Math.pow(usualRate, -exponent) * tests[day] / region.population();
            diagnoses[day] = chance * undiagnosed[day];
            positives[day] = binomial(tests[day], diagnoses[day] * region.population() / tests[day], random);

            antibodies += (1 - chance) * cohorts[INFECTIOUS_DAYS - 1];
            for (int age = INFECTIOUS_DAYS - 1; age > 0; age--) {
                cohorts[age] = (1 - chance) * cohorts[age - 1];
            }
            cohorts[0] = incidence[day];
        }
        series.add(new Series(region, START, positives, tests, 1));
        truth.put(
                region.id(),
                new EnumMap<>(Map.of(
                        Measure.PREVALENCE,
                        prevalence,
                        Measure.UNDIAGNOSED,
                        undiagnosed,
                        Measure.SEROPREVALENCE,
                        seroprevalence,
                        Measure.INCIDENCE,
                        incidence)));
    }

    /** New infections per person and day: three waves, each with a timing and a height of its own in every region. */
    private static double[] waves(ZigguratSampler.NormalizedGaussian normal) {
        double[] incidence = new double[DAYS];
        double[][] peakDayAndHeight = {{70, 0.0005}, {215, 0.0007}, {345, 0.0009}};
        for (double[] wave : peakDayAndHeight) {
            double peak = wave[0] + 14 * normal.sample();
            double height = wave[1] * Math.exp(0.35 * normal.sample());
            Arrays.setAll(incidence, day -> incidence[day] + height / Math.pow(Math.cosh((day - peak) / 34), 2));
        }
        return incidence;
    }

    private void survey(Region region, int day, Survey.Kind kind, UniformRandomProvider random) {
        boolean swab = kind == Survey.Kind.PCR;
        double share = Objects.requireNonNull(truthOf(region).get(swab ? Measure.PREVALENCE : Measure.SEROPREVALENCE))[
                        day]
                * Math.exp(0.08 * ZigguratSampler.NormalizedGaussian.of(random).sample());
        int samples = swab ? 4000 : 1500;
        surveys.add(new Survey(
                region.id(),
                START.plusDays(day - 3L),
                START.plusDays(day + 3L),
                kind,
                new Survey.Counts(binomial(samples, share, random), samples),
                "simulated",
                ""));
    }

    private static int binomial(double trials, double chance, UniformRandomProvider random) {
        int count = 0;
        for (int trial = 0; trial < trials; trial++) {
            count += random.nextDouble() < chance ? 1 : 0;
        }
        return count;
    }
}
