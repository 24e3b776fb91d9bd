package org.undercount.workflow.check;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.Arrays;
import java.util.Objects;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.undercount.core.InputException;
import org.undercount.core.report.Explorer;
import org.undercount.core.testing.RealData;
import org.undercount.workflow.TestRun;

class CheckTest {
    private static TestRun check(String name, Object... options) {
        return TestRun.of(
                "check",
                Stream.concat(Stream.of("data", TestRun.input(name + ".csv")), Stream.of(options))
                        .toArray());
    }

    private static double[] column(TestRun run, String name) {
        return run.rows("tidy.csv").stream()
                .mapToDouble(row -> Double.parseDouble(Objects.requireNonNull(row.get(name))))
                .toArray();
    }

    private static Explorer explorer(TestRun run) {
        return (Explorer) run.notes().sections().get(0).blocks().get(0);
    }

    @Test
    void cleanDataPassUnchanged() {
        TestRun run = check("clean");
        assertThat(run.text("tidy.csv"))
                .startsWith("region,date,days,positives,tests,population\nNorthfield,2021-01-04,1,50,1000,500000\n");
        assertThat(run.rows("findings.csv")).isEmpty();
        assertThat(run.notes().answers().get(0)).isEqualTo("The data are fit to use, and need no repair.");
    }

    @ParameterizedTest
    @CsvSource({
        "backlog, backlog, 5000",
        "total-falls, negative, 3380",
        "negatives-come-late, no-negatives, 3500",
        "more-positives-than-tests, positives-exceed-tests, 3500",
        "silent-last-week, unreported, 3150"
    })
    void aFaultIsRepairedListedAndDrawn(String file, String kind, double positives) {
        TestRun run = check(file);
        assertThat(run.rows("findings.csv")).isNotEmpty().allMatch(row -> kind.equals(row.get("kind")));
        assertThat(Arrays.stream(column(run, "positives")).sum()).isEqualTo(positives);
        Explorer.Place place = explorer(run).places().get(0);
        assertThat(place.markers().stream().map(Explorer.Marker::date).distinct())
                .hasSize(1);
        assertThat(place.curves()).extracting(Explorer.Curve::label).containsOnly("Repaired", "As reported");
    }

    @Test
    void theSummaryCountsWhatTheReaderFound() {
        assertThat(check("repeated-row").notes().answers())
                .startsWith("The data are fit to use.", "Found 1 repeated row.");
    }

    @Test
    void withoutRepairTheCountsStayAndTheSummarySaysSo() {
        TestRun run = check("negatives-come-late", "repair", "none");
        assertThat(column(run, "tests")).contains(5750);
        assertThat(run.rows("findings.csv", "kind", "no-negatives")).hasSize(1);
        assertThat(run.notes().answers().get(0)).contains("once repaired");
    }

    @Test
    void theTidyTableNeedsNoFurtherRepair(@TempDir Path folder) throws IOException {
        String tidy = check("backlog").text("tidy.csv");
        TestRun again = TestRun.of("check", "data", Files.writeString(folder.resolve("tidy.csv"), tidy));
        assertThat(again.text("tidy.csv")).isEqualTo(tidy);
    }

    @Test
    void datesChooseTheRowsButNotWhatRepairSees() {
        TestRun run = check("backlog", "from", "2021-02-01", "to", "2021-02-03");
        assertThat(Arrays.stream(column(run, "positives"))).hasSize(3).allMatch(count -> count == 80);
        assertThatThrownBy(() -> check("clean", "from", "2030-01-01"))
                .isInstanceOf(InputException.class)
                .hasMessageContaining("--from");
    }

    @Test
    void aShortFileWithoutAPopulationIsCheckedAndCalledUnfit(@TempDir Path folder) throws IOException {
        Path file = Files.writeString(
                folder.resolve("short.csv"), "region,date,positives,tests\nA,2021-01-14,5,90\nA,2021-01-15,6,80\n");
        TestRun run = TestRun.of("check", "data", file);
        assertThat(run.rows("tidy.csv", "population", "")).hasSize(2);
        assertThat(run.notes().answers().get(0)).contains("not fit");
        assertThat(run.notes().cautions()).anyMatch(text -> text.contains("--population"));
    }

    @Test
    void aLargeFileIsDrawnAsWeeklyMeans(@TempDir Path folder) throws IOException {
        StringBuilder table = new StringBuilder("region,date,positives,tests\n");
        for (int region = 0; region < 200; region++) {
            for (int day = 0; day < 700; day++) {
                table.append("R" + region + "," + LocalDate.of(2021, 1, 4).plusDays(day)
                        + (day % 7 == 0 ? ",16,200\n" : ",9,200\n"));
            }
        }
        Explorer explorer =
                explorer(TestRun.of("check", "data", Files.writeString(folder.resolve("large.csv"), table)));
        assertThat(explorer.caption()).contains("mean of 7 days");
        assertThat(explorer.places().get(0).curves().get(0).values())
                .hasSize(100)
                .containsOnly(10);
    }

    @Test
    void theOmicronWaveIsKept() {
        Path file = RealData.file("us/hhs-pcr-2020-2022.csv");
        Object[] wave = {"data", file, "from", "2021-12-01", "to", "2022-02-10"};
        TestRun raw = TestRun.of(
                "check",
                Stream.concat(Stream.of(wave), Stream.of("repair", "none")).toArray());
        assertThat(raw.rows("tidy.csv")).hasSize(51 * 72);
        assertThat(TestRun.of("check", wave).text("tidy.csv")).isEqualTo(raw.text("tidy.csv"));
    }
}
