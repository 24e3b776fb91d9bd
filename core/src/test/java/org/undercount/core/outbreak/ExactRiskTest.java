package org.undercount.core.outbreak;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.undercount.core.testing.RealData;

class ExactRiskTest {
    /** One infectious day, one latent day and k = 1: geometric offspring, and a report with the chance of detection. */
    private static Scenario geometric(double re, double detection, int importations, int quietDays) {
        return new Scenario(re, detection, 1, 1.5, 1, 1, false, true, importations, quietDays);
    }

    /** The smaller root of G = m / (1 + re (1 - G)), where m is the generating function of a person's own report. */
    private static double root(double re, double m) {
        return (1 + re - Math.sqrt((1 + re) * (1 + re) - 4 * re * m)) / (2 * re);
    }

    @ParameterizedTest
    @CsvSource({"1.001, 0.1, 1", "1.5, 0.1, 1", "3, 0.5, 1", "1.5, 0.2, 5", "2, 1, 3"})
    void matchesTheClosedFormForGeometricOffspring(double re, double detection, int importations) {
        double survival = 1 - Math.pow(1 / re, importations);
        double none = root(re, 1 - detection);
        double one = detection / (1 + re - 2 * re * none);
        double[] risk = ExactRisk.curve(geometric(re, detection, importations, 0), 2);
        double noReport = Math.pow(none, importations);
        double oneReport = importations * Math.pow(none, importations - 1) * one;
        assertThat(risk)
                .containsExactly(
                        new double[] {survival, survival / (1 - noReport), survival / (1 - noReport - oneReport)},
                        within(1e-9));
    }

    /** A generation takes two days, so after 2n quiet days, n generations have passed unreported. */
    @ParameterizedTest
    @CsvSource({"1, 1", "1, 6", "4, 3"})
    void quietDaysMatchTheIteratedMap(int importations, int generations) {
        double quiet = 1;
        double quietAndOver = 1 / 2.0;
        for (int i = 0; i < generations; i++) {
            quiet = 0.7 / (1 + 2 * (1 - quiet));
            quietAndOver = 0.7 / (1 + 2 * (1 - quietAndOver));
        }
        assertThat(ExactRisk.curve(geometric(2, 0.3, importations, 2 * generations), 0)[0])
                .isCloseTo(1 - Math.pow(quietAndOver / quiet, importations), within(1e-12));
    }

    @Test
    void theRiskFallsAsTheQuietLasts() {
        double[] risks = IntStream.of(0, 1, 7, 14, 28, 56, 365)
                .mapToDouble(
                        days -> -ExactRisk.curve(new Scenario(1.5, 0.1, 0.16, 6, 9.5, 7, true, false, 1, days), 3)[3])
                .toArray();
        assertThat(risks).isSorted().doesNotHaveDuplicates();
        assertThat(risks[6]).isCloseTo(0, within(1e-9));
    }

    @Test
    void isolationCanContainAnReJustAboveOne() {
        assertThat(ExactRisk.curve(Scenario.PAPER.withRe(1.02), 50)).containsOnly(0);
        assertThat(ExactRisk.curve(geometric(1, 0.1, 1, 0), 50)).containsOnly(0);
        assertThat(ExactRisk.reproduction(new Scenario(1.02, 0.1, 0.16, 6, 9.5, 7, false, false, 1, 0)))
                .isCloseTo(1.02, within(1e-12));
    }

    @Test
    void isAChanceThatRisesWithTheCountAtTheEdgesOfEveryRange() {
        for (double re : new double[] {1.2, 20}) {
            for (double detection : new double[] {0.001, 1}) {
                for (double dispersion : new double[] {0.01, 1e6}) {
                    for (int days : new int[] {1, 60}) {
                        double[] risk = ExactRisk.curve(
                                new Scenario(
                                        re, detection, dispersion, 31, days, Math.min(days, 20), true, true, days, 0),
                                30);
                        assertThat(risk).isSorted();
                        assertThat(risk[0]).isNotNegative();
                        assertThat(risk[30]).isBetween(0.0, 1.0);
                    }
                }
            }
        }
    }

    @Test
    void matchesTheReferenceTable() throws IOException {
        List<String> lines = Files.readAllLines(RealData.expected("outbreak-risk.csv"));
        assertThat(lines.subList(1, lines.size())).isNotEmpty().allSatisfy(line -> {
            String[] cells = line.split(",", -1);
            Scenario scenario = new Scenario(
                    Double.parseDouble(cells[0]),
                    Double.parseDouble(cells[1]),
                    0.16,
                    6,
                    9.5,
                    7,
                    Boolean.parseBoolean(cells[3]),
                    Boolean.parseBoolean(cells[2]),
                    1,
                    0);
            assertThat(ExactRisk.curve(scenario, 25)[Integer.parseInt(cells[4])])
                    .isCloseTo(Double.parseDouble(cells[7]), within(1e-7));
        });
    }
}
