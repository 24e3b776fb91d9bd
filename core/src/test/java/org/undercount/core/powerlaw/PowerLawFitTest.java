package org.undercount.core.powerlaw;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.IntToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.undercount.core.Finding;
import org.undercount.core.Interval;
import org.undercount.core.data.Region;
import org.undercount.core.data.Series;
import org.undercount.core.draws.OneDay;
import org.undercount.core.method.Levels;
import org.undercount.core.method.Measure;
import org.undercount.core.method.RegionEstimates;
import org.undercount.core.method.Study;
import org.undercount.core.method.Trend;
import org.undercount.core.option.Options;

class PowerLawFitTest {
    private static final LocalDate START = LocalDate.of(2021, 1, 1);
    private static final double PEOPLE = 1e6;
    private static final Options FIXED =
            Options.NONE.with("exponent", 0.5).with("infectious-days", 12.5).with("initial-seroprevalence", 0.01);

    private static Series series(
            String id, double people, int days, IntToDoubleFunction positives, IntToDoubleFunction tests) {
        return new Series(
                new Region(id, id, people),
                START,
                IntStream.range(0, days).mapToDouble(positives).toArray(),
                IntStream.range(0, days).mapToDouble(tests).toArray(),
                1);
    }

    /** Waves of positivity, under testing that grows from 1 in 100,000 people a day to {@code mostTests} per person. */
    private static Series wavy(String id, long seed, double mostTests) {
        Random random = new Random(seed);
        double[] tests = IntStream.range(0, 200)
                .mapToDouble(day ->
                        Math.rint(10 * Math.pow(mostTests * 1e5, day / 200.0) * (0.8 + 0.4 * random.nextDouble())))
                .toArray();
        return series(
                id,
                PEOPLE,
                200,
                day -> Math.rint(tests[day] * (0.11 + 0.1 * Math.sin(day / 15.0 + seed))),
                day -> tests[day]);
    }

    private static List<RegionEstimates> estimate(Study study) {
        List<RegionEstimates> all = new ArrayList<>();
        PowerLawFit.uncalibrated(study, PowerLawSettings.of(study.options()))
                .estimate(PowerLawFit.MEASURES, Levels.INTERVAL, all::add);
        return all;
    }

    private static RegionEstimates estimate(Series series, Options options) {
        return estimate(Study.of(List.of(series), options)).get(0);
    }

    private static double median(RegionEstimates estimates, Measure measure, int day) {
        return estimates.at(measure, START.plusDays(day)).median();
    }

    @Test
    void levelCountsGiveTheClosedFormOfEveryMeasure() {
        RegionEstimates got = estimate(series("A", PEOPLE, 100, day -> 100, day -> 2500), FIXED);
        double cases = 1e-4;
        double undiagnosed = Math.sqrt(0.04 * cases);
        double recoveries = cases / (Math.pow(1 - cases / undiagnosed, -12.5) - 1);
        // Windows end from day 13 on, so day 60 has 54 days of recoveries behind it, and K(47.5) sums 35.5 days.
        double seroprevalence = 0.01 + 54 * recoveries + 35.5 * cases;
        Map.of(
                        Measure.UNDIAGNOSED,
                        undiagnosed,
                        Measure.DIAGNOSED,
                        9 * cases,
                        Measure.PREVALENCE,
                        undiagnosed + 9 * cases,
                        Measure.SEROPREVALENCE,
                        seroprevalence,
                        Measure.INCIDENCE,
                        cases + recoveries,
                        Measure.INFECTIONS_PER_CASE,
                        seroprevalence / (35.5 * cases),
                        Measure.UNDIAGNOSED_SHARE,
                        undiagnosed / (undiagnosed + 9 * cases),
                        Measure.BIAS,
                        20.0)
                .forEach((measure, expected) -> assertThat(median(got, measure, 60))
                        .as(measure.key())
                        .isCloseTo(expected, withinPercentage(1e-3)));
    }

