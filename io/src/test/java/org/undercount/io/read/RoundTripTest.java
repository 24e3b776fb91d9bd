package org.undercount.io.read;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.Random;
import org.junit.jupiter.api.Test;

class RoundTripTest {
    @Test
    void anyLayoutInAnyDialectGivesTheSameSeries() throws IOException {
        for (long seed = 0; seed < 400; seed++) {
            RandomTable table = new RandomTable(seed);
            byte[] bytes = table.bytes();
            Reading reading =
                    org.junit.jupiter.api.Assertions.assertDoesNotThrow(() -> Reading.of(bytes), "seed " + seed);
            assertThat(reading.series().stream().map(Reading::periods).toList())
                    .as("seed %d: %s", seed, reading.description())
                    .isEqualTo(table.expected());
            assertThat(reading.kinds()).as("seed %d", seed).isEmpty();
        }
    }

    @Test
    void damagedFilesAreReadOrRefusedAndNeverCrash() throws IOException {
        Random random = new Random(1);
        byte[] troublesome = "\",;\n-.0 9".getBytes(StandardCharsets.UTF_8);
        int read = 0;
        for (long seed = 0; seed < 200; seed++) {
            byte[] bytes = new RandomTable(seed).bytes();
            for (int i = 0; i < 2; i++) {
                bytes[random.nextInt(bytes.length)] = random.nextBoolean()
                        ? (byte) random.nextInt(256)
                        : troublesome[random.nextInt(troublesome.length)];
            }
            read += ReaderFuzzer.readTestingFile(
                            Arrays.copyOf(bytes, seed % 4 == 0 ? random.nextInt(bytes.length) : bytes.length))
                    ? 1
                    : 0;
        }
        assertThat(read).isBetween(10, 190);
    }
}
