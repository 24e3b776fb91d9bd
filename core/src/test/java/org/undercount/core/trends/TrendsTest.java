package org.undercount.core.trends;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.function.DoubleBinaryOperator;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import org.undercount.core.Interval;
import org.undercount.core.catalog.Methods;
import org.undercount.core.data.Series;
import org.undercount.core.method.Study;
import org.undercount.core.method.Trend;
import org.undercount.core.option.Options;
import org.undercount.core.testing.SimulatedTesting;

class TrendsTest {
    private static final double NONE = Double.NaN;

    static Stream<Arguments> makers() {
        return Stream.of(
                Arguments.of("power-law", SimulatedTesting.POWER_LAW, Options.NONE.with("exponent", 0.5)),
                Arguments.of("odds-ratio", SimulatedTesting.ODDS_RATIO_4, Options.NONE.with("odds-ratio", 4)),
                Arguments.of("selection", SimulatedTesting.SELECTION, Options.NONE));
    }

    @ParameterizedTest(name = "{0}")
    @MethodSource("makers")
    void doublingTestsRaiseCasesButNotTheCorrectedTrend(
            String method, DoubleBinaryOperator positivity, Options options) {
        // Selection learns its curve from the weekly rhythm, which is the same in both windows.
        double[] rhythm = {1.8, 0.6, 1.3, 1, 2.5, 0.5, 0.8};
        List<Series> all = new SimulatedTesting()
                .positivity(positivity)
                .swing(0.05)
                .tested(day -> 0.001 * rhythm[day % 7] * Math.pow(2, day / 14.0))
                .regions(30, 28, 1);
        Trend trend = Methods.named(method).fit(Study.of(all, options)).trend();
        Comparison comparison = new Comparison(all.get(0).end(), 14, trend.window());
        List<RegionTrend> trends = all.stream()
                .map(series -> RegionTrend.of(series, trend, comparison))
                .toList();
        assertThat(trends).allSatisfy(one -> {
            assertThat(one.tests()).isBetween(0.7, 1.3);
            assertThat(one.reported()).isGreaterThan(0.05);
            assertThat(one.corrected().median()).isBetween(-0.1, 0.1);
        });
        assertThat(trends.stream()
                        .mapToDouble(one -> one.corrected().median())
                        .average()
                        .orElseThrow())
                .isCloseTo(0, within(0.02));
        assertThat(trends).filteredOn(RegionTrend::rises).hasSizeLessThanOrEqualTo(3);
    }

    @Test
    void theIntervalCoversALevelEpidemicInSmallRegions() {
        List<Series> all = new SimulatedTesting()
                .positivity(SimulatedTesting.ODDS_RATIO_4)
                .population(100_000)
                .regions(1000, 14, 1);
        Trend trend =
                Methods.named("odds-ratio").fit(Study.of(all, Options.NONE)).trend();
        long covered = all.stream()
                .map(series -> trend.change(series, series.end(), 7))
                .filter(change -> change.lower() <= 0 && change.upper() >= 0)
                .count();
        assertThat(covered).isBetween(925L, 975L);
    }

    /** Jeffreys' 95% interval for 10 of 30 is 0.18597 to 0.51115, and for 0 of 10 it ends at 0.21720 (SciPy's beta.ppf). */
    @Test
    void aRatioOfCountsHasJeffreysInterval() {
        Interval halved = new WindowMean(10, 1).changeSince(new WindowMean(20, 1), 0);
        assertThat(halved.median()).isEqualTo(-0.5);
        assertThat(halved.lower()).isCloseTo(0.18597 / (1 - 0.18597) - 1, within(1e-4));
        assertThat(halved.upper()).isCloseTo(0.51115 / (1 - 0.51115) - 1, within(1e-4));
        Interval gone = new WindowMean(0, 1).changeSince(new WindowMean(10, 1), 0);
        assertThat(gone.lower()).isEqualTo(-1);
        assertThat(gone.upper()).isCloseTo(0.21720 / (1 - 0.21720) - 1, within(1e-4));
        assertThat(new WindowMean(10, 1).changeSince(new WindowMean(0, 1), 0).isPresent())
                .isFalse();
    }

    @Test
    void tiesShareTheBetterRankAndGapsHaveNone() {
        assertThat(Ranks.descending(new double[] {0.1, NONE, 0.5, 0.1, -1})).containsExactly(2, NONE, 1, 2, 4);
        assertThat(Ranks.descending(new double[] {NONE})).containsExactly(NONE);
    }

    /** The ranks are 1, 2.5, 2.5, 4 against 1, 3, 2, 4. */
    @Test
    void spearmanAveragesTiesAndSkipsGaps() {
        assertThat(Ranks.spearman(new double[] {1, 5, 5, NONE, 90}, new double[] {0, 7, 3, 1, 8}))
                .isCloseTo(4.5 / Math.sqrt(4.5 * 5), within(1e-12));
        assertThat(Ranks.spearman(new double[] {1, 2}, new double[] {1, 2})).isNaN();
        assertThat(Ranks.spearman(new double[] {1, 2, 3}, new double[] {4, 4, 4}))
                .isNaN();
    }

    @Test
    void aRegionThatFallsSilentIsKeptOutOfThePool() {
        List<Series> all = new SimulatedTesting().swing(0).regions(10, 14, 1);
        all.get(3).tests()[12] = NONE;
        Comparison comparison = new Comparison(all.get(0).end(), 7, 7);
        Pooled pooled = Pooled.of(all, comparison).orElseThrow();
        assertThat(pooled.regions()).isEqualTo(9);
        assertThat(comparison.change(pooled.series(), pooled.series().tests())).isZero();
        assertThat(Pooled.of(all.subList(2, 5), comparison)).isEmpty();
    }
}
