package org.undercount.core.sampling;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Map;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.undercount.core.RandomStreams;
import org.undercount.core.Workers;

class DiagnosticsTest {
    /** The answers of R's posterior package, which diagnostics.R wrote. */
    @ParameterizedTest
    @MethodSource("expected")
    void agreesWithR(String row) throws IOException {
        String[] cells = row.split(",", -1);
        double[][] chains = lines("chains.csv").stream()
                .filter(line -> line.startsWith(cells[0] + ","))
                .map(line -> Stream.of(line.split(",", -1))
                        .skip(1)
                        .mapToDouble(Double::parseDouble)
                        .toArray())
                .toArray(double[][]::new);
        Summary got = of(chains).variables().get("x");
        double[] values = {
            got.interval().median(),
            got.interval().lower(),
            got.interval().upper(),
            got.mean(),
            got.sd(),
            got.rhat(),
            got.bulkEss(),
            got.tailEss()
        };
        for (int i = 0; i < values.length; i++) {
            double wanted = Double.parseDouble(cells[i + 1]);
            assertThat(values[i])
                    .as("%s, column %d", cells[0], i + 2)
                    .isCloseTo(wanted, within(1e-9 * (1 + Math.abs(wanted))));
        }
    }

    @Test
    void chainsThatNeverMovedFail() {
        assertThat(of(new double[4][1000]).failing()).containsExactly("x");
        assertThat(of(new double[4][1000]).leastEss()).isNaN();
    }

    @Test
    void independentDrawsPassOnlyWhenThereAreEnough() {
        assertThat(of(normal(1000)).failing()).isEmpty();
        assertThat(of(normal(50)).failing()).containsExactly("x");
    }

    @Test
    void waicOfTwoTermsMatchesItsDefinition() {
        Waic waic = Waic.of(new double[][] {{Math.log(0.1), Math.log(0.4)}, {-2000, -2000}});
        double variance = Math.pow(Math.log(4), 2) / 2;
        assertThat(waic.effectiveParameters()).isCloseTo(variance, within(1e-12));
        assertThat(waic.value()).isCloseTo(-2 * (Math.log(0.25) - 2000 - variance), within(1e-9));
    }

    static Stream<String> expected() throws IOException {
        return lines("expected.csv").stream().skip(1);
    }

    private static double[][] normal(int iterations) {
        Dice dice = new Dice(RandomStreams.of(1, "test", ""));
        return Stream.generate(() ->
                        DoubleStream.generate(dice::normal).limit(iterations).toArray())
                .limit(4)
                .toArray(double[][]::new);
    }

    private static Diagnostics of(double[][] chains) {
        return Diagnostics.of(Map.of("x", chains), Workers.ONE);
    }

    private static List<String> lines(String name) throws IOException {
        try (InputStream in = DiagnosticsTest.class.getResourceAsStream(name)) {
            return new String(in.readAllBytes(), StandardCharsets.UTF_8).lines().toList();
        }
    }
}
