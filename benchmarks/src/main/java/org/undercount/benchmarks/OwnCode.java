package org.undercount.benchmarks;

import java.util.Random;
import org.apache.commons.statistics.descriptive.Quantile;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.Warmup;
import org.openjdk.jmh.infra.Blackhole;
import org.undercount.core.draws.Quantiles;
import org.undercount.core.method.Levels;
import org.undercount.io.output.Decimals;

/** Two hot spots written by hand, beside the library calls that they replace. Each pass is a region's 100 days. */
@State(Scope.Thread)
@BenchmarkMode(Mode.AverageTime)
@Fork(1)
@Warmup(iterations = 2, time = 1)
@Measurement(iterations = 3, time = 1)
public class OwnCode {
    private static final int DRAWS = 1000;

    private final double[][] days = new double[100][DRAWS];

    public OwnCode() {
        Random random = new Random(1);
        for (int d = 0; d < DRAWS; d++) {
            double exponent = 0.55 + 0.07 * random.nextGaussian();
            double rate = Math.exp(0.2 * random.nextGaussian());
            for (int day = 0; day < days.length; day++) {
                days[day][d] =
                        (day == 0 ? 0 : days[day - 1][d]) + 0.005 * rate * Math.pow(0.001 + 2e-5 * day, exponent);
            }
        }
    }

    @Benchmark
    public double[][] ownQuantiles() {
        Quantiles quantiles = new Quantiles(Levels.INTERVAL, DRAWS);
        double[][] found = new double[3][days.length];
        for (int day = 0; day < days.length; day++) {
            quantiles.write(days[day], found, day);
        }
        return found;
    }

    @Benchmark
    public void libraryQuantiles(Blackhole sink) {
        Quantile quantile = Quantile.withDefaults().withCopy(true);
        for (double[] draws : days) {
            sink.consume(quantile.evaluate(draws, 0.5, 0.025, 0.975));
        }
    }

    @Benchmark
    public void ownNumbers(Blackhole sink) {
        byte[] text = new byte[Decimals.LONGEST];
        for (double[] draws : days) {
            sink.consume(Decimals.write(draws[0], text, 0));
        }
    }

    @Benchmark
    public void libraryNumbers(Blackhole sink) {
        for (double[] draws : days) {
            sink.consume(Double.toString(draws[0]));
        }
    }
}
