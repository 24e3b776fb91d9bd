package org.undercount.io.read;

import static org.assertj.core.api.Assertions.assertThat;
import static org.undercount.io.read.Reading.refusal;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.undercount.core.Finding;
import org.undercount.io.table.Limits;

/** Formats, encodings, rows that are not data, and limits. */
class FilesTest {
    private static final String TABLE = Reading.daily("region,date,positives,tests", 5, day -> "A,@,5,100");

    @Test
    void saysWhatElseAFileIs() throws IOException {
        byte[] noise = new byte[5000];
        new Random(1).nextBytes(noise);
        byte[] packed = RandomTable.gzip(TABLE.getBytes(StandardCharsets.UTF_8));
        assertThat(refusal("")).contains("is empty");
        assertThat(refusal("region,date,positives,tests\n")).contains("no rows");
        assertThat(refusal("%PDF-1.7\n")).contains("PDF");
        assertThat(refusal("<!DOCTYPE html><p>Not found")).contains("web page");
        assertThat(refusal("[{\"date\":1}]")).contains("JSON");
        assertThat(refusal(noise)).contains("binary");
        assertThat(refusal(new byte[5000])).contains("binary");
        assertThat(refusal(new byte[] {(byte) 0xd0, (byte) 0xcf, 0x11, (byte) 0xe0}))
                .contains(".xls");
        assertThat(refusal(Arrays.copyOf(packed, packed.length - 12))).contains("truncated gzip");
        assertThat(refusal(Arrays.copyOf(workbook("One"), 900))).contains("truncated workbook");
    }

    @Test
    void asksForASheetOnlyAmongSeveralThatFit() throws IOException {
        assertThat(Reading.of(workbook("One")).periods()).containsExactly("2021-01-04/1/5/100");
        assertThat(refusal(workbook("One", "Two"))).contains("'One' and 'Two'", "--sheet");
        assertThat(Reading.of(workbook("One", "Two"), "sheet two").periods()).containsExactly("2021-01-04/1/10/200");
        assertThat(refusal(workbook("One"), "sheet Three")).contains("no sheet 'Three'", "'One'");
    }

    @Test
    void decodesCodePagesAndSaysSo() {
        String late =
                Reading.daily("region,date,positives,tests", 9000, day -> (day < 8990 ? "A" : "Zürich") + ",@,5,100");
        Reading western = Reading.of(late.getBytes(Charset.forName("windows-1252")));
        assertThat(western.ids()).containsExactly("A", "Zürich");
        assertThat(western.description()).contains("windows-1252");
        assertThat(Reading.of(TABLE.replace("A", "Московская область").getBytes(Charset.forName("windows-1251")))
                        .ids())
                .containsExactly("Московская область");
        assertThat(Reading.of(
                                TABLE.replace("A", "Łódź").getBytes(Charset.forName("windows-1250")),
                                "encoding windows-1250")
                        .ids())
                .containsExactly("Łódź");
    }

    @Test
    void setsNotesAndTotalsAside() {
        Reading reading = Reading.of(TABLE.replaceFirst("\n", "\n,(day),(n),(n)\n")
                + "Total,,25,500\n,,25,500\n\nCounts are late, at times, by 2 days, or more, sorry\n");
        assertThat(reading.periods()).isEqualTo(Reading.of(TABLE).periods());
        assertThat(reading.kinds()).containsExactly(Finding.Kind.TOTAL_ROW, Finding.Kind.TOTAL_ROW);
    }

    @Test
    void neverReadsShiftedCells() {
        assertThat(refusal(TABLE + "A,2021-01-09,1,250,9000\n")).contains("row 7", "5 cells");
        assertThat(refusal(TABLE + "\"A,2021-01-09,1,2\nA,2021-01-10,1,2\n")).contains("row 7", "quotation mark");
        Reading cut = Reading.of(TABLE + "A,2021-01-09,100");
        assertThat(cut.periods()).hasSize(5);
        assertThat(cut.kinds()).containsExactly(Finding.Kind.MISSING);
    }

    @Test
    void stopsAtItsLimits() throws IOException {
        assertThat(refusal("a,".repeat(Limits.COLUMNS + 1))).contains("20,000 columns");
        assertThat(refusal(TABLE + "A,2021-01-09,1," + "9".repeat(2 * Limits.ROW_CHARACTERS)))
                .contains("row 7", "characters");
        assertThat(refusal(RandomTable.gzip(
                        (TABLE + "\n".repeat(Limits.EMPTY_ROWS + 1)).getBytes(StandardCharsets.UTF_8))))
                .contains("empty");
        assertThat(refusal(TABLE
                        + IntStream.range(0, Limits.REGIONS)
                                .mapToObj(i -> "R" + i + ",2021-01-04,1,2\n")
                                .collect(Collectors.joining())))
                .contains("50,000 regions");
        assertThat(refusal(TABLE
                        + IntStream.range(0, 2000)
                                .mapToObj(i -> "R" + i + ",2021-01-04,1,2\nR" + i + ",1990-01-04,1,2\n")
                                .collect(Collectors.joining())))
                .contains("20,000,000 days");
    }

    /** The positivity is stored as 0.05, under a name that says percent, and shown as 5%. */
    private static byte[] workbook(String... sheets) throws IOException {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (var book = new org.dhatim.fastexcel.Workbook(bytes, "test", "1.0")) {
            for (int i = 0; i < sheets.length; i++) {
                var sheet = book.newWorksheet(sheets[i]);
                sheet.value(0, 0, "Date");
                sheet.value(0, 1, "Tests");
                sheet.value(0, 2, "% positive");
                sheet.value(1, 0, Reading.START);
                sheet.value(1, 1, 100 * (i + 1));
                sheet.value(1, 2, 0.05);
                sheet.style(1, 2).format("0.0%").set();
            }
        }
        return bytes.toByteArray();
    }
}
