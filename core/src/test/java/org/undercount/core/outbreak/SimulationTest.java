package org.undercount.core.outbreak;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.apache.commons.rng.UniformRandomProvider;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.undercount.core.RandomStreams;
import org.undercount.core.Workers;

class SimulationTest {
    /** Large enough that an outbreak of this size almost never dies out in the scenarios below. */
    private static final EpidemicRule NO_PEAK = new EpidemicRule(1000, 0);

    private static RiskCurve simulate(Scenario scenario, EpidemicRule rule, int runs) {
        return new Simulation(rule, runs, 7)
                .tally(scenario, Workers.ONE, done -> {})
                .curve(scenario, new double[RiskCurve.MOST_REPORTED + 1]);
    }

    private static double fourErrors(double share, double runs) {
        return 4 * Math.sqrt(share * (1 - share) / runs) + 3 / runs;
    }

    static Stream<Scenario> grid() {
        List<Scenario> grid = new ArrayList<>();
        for (double re : new double[] {1.6, 3}) {
            for (double detection : new double[] {0.1, 0.4}) {
                for (boolean isolation : new boolean[] {true, false}) {
                    for (boolean counted : new boolean[] {true, false}) {
                        grid.add(new Scenario(re + detection, detection, 0.16, 6, 9.5, 7, isolation, counted, 1, 0));
                    }
                }
            }
        }
        grid.add(new Scenario(1.5, 0.1, 0.16, 6, 9.5, 7, true, false, 4, 0));
        grid.add(new Scenario(2, 0.3, 0.5, 12, 8, 3, false, true, 3, 0));
        grid.add(new Scenario(2, 1, 1000, 3, 3, 3, true, true, 1, 0));
        grid.add(new Scenario(1.8, 0.2, 1, 9, 4, 1, true, false, 2, 0));
        grid.add(new Scenario(1.8, 0.2, 1, 9, 4, 1, false, false, 1, 0));
        grid.add(new Scenario(12, 0.5, 0.05, 14, 20, 20, false, false, 1, 0));
        return grid.stream();
    }

    private static Scenario quiet(Scenario s, int days) {
        return new Scenario(
                s.re(),
                s.detection(),
                s.dispersion(),
                s.generationDays(),
                s.infectiousDays(),
                s.stages(),
                s.isolation(),
                s.countIndexCase(),
                s.importations(),
                days);
    }

    @ParameterizedTest
    @MethodSource("grid")
    void agreesWithTheExactRiskGivenAtLeastSoManyReports(Scenario scenario) {
        int runs = 40_000;
        // Only a run that has died out goes a year without a report, so these are the dying runs by their last count.
        List<RiskCurve.Point> ends =
                simulate(quiet(scenario, 365), NO_PEAK, runs).points();
        double[] exact = ExactRisk.curve(scenario, 8);
        double dying = ends.stream().mapToInt(RiskCurve.Point::runs).sum();
        double surviving = runs - dying;
        for (int count = 0; count <= 8; count++) {
            assertThat(surviving / (surviving + dying))
                    .as("at %d", count)
                    .isCloseTo(exact[count], within(fourErrors(exact[count], surviving + dying)));
            dying -= ends.get(count).runs();
        }
    }

    @ParameterizedTest
    @MethodSource("grid")
    void agreesWithTheExactRiskAfterQuietDays(Scenario scenario) {
        Scenario quiet = quiet(scenario, 5);
        double[] exact = ExactRisk.curve(quiet, 4);
        RiskCurve curve = simulate(quiet, NO_PEAK, 40_000);
        List<RiskCurve.Point> shown = curve.points().stream()
                .limit(5)
                .filter(point -> point.risk().isPresent())
                .toList();
        assertThat(shown)
                .hasSizeGreaterThan(1)
                .allSatisfy(point -> assertThat(point.risk().median())
                        .isCloseTo(exact[point.reported()], within(fourErrors(exact[point.reported()], point.runs()))));
    }

