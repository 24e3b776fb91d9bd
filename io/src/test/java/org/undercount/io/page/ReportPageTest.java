package org.undercount.io.page;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.time.LocalDate;
import java.util.Base64;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.stream.DoubleStream;
import org.junit.jupiter.api.Test;
import org.undercount.core.Finding;
import org.undercount.core.report.Block;
import org.undercount.core.report.Notes;
import org.undercount.core.report.Report;
import org.undercount.core.report.Table;
import org.undercount.core.report.Table.Column;
import org.undercount.core.report.Unit;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.json.JsonMapper;

class ReportPageTest {
    private static final String HOSTILE = "</script><!--<script></title></noscript><img src=x onerror=alert(1)>";

    @Test
    void textNeverBecomesMarkup() throws IOException {
        Notes notes = new Notes();
        notes.answer(HOSTILE);
        String page = page(new Report(HOSTILE, "1.0.0", HOSTILE, notes));

        assertThat(page).doesNotContain("<img", "<!--");
        assertThat(JsonMapper.shared()
                        .readTree(between(page, "id=\"report-data\">", "</script>"))
                        .at("/answers/0")
                        .asString())
                .isEqualTo(HOSTILE);
    }

    @Test
    void thePolicyAllowsExactlyThePagesOwnScriptAndStyle() throws Exception {
        String page = page(Pages.of());

        assertThat(between(page, "Content-Security-Policy\" content=\"", "\""))
                .startsWith("default-src 'none';")
                .contains("script-src " + hash(between(page, "<script>", "</script>")) + ";")
                .contains("style-src " + hash(between(page, "<style>", "</style>")) + ";");
    }

    @Test
    void cellsKeepSixDigitsAndWholeNumbersAll() throws IOException {
        Table table = Table.of(new Column("x", "x", Unit.NUMBER));
        SplittableRandom random = new SplittableRandom(1);
        double[] values = DoubleStream.generate(
                        () -> random.nextDouble(-1, 1) * Math.pow(10, random.nextInt(-250, 300)))
                .limit(5000)
                .toArray();
        DoubleStream.concat(
                        DoubleStream.of(331_449_281, 0.9999999, Double.NaN, Double.NEGATIVE_INFINITY),
                        DoubleStream.of(values))
                .forEach(value -> table.add(value));

        JsonNode rows = Pages.json(Pages.of(new Block.Listing("", "", table))).at("/sections/0/blocks/0/rows");

        assertThat(rows.toString()).startsWith("[[331449281],[1.0],[null],[null],");
        for (int i = 0; i < values.length; i++) {
            assertThat(rows.get(4 + i).get(0).asDouble()).isCloseTo(values[i], within(5.001e-6 * Math.abs(values[i])));
        }
    }

    @Test
    void aFloodOfOneKindOfFindingHidesNoOther() throws IOException {
        Report report = Pages.of();
        for (int i = 0; i < 100_000; i++) {
            report.notes()
                    .find(new Finding(
                            "R" + i % 50, LocalDate.ofEpochDay(i), Finding.Kind.MISSING, "no row", "left empty"));
        }
        report.notes().find(Finding.general(Finding.Kind.UNSTABLE, "a rival fit", "none"));

        JsonNode findings = Pages.json(report).get("findings");

        assertThat(findings.at("/0/rows/0").toString()).isEqualTo("[\"missing\",100000,50,\"no row\"]");
        assertThat(findings.at("/1/rows").size()).isEqualTo(2000);
        assertThat(findings.at("/1/rows").toString()).contains("a rival fit");
        assertThat(findings.at("/1/caption").asString()).contains("2,000 of the 100,001 findings", "findings.csv");
    }

    @Test
    void aFullDiskIsReportedAsSuch() {
        OutputStream full = new OutputStream() {
            @Override
            public void write(int oneByte) throws IOException {
                throw new IOException("No space left on device");
            }
        };
        assertThatThrownBy(() -> ReportJson.write(Pages.of(), Optional.empty(), full))
                .isInstanceOf(IOException.class)
                .hasMessage("No space left on device");
    }

    private static String page(Report report) throws IOException {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        ReportPage.write(report, Optional.empty(), out);
        return out.toString(StandardCharsets.UTF_8);
    }

    private static String between(String text, String before, String after) {
        int start = text.indexOf(before) + before.length();
        return text.substring(start, text.indexOf(after, start));
    }

    private static String hash(String text) throws NoSuchAlgorithmException {
        byte[] digest = MessageDigest.getInstance("SHA-256").digest(text.getBytes(StandardCharsets.UTF_8));
        return "'sha256-" + Base64.getEncoder().encodeToString(digest) + "'";
    }
}
