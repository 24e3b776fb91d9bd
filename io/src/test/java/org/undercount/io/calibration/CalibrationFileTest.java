package org.undercount.io.calibration;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.ByteArrayOutputStream;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.undercount.core.InputException;
import org.undercount.core.method.Calibration;
import org.undercount.io.Source;

class CalibrationFileTest {
    private static final Calibration SAVED = new Calibration(
            "power-law",
            Map.of("window", "14"),
            Map.of("exponent[Île-de-\"France\"]", new double[] {0.1 + 0.2, 1e-300, 0.54321}),
            Map.of("odd", new double[] {Double.NaN, Double.NEGATIVE_INFINITY, -7}),
            Map.of("waic", 371.25, "max_rhat", Double.NaN));

    @Test
    void everyValueReadsBackExactly() {
        assertThat(read(text()))
                .usingRecursiveComparison()
                .withComparatorForType(Double::compare, Double.class)
                .isEqualTo(SAVED);
        assertThat(text()).contains("\"format_version\" : 1", "\"sha256\" : \"abc\"");
    }

    @Test
    void whatAnEditorOrGitDoesToTheTextIsHarmless() {
        for (String text : List.of(
                "\uFEFF" + text(),
                text().replace("\n", "\r\n"),
                text().replace("\n", "").replace("-7.0", "-7"),
                text().replace("\"seed\"", "\"added_later\": {\"a\": [1]}, \"seed\""))) {
            assertThat(read(text).settings()).isEqualTo(SAVED.settings());
        }
        assertThat(CalibrationFile.read(Source.of("saved.json", text().getBytes(StandardCharsets.UTF_16)))
                        .method())
                .isEqualTo("power-law");
    }

    @Test
    void aFileCutAnywhereIsRefused() {
        String text = text().strip();
        for (int length = 0; length < text.length(); length++) {
            assertRefused(text.substring(0, length), "damaged");
        }
    }

    @Test
    void aChangedValueIsRefused() {
        assertRefused(text().replace("0.54321", "0.54821"), "checksum");
        assertRefused(text().replace("\"14\"", "\"7\""), "checksum");
        assertRefused(text().replace("0.54321", "\"x\""), "should have a number");
    }

    @Test
    void aNewerFormatIsRefusedWhateverItHolds() {
        assertRefused(
                text().replace("\"format_version\" : 1", "\"format_version\" : 2, \"draws\": 5"), "Update undercount");
    }

    @ParameterizedTest
    @ValueSource(strings = {"region,date\n", "[1]", "{\"version\": \"1.0.0\", \"method\": 3}", "{}"})
    void anotherKindOfFileIsRefused(String text) {
        assertRefused(text, "is not a calibration");
    }

    private static void assertRefused(String text, String reason) {
        assertThatThrownBy(() -> read(text))
                .isInstanceOf(InputException.class)
                .hasMessageContainingAll("saved.json", reason);
    }

    private static Calibration read(String text) {
        return CalibrationFile.read(Source.of("saved.json", text.getBytes(StandardCharsets.UTF_8)));
    }

    private static String text() {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        CalibrationFile.write(SAVED, new CalibrationFile.Origin("1.0.0", 1, Map.of("tests.csv", "abc")), out);
        return out.toString(StandardCharsets.UTF_8);
    }
}
