package org.undercount.core.selection;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.undercount.core.Finding;
import org.undercount.core.InputException;
import org.undercount.core.Progress;
import org.undercount.core.Workers;
import org.undercount.core.data.Region;
import org.undercount.core.data.Series;
import org.undercount.core.method.Measure;
import org.undercount.core.method.Study;
import org.undercount.core.option.Options;
import org.undercount.core.testing.Estimates;
import org.undercount.core.testing.SimulatedTesting;

class SelectionTest {
    private static final Selection METHOD = new Selection();

    private static Study study(List<Series> series) {
        return Study.of(series, Options.NONE);
    }

    private static List<String> failedChecks(List<Series> series) {
        return Stability.of((SelectionFit) METHOD.fit(study(series))).stream()
                .filter(Stability.Check::fails)
                .map(Stability.Check::name)
                .toList();
    }

    @ParameterizedTest
    @ValueSource(strings = {"pooled", "fixed-effects", "below-half"})
    void recoversSimulatedPrevalence(String variant) {
        List<Series> series = new SimulatedTesting().regions(30, 9, 1);
        Estimates estimates = Estimates.of(METHOD, Study.of(series, Options.NONE.with("variant", variant)));
        for (int region = 0; region < 5; region++) {
            assertThat(estimates
                            .at(
                                    "R0" + region,
                                    Measure.MEAN_PREVALENCE,
                                    series.get(0).end())
                            .median())
                    .isCloseTo(SimulatedTesting.prevalence(region), withinPercentage(10));
        }
        assertThat(estimates
                        .at(Region.ALL, Measure.MEAN_PREVALENCE, series.get(0).end())
                        .median())
                .isCloseTo(0.014, withinPercentage(5));
    }

    /** The busiest days reach the curve's level end, so the data show where it leads. */
    @Test
    void wellIdentifiedDataAreNotCalledUnstable() {
        for (int seed = 0; seed < 5; seed++) {
            assertThat(failedChecks(new SimulatedTesting()
                            .population(2e6)
                            .tested(day -> 0.002)
                            .noise(0.15)
                            .regions(50, 16, seed)))
                    .isEmpty();
        }
    }

    /** With a fifth of that testing the level end is out of sight, and the fit often goes astray. */
    @Test
    void aFitThatMissesTheTruthTwofoldIsCalledUnstable() {
        List<SelectionFit> astray = IntStream.range(0, 12)
                .mapToObj(seed -> (SelectionFit) METHOD.fit(study(new SimulatedTesting()
                        .population(2e6)
                        .tested(day -> 0.0004)
                        .noise(0.15)
                        .regions(50, 16, seed))))
                .filter(fit -> Math.abs(Math.log(
                                Share.overall(fit.sample(), fit.curve()).value() / 0.014))
                        > Math.log(2))
                .toList();
        assertThat(astray).isNotEmpty().noneMatch(fit -> fit.notes().trusted());
    }

    @Test
    void testingThatHardlyVariesGivesAFlatLikelihood() {
        for (int seed = 0; seed < 5; seed++) {
            assertThat(failedChecks(
                            new SimulatedTesting().swing(0.05).noise(0.15).regions(10, 9, seed)))
                    .contains("Flat likelihood");
        }
    }

    @Test
    void aCurveThatChangedAWeekAgoFailsTheShift() {
        List<Series> now = new SimulatedTesting().regions(20, 20, 1);
        List<Series> before =
                new SimulatedTesting().positivity(SimulatedTesting.ODDS_RATIO_4).regions(20, 20, 1);
        for (int i = 0; i < now.size(); i++) {
            System.arraycopy(before.get(i).positives(), 0, now.get(i).positives(), 0, 11);
        }
        assertThat(failedChecks(now)).containsExactly("Shifted period");
    }

    @Test
    void aGrowingEpidemicDoesNotFailTheShift() {
        List<Series> series = new SimulatedTesting().regions(20, 20, 1);
        for (Series one : series) {
            Arrays.setAll(one.positives(), day -> one.positives()[day] * Math.pow(1.2, day - 19));
        }
        assertThat(METHOD.fit(Study.of(series, Options.NONE.with("variant", "fixed-effects")))
                        .notes()
                        .trusted())
                .isTrue();
    }

    @Test
    void aFitThatRestsOnOneRegionNamesIt() {
        List<Series> series = new ArrayList<>(new SimulatedTesting()
                .positivity(SimulatedTesting.ODDS_RATIO_4)
                .tested(day -> 0.0003)
                .swing(0.02)
                .regions(10, 9, 2));
        series.set(0, new SimulatedTesting().swing(1.5).regions(1, 9, 2).get(0));
        assertThat(METHOD.fit(study(series)).notes().findings())
                .anyMatch(finding -> finding.kind() == Finding.Kind.UNSTABLE
                        && finding.detail().contains("without Region 0"));
    }

    /** Positivity keeps falling long after the shares tested here, so the curve ends far below the cases found. */
    @Test
    void fewerInfectionsThanKnownCasesAreCalledUnstable() {
        SimulatedTesting steep = new SimulatedTesting()
                .positivity((prevalence, tested) -> 0.5 * Math.exp(12 * Math.expm1(-100 * tested)));
        assertThat(failedChecks(steep.regions(20, 9, 1))).contains("Below the reported cases");
    }

    @Test
    void tooFewRowsAreRefusedWithTheNumberNeeded() {
        assertThatThrownBy(() -> METHOD.fit(study(new SimulatedTesting().regions(3, 20, 1))))
                .isInstanceOf(InputException.class)
                .hasMessageContainingAll("at least 30 rows", "has 24", "--from");
    }

    @Test
    void testingThatNeverChangesIsRefused() {
        assertThatThrownBy(
                        () -> METHOD.fit(study(new SimulatedTesting().swing(0).regions(10, 20, 1))))
                .isInstanceOf(InputException.class)
                .hasMessageContaining("hardly move");
    }

    @Test
    void evenSharesOfOneReportAreNoRows() {
        Series series = new Series(
                new Region("A", "A", 1e6),
                SimulatedTesting.START,
                new double[] {5, 5, 3.5, 3.5, 6},
                new double[] {50, 50, 40, 40, 70},
                1);
        assertThat(Sample.of(List.of(series), Variant.POOLED, series.start(), series.end())
                        .rows()
                        .map(Sample.Row::day))
                .containsExactly(1, 2, 4);
    }

    @Test
    void infectionsPerCaseCountsPositivesToFiveDaysAfterThePeriod() {
        List<Series> series = new SimulatedTesting().regions(10, 20, 1);
        Series first = series.get(0);
        LocalDate last = first.date(10);
        Estimates estimates = Estimates.of(
                METHOD,
                new Study(
                        series,
                        List.of(),
                        Optional.empty(),
                        Optional.empty(),
                        Optional.of(last),
                        true,
                        Options.NONE,
                        1,
                        Workers.ONE,
                        Progress.NONE));
        double infected = estimates.at("R00", Measure.MEAN_PREVALENCE, last).median()
                * first.region().population();
        assertThat(estimates.at("R00", Measure.INFECTIONS_PER_CASE, last).median())
                .isCloseTo(infected / Arrays.stream(first.positives(), 0, 16).sum(), within(1e-9));
    }
}
