package org.undercount.core.outbreak;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.function.IntSupplier;
import java.util.stream.IntStream;
import org.apache.commons.rng.core.source64.SplitMix64;
import org.apache.commons.statistics.distribution.BinomialDistribution;
import org.apache.commons.statistics.distribution.DiscreteDistribution;
import org.apache.commons.statistics.distribution.GeometricDistribution;
import org.apache.commons.statistics.distribution.PascalDistribution;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class CountTableTest {
    private static final int DRAWS = 200_000;
    private final SplitMix64 random = new SplitMix64(5L);

    /** Compares the distribution function at quantiles that reach into both tails, where the search decides. */
    private static void assertFollows(DiscreteDistribution truth, IntSupplier draw) {
        int[] draws = IntStream.generate(draw).limit(DRAWS).toArray();
        for (double level : new double[] {0.0002, 0.01, 0.2, 0.5, 0.8, 0.99, 0.9998}) {
            int count = truth.inverseCumulativeProbability(level);
            double expected = truth.cumulativeProbability(count);
            assertThat(Arrays.stream(draws).filter(one -> one <= count).count() / (double) DRAWS)
                    .isCloseTo(expected, within(4 * Math.sqrt(expected * (1 - expected) / DRAWS) + 1e-12));
        }
    }

    @ParameterizedTest
    @CsvSource({"0, 0.5", "1, 0.7368", "9, 0.01", "127, 0.8", "128, 0.8", "700, 0.7368", "5000, 0.02", "300, 1"})
    void drawsBinomials(int people, double chance) {
        CountTable table = CountTable.binomial(chance);
        assertFollows(BinomialDistribution.of(people, chance), () -> table.draw(people, random.nextLong(), random));
    }

    @ParameterizedTest
    @CsvSource({"50, 9.375", "100, 0.1", "850, 9.375", "2500, 1000"})
    void drawsNegativeBinomials(int people, double scale) {
        CountTable table = CountTable.negativeBinomial(0.02, scale);
        assertFollows(
                PascalDistribution.of(people / 50, 1 / (1 + scale)),
                () -> table.draw(people, random.nextLong(), random));
    }

    @ParameterizedTest
    @ValueSource(doubles = {1, 0.7, 0.01, 0.0005})
    void drawsWaitsLongerThanItsTable(double chance) {
        Wait wait = new Wait(chance);
        assertFollows(GeometricDistribution.of(chance), () -> wait.draw(random));
    }
}
