package org.undercount.core.draws;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.DoubleStream;
import org.apache.commons.statistics.descriptive.Quantile;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.undercount.core.method.Levels;

class QuantilesTest {
    @ParameterizedTest
    @ValueSource(ints = {1, 2, 3, 50, 1000})
    void agreesWithALibraryWhetherOrNotTheDrawsKeepTheirOrder(int size) {
        Random random = new Random(size);
        Quantile reference = Quantile.withDefaults().withCopy(true).with(Quantile.EstimationMethod.HF7);
        Quantiles quantiles = new Quantiles(Levels.HUBVERSE, size);
        double[] base = DoubleStream.generate(random::nextGaussian).limit(size).toArray();
        List<DoubleUnaryOperator> days = List.of(
                x -> 0,
                Math::exp,
                x -> 2 * x,
                x -> x + 0.01 * random.nextGaussian(),
                x -> -x,
                x -> Math.max(0, x),
                Math::rint,
                x -> Math.exp(30 * x),
                x -> x * 1e-320,
                x -> random.nextDouble());
        for (int day = 0; day < 300; day++) {
            double drift = 1 + day / 100.0;
            double[] draws = Arrays.stream(base)
                    .map(x -> x + drift * Math.sin(50 * x) / 9)
                    .map(days.get(day < 100 ? day % 10 : day / 20 - 5))
                    .toArray();
            double[][] got = new double[Levels.HUBVERSE.size()][1];
            quantiles.write(draws, got, 0);
            for (int level = 0; level < got.length; level++) {
                double expected = reference.evaluate(draws, Levels.HUBVERSE.probability(level));
                assertThat(got[level][0]).isCloseTo(expected, within(1e-10 * Math.abs(expected) + 1e-300));
            }
        }
    }
}
