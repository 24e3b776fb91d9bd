package org.undercount.core.repair;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.Map;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.apache.commons.rng.UniformRandomProvider;
import org.apache.commons.rng.simple.RandomSource;
import org.junit.jupiter.api.Test;
import org.undercount.core.Finding;
import org.undercount.core.data.ReportedSeries;

/** What must hold for any series, tried on seeded simulations. */
class RepairPropertiesTest {
    private static final int SERIES = 1500;

    private static UniformRandomProvider random(long seed) {
        return RandomSource.SPLIT_MIX_64.create(seed);
    }

    private static Counts simulated(UniformRandomProvider random, double fewestTests) {
        int days = random.nextInt(4) == 0 ? 7 : 1;
        return Counts.simulated(
                random,
                random.nextInt(60, 200),
                days,
                fewestTests * Math.pow(100_000 / fewestTests, random.nextDouble()));
    }

    /** Faults that move counts between periods, and so keep the true totals. */
    private static void moveCounts(UniformRandomProvider random, Counts counts, int at) {
        double[] column = random.nextBoolean() ? counts.positives : counts.tests;
        switch (random.nextInt(4)) {
            case 0 -> counts.silence(at, at + random.nextInt(4, 9));
            case 1 -> counts.lateNegatives(at, at + random.nextInt(1, 9));
            case 2 -> Counts.delay(counts.positives, at - 15, at, 0.5);
            default -> {
                double error = Counts.sum(Arrays.copyOf(column, at + 1)) * (random.nextBoolean() ? 9 : -1);
                column[at] += error;
                column[at + 1] -= error;
            }
        }
    }

    /** Many faults on top of one another, and cells that make no sense. */
    private static ReportedSeries wrecked(long seed) {
        UniformRandomProvider random = random(seed);
        Counts counts = simulated(random, 1);
        counts.fromTotals = random.nextBoolean();
        int size = counts.tests.length;
        for (int fault = random.nextInt(8); fault > 0; fault--) {
            moveCounts(random, counts, random.nextInt(15, size - 10));
        }
        for (int cell = random.nextInt(random.nextBoolean() ? 8 : size); cell > 0; cell--) {
            double[] column = random.nextBoolean() ? counts.positives : counts.tests;
            int at = random.nextInt(size);
            double factor = new double[] {0, 0, -1, -20, 30, Double.NaN, seed % 5 == 0 ? 0.37 : 2}[random.nextInt(7)];
            for (int i = at; i < Math.min(size, at + (random.nextInt(5) == 0 ? 9 : 1)); i++) {
                column[i] = column[i] * factor + 0.0;
            }
            if (random.nextInt(8) == 0) {
                counts.set(at, factor, factor);
            }
        }
        if (seed % 7 == 0) {
            Arrays.fill(counts.tests, Double.NaN);
        }
        return counts.series();
    }

    @Test
    void cleanCountsAreLeftAlone() {
        for (int seed = 0; seed < SERIES; seed++) {
            Repaired repaired = simulated(random(seed), 1).repair();
            assertThat(repaired.findings()).as("seed %d", seed).isEmpty();
        }
    }

    @Test
    void movedCountsKeepTheirTotals() {
        for (int seed = 0; seed < SERIES; seed++) {
            UniformRandomProvider random = random(seed);
            Counts counts = simulated(random, 200);
            moveCounts(random, counts, random.nextInt(20, counts.tests.length - 20));
            Repaired repaired = counts.repair();
            assertThat(Counts.sum(repaired.series().positives()))
                    .as("seed %d: %s", seed, repaired.faults())
                    .isEqualTo(Counts.sum(counts.positives));
            assertThat(Counts.sum(repaired.series().tests()))
                    .as("seed %d: %s", seed, repaired.faults())
                    .isEqualTo(Counts.sum(counts.tests));
        }
    }

    @Test
    void repairIsIdempotentAndLeavesOnlyPossibleCounts() {
        for (int seed = 0; seed < SERIES; seed++) {
            ReportedSeries once = Repair.apply(wrecked(seed), true).series();
            Repaired twice = Repair.apply(once, true);
            assertThat(twice.series()).as("seed %d: %s", seed, twice.faults()).isSameAs(once);
            assertThat(IntStream.range(0, once.size())
                            .filter(i -> once.positives()[i] < 0
                                    || once.tests()[i] < 0
                                    || once.positives()[i] > once.tests()[i]))
                    .as("seed %d", seed)
                    .isEmpty();
        }
    }

    @Test
    void theFindingsAloneTurnTheReportedCountsIntoTheRepairedOnes() {
        Pattern change = Pattern.compile("(positives|tests) from ([-0-9.]+|missing) to ([-0-9.]*[0-9]|missing)");
        for (int seed = 0; seed < SERIES / 5; seed++) {
            ReportedSeries raw = wrecked(seed);
            Repaired repaired = Repair.apply(raw, true);
            Map<String, double[]> before = Map.of("positives", raw.positives(), "tests", raw.tests());
            Map<String, double[]> replayed = Map.of(
                    "positives", raw.positives().clone(), "tests", raw.tests().clone());
            for (Finding finding : repaired.findings()) {
                for (Matcher found = change.matcher(finding.action()); found.find(); ) {
                    int i = Arrays.binarySearch(raw.lastDay(), (int)
                            Objects.requireNonNull(finding.date()).toEpochDay());
                    assertSame(number(found.group(2)), Objects.requireNonNull(before.get(found.group(1)))[i], seed);
                    Objects.requireNonNull(replayed.get(found.group(1)))[i] = number(found.group(3));
                }
            }
            for (int i = 0; i < raw.size(); i++) {
                boolean kept = i < repaired.series().size();
                assertSame(
                        replayed.get("positives")[i], kept ? repaired.series().positives()[i] : Double.NaN, seed);
                assertSame(replayed.get("tests")[i], kept ? repaired.series().tests()[i] : Double.NaN, seed);
            }
        }
    }

    private static double number(String text) {
        return text.equals("missing") ? Double.NaN : Double.parseDouble(text);
    }

    private static void assertSame(double listed, double count, int seed) {
        assertThat(Double.isNaN(count) ? Double.isNaN(listed) : Math.abs(listed - count) <= 1e-8 * Math.abs(count))
                .as("seed %d: %s listed for %s", seed, listed, count)
                .isTrue();
    }
}