    @ParameterizedTest
    @CsvSource({"1, 0, 58", "2, 0, 58", "7, 2, 55", "14, 6, 52", "28, 13, 45"})
    void estimatesTrailTheirWindowByHalfItsLength(int window, int first, int last) {
        RegionEstimates got = estimate(series("A", PEOPLE, 60, day -> 100, day -> 2500), FIXED.with("window", window));
        assertThat(IntStream.range(0, 60)
                        .filter(day -> !Double.isNaN(median(got, Measure.UNDIAGNOSED, day)))
                        .toArray())
                .isEqualTo(IntStream.rangeClosed(first, last).toArray());
    }

    @ParameterizedTest
    @ValueSource(longs = {1, 2, 3, 4, 5})
    void theEndsOfTheExponentGivePositivityAndTheCaseRate(long seed) {
        Series series = wavy("A", seed, 0.02);
        RegionEstimates zero = estimate(series, Options.NONE.with("exponent", 0));
        RegionEstimates one = estimate(series, Options.NONE.with("exponent", 1));
        for (int day = 6; day < 193; day++) {
            double positives =
                    Arrays.stream(series.positives(), day - 6, day + 8).sum();
            assertThat(median(zero, Measure.UNDIAGNOSED, day))
                    .isCloseTo(
                            positives
                                    / Arrays.stream(series.tests(), day - 6, day + 8)
                                            .sum(),
                            withinPercentage(1e-6));
            assertThat(median(one, Measure.UNDIAGNOSED, day))
                    .isCloseTo(positives / 14 / PEOPLE, withinPercentage(1e-6));
        }
    }

    @ParameterizedTest
    @ValueSource(longs = {1, 2, 3, 4, 5})
    void seroprevalenceNeverFallsAndScaleDoesNotMatter(long seed) {
        Series series = wavy("A", seed, 0.02);
        RegionEstimates got = estimate(series, Options.NONE);
        RegionEstimates scaled = estimate(
                series("A", 37 * PEOPLE, 200, day -> 37 * series.positives()[day], day -> 37 * series.tests()[day]),
                Options.NONE);
        for (int level = 0; level < 3; level++) {
            assertThat(Arrays.copyOfRange(got.quantiles(Measure.SEROPREVALENCE)[level], 6, 193))
                    .doesNotContain(Double.NaN)
                    .isSorted();
            for (Measure measure : PowerLawFit.MEASURES) {
                assertThat(scaled.quantiles(measure)[level][100])
                        .isCloseTo(got.quantiles(measure)[level][100], withinPercentage(1e-7));
            }
        }
    }

    @Test
    void theTableMatchesTheDirectSumForAnyParameters() {
        Random random = new Random(1);
        for (int trial = 0; trial < 60; trial++) {
            double exponent = trial < 2 ? trial : random.nextDouble();
            double days = Math.pow(40, random.nextDouble());
            Series series = wavy("A", trial, trial % 2 == 0 ? 0.01 : 2);
            Rates rates = new Rates(series, PowerLawSettings.of(Options.NONE), true);
            double[] sums = rates.recoveredBefore(exponent, days);
            for (int day : new int[] {40, 120, 190}) {
                OneDay tabled = new OneDay(Measure.SEROPREVALENCE, day);
                new Trajectory(
                                rates,
                                new RegionDraws(new double[] {exponent}, new double[] {days}, new double[] {0}),
                                tabled)
                        .walk(day, 0, day);
                double direct = sums[day] + rates.confirmed(day, days);
                // Near n = 1 a share can be 1e-20, where digits mean nothing: 1e-12 is far less than one person.
                assertThat(tabled.draws()[0]).isCloseTo(direct, within(5e-5 * direct + 1e-12));
            }
        }
    }

    @Test
    void noPositivesIsZeroButNoTestsIsNoValue() {
        RegionEstimates got = estimate(
                series(
                        "A",
                        PEOPLE,
                        120,
                        day -> day < 30 || day > 90 ? 100 : 0,
                        day -> day > 60 && day <= 90 ? 0 : 2500),
                FIXED);
        assertThat(median(got, Measure.UNDIAGNOSED, 45)).isZero();
        assertThat(median(got, Measure.BIAS, 45)).isNaN();
        assertThat(median(got, Measure.UNDIAGNOSED, 75)).isNaN();
        assertThat(median(got, Measure.SEROPREVALENCE, 75)).isPositive();
        assertThat(got.findings()).extracting(Finding::kind).containsExactly(Finding.Kind.MISSING);
    }

