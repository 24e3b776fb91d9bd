package org.undercount.io.output;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.ByteArrayOutputStream;
import java.nio.charset.StandardCharsets;
import java.time.LocalDate;
import java.util.List;
import java.util.Random;
import java.util.stream.DoubleStream;
import org.junit.jupiter.api.Test;

class TableWriterTest {
    private static String written(Object... cells) {
        ByteArrayOutputStream out = new ByteArrayOutputStream();

        try (TableWriter writer = new TableWriter(out, List.of("header"))) {
            writer.row(List.of(cells));
        }
        return out.toString(StandardCharsets.UTF_8)
                .substring("header\n".length())
                .stripTrailing();
    }

    @Test
    void textStaysTextAndNegativeNumbersStayNumbers() {
        assertThat(written(
                        "=1+1",
                        "-x",
                        "@a",
                        "+1",
                        -0.25,
                        Double.NaN,
                        "a,\"b\"",
                        "Île",
                        LocalDate.of(2021, 3, 7),
                        8_000_000_000L,
                        -0.0))
                .isEqualTo("'=1+1,'-x,'@a,'+1,-0.25,,\"a,\"\"b\"\"\",Île,2021-03-07,8000000000,0");
    }

    @Test
    void aCellMayBeLongerThanTheBuffer() {
        assertThat(written("x".repeat(200_000), 1)).isEqualTo("x".repeat(200_000) + ",1");
    }

    @Test
    void numbersOfAnySizeKeepNineDigits() {
        Random random = new Random(1);
        DoubleStream.concat(
                        DoubleStream.of(
                                0.9999999999, 9.9999999996e-5, 1e-13, 1e15, 999999999.5, 1e-300, Double.MAX_VALUE / 2),
                        random.doubles(20_000, -40, 40).map(power -> Math.exp(power) * (random.nextBoolean() ? 1 : -1)))
                .forEach(value -> {
                    byte[] text = new byte[Decimals.LONGEST];
                    double read = Double.parseDouble(
                            new String(text, 0, Decimals.write(value, text, 0), StandardCharsets.US_ASCII));
                    assertThat(read).isCloseTo(value, within(5.1e-9 * Math.abs(value)));
                });
    }
}