    @ParameterizedTest
    @CsvSource({"1, 0, true, false", "3, 0, true, true", "1, 7, true, true", "2, 10, false, false"})
    void agreesWithAPlainSimulation(int importations, int quietDays, boolean isolation, boolean counted) {
        Scenario scenario = new Scenario(2, 0.3, 0.16, 6, 9.5, 7, isolation, counted, importations, quietDays);
        UniformRandomProvider random = RandomStreams.of(3, "plain", importations);
        List<PlainOutbreak> plain = Stream.generate(() -> new PlainOutbreak(scenario, 150, random))
                .limit(12_000)
                .toList();
        RiskCurve curve = simulate(scenario, NO_PEAK, 100_000);
        for (int count = 0; count <= 2; count++) {
            int shown = count;
            List<PlainOutbreak> showing = plain.stream()
                    .filter(run -> run.dayShowing(shown, quietDays) >= 0)
                    .toList();
            RiskCurve.Point point = curve.points().get(count);
            double reach = point.runs() / 100_000.0;
            assertThat(showing.size() / 12_000.0).isCloseTo(reach, within(1.1 * fourErrors(reach, 12_000)));
            assertThat(showing.stream().filter(run -> run.epidemic).count() / (double) showing.size())
                    .isCloseTo(
                            point.risk().median(),
                            within(1.1 * fourErrors(point.risk().median(), showing.size())));
            int[] infections = showing.stream()
                    .mapToInt(run -> run.infections.get(run.dayShowing(shown, quietDays)))
                    .sorted()
                    .toArray();
            assertThat((double) infections[infections.length / 2])
                    .isCloseTo(
                            point.infections().median(),
                            within(1 + 0.15 * point.infections().median()));
        }
    }

    @Test
    void reproducesThePaper() {
        RiskCurve curve = simulate(Scenario.PAPER, EpidemicRule.PAPER, 200_000);
        assertThat(curve.at(0).risk().median()).isCloseTo(0.09, within(0.005));
        assertThat(curve.at(1).risk().median()).isCloseTo(0.50, within(0.02));
        assertThat(curve.at(1).weeks().median()).isCloseTo(7.5, within(0.3));
        assertThat(curve.at(1).weeks().lower()).isCloseTo(3.9, within(0.3));
        assertThat(curve.at(10).weeks().median()).isCloseTo(4.4, within(0.3));
        assertThat(curve.at(100).weeks().median()).isNegative();
    }

    @Test
    void aRunThatEndsDuringTheQuietDaysMustStillStayQuiet() {
        // So little is detected that many runs reach their size before the first report, but none goes on for a year
        // without one.
        Scenario scenario = new Scenario(3, 0.001, 0.16, 6, 9.5, 7, true, false, 1, 365);
        assertThat(simulate(scenario, EpidemicRule.PAPER, 5000).at(0).risk().median())
                .isZero();
    }

    @Test
    void aKnownTravellerSaysLessThanAnUnknownCase() {
        RiskCurve curve = simulate(Scenario.PAPER.withCountIndexCase(true), NO_PEAK, 100_000);
        assertThat(curve.travellerRisk().upper()).isLessThan(curve.at(0).risk().lower());
        assertThat(curve.travellerRisk().lower()).isPositive();
    }

    @Test
    void aSlowOutbreakIsNoEpidemic() {
        assertThat(simulate(Scenario.PAPER, new EpidemicRule(2000, 1900), 5000)
                        .at(0)
                        .risk()
                        .median())
                .isZero();
    }

    @Test
    void givesTheSameCurveOnAnyNumberOfThreads() {
        Simulation simulation = new Simulation(EpidemicRule.PAPER, 45_001, 1);
        RiskCurve alone = simulation.curve(Scenario.PAPER, Workers.ONE, done -> {});
        assertThat(simulation.curve(Scenario.PAPER, new Workers(3), done -> {})).isEqualTo(alone);
        assertThat(alone.at(0).runs()).isEqualTo(45_001);
    }

    @ParameterizedTest
    @ValueSource(doubles = {0, 0.5, 1})
    void countsThatFewRunsReachHaveNoValue(double re) {
        RiskCurve curve = simulate(Scenario.PAPER.withRe(re), EpidemicRule.PAPER, 3000);
        assertThat(curve.points()).hasSize(51).allSatisfy(point -> {
            assertThat(point.risk().isPresent()).isEqualTo(point.runs() >= 100);
        });
        assertThat(curve.points().get(50).risk().isPresent()).isFalse();
        assertThat(curve.at(5000).risk().isPresent()).isTrue();
    }
}