    @Test
    void aGapInLevelCountsIsBridgedExactlyAndNeverReadAsZero() {
        RegionEstimates whole = estimate(series("A", PEOPLE, 150, day -> 100, day -> 2500), FIXED);
        RegionEstimates gapped = estimate(
                series(
                        "A",
                        PEOPLE,
                        150,
                        day -> day / 40 == 1 ? Double.NaN : 100,
                        day -> day / 40 == 1 ? Double.NaN : 2500),
                FIXED);
        assertThat(median(gapped, Measure.DIAGNOSED, 70)).isNaN();
        assertThat(median(gapped, Measure.SEROPREVALENCE, 140))
                .isCloseTo(median(whole, Measure.SEROPREVALENCE, 140), withinPercentage(1e-8));
    }

    @Test
    void aRegionWithoutTestsHasNoSeroprevalence() {
        assertThat(estimate(series("A", PEOPLE, 60, day -> 100, day -> Double.NaN), FIXED)
                        .newest(Measure.SEROPREVALENCE))
                .isEmpty();
    }

    @Test
    void sharesAreCappedWithAFinding() {
        RegionEstimates got =
                estimate(series("A", PEOPLE, 300, day -> 90, day -> 100), Options.NONE.with("exponent", 0));
        assertThat(median(got, Measure.SEROPREVALENCE, 290)).isEqualTo(1);
        assertThat(got.findings()).extracting(Finding::kind).contains(Finding.Kind.CAPPED);
    }

    @Test
    void theTotalNeedsNinetyFivePercentOfThePeopleAndDividesByThem() {
        List<Series> regions = List.of(
                series("A", 600_000, 80, day -> 60, day -> 600),
                series("B", 360_000, 60, day -> 9, day -> 900),
                series("C", 40_000, 40, day -> 4, day -> 10));
        RegionEstimates total = estimate(Study.of(regions, FIXED)).get(3);
        double infected = 60 * Math.sqrt(1000) + 9 * Math.sqrt(400);
        assertThat(median(total, Measure.UNDIAGNOSED, 45)).isCloseTo(infected / 960_000, withinPercentage(1e-6));
        assertThat(median(total, Measure.UNDIAGNOSED_SHARE, 45))
                .isCloseTo(infected / (infected + 9 * 69), withinPercentage(1e-6));
        assertThat(median(total, Measure.UNDIAGNOSED, 60)).isNaN();
    }

    @Test
    void defaultIntervalsMatchAPlainSimulationOfTheCalibration() {
        Random random = new Random(2);
        double[] plain = DoubleStream.generate(() -> 0.198
                        + 0.227 * random.nextGaussian()
                        + Math.exp(-1.586 + 0.24 * random.nextGaussian()) * random.nextGaussian())
                .limit(400_000)
                .map(logit -> 0.04 * Math.pow(0.0025, 1 / (1 + Math.exp(-logit))))
                .sorted()
                .toArray();
        Interval got = estimate(series("A", PEOPLE, 40, day -> 100, day -> 2500), Options.NONE)
                .at(Measure.UNDIAGNOSED, START.plusDays(20));
        assertThat(got.median()).isCloseTo(plain[200_000], withinPercentage(1));
        assertThat(got.lower()).isCloseTo(plain[10_000], withinPercentage(3));
        assertThat(got.upper()).isCloseTo(plain[390_000], withinPercentage(3));
    }

    @Test
    void theTrendsIntervalHoldsCountingNoise() {
        Random random = new Random(3);
        Options options = Options.NONE.with("exponent", 0.5);
        Trend trend = PowerLawFit.uncalibrated(
                        Study.of(List.of(wavy("A", 1, 0.01)), options), PowerLawSettings.of(options))
                .trend();
        long covered = IntStream.range(0, 400)
                .mapToObj(trial -> series(
                        "A",
                        PEOPLE,
                        30,
                        day -> random.doubles(500).filter(u -> u < 0.02).count(),
                        day -> 500))
                .map(series -> trend.change(series, series.end(), 7))
                .filter(change -> change.lower() <= 0 && change.upper() >= 0)
                .count();
        assertThat(covered).isBetween(366L, 392L);
    }
}
