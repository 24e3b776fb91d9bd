package org.undercount.workflow.trends;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.undercount.core.InputException;
import org.undercount.core.testing.RealData;
import org.undercount.workflow.TestRun;

class TrendsWorkflowTest {
    @TempDir
    Path folder;

    /** Each region is its name, then its daily positives and tests in the first two weeks and in the last two. */
    private Path counts(String... regions) throws IOException {
        StringBuilder csv = new StringBuilder("region,date,positives,tests,population\n");
        for (String region : regions) {
            String[] cells = region.split(" ", -1);
            for (int day = 0; day < (cells.length > 3 ? 28 : 14); day++) {
                int at = day < 14 ? 1 : 3;
                csv.append(String.join(
                        ",",
                        cells[0],
                        LocalDate.of(2021, 3, 1).plusDays(day).toString(),
                        cells[at],
                        cells[at + 1],
                        "1000000\n"));
            }
        }
        return Files.writeString(folder.resolve("tests.csv"), csv);
    }

    private Path country() throws IOException {
        return counts(
                "Wider 100 1000 140 4000",
                "Narrower 100 4000 80 1000",
                "Growing 100 1000 200 1000",
                "Empty 0 500 0 500",
                "Stopped 10 100");
    }

    private static TestRun trends(Path data, Object... more) {
        return TestRun.of(
                "trends",
                Stream.concat(Stream.of("data", data, "days", 14, "repair", "none"), Stream.of(more))
                        .toArray());
    }

    private static double number(TestRun run, String region, String column) {
        return Double.parseDouble(
                run.rows("trends.csv", "region", region).get(0).get(column));
    }

    @Test
    void ranksBothWaysAndNamesTheRegionsThatDisagree() throws IOException {
        TestRun run = trends(country(), "exponent", 0.5, "date", "2021-03-28");
        assertThat(number(run, "Wider", "reported_change")).isCloseTo(0.4, within(1e-8));
        assertThat(number(run, "Wider", "tests_change")).isCloseTo(3, within(1e-8));
        assertThat(number(run, "Wider", "corrected_change")).isCloseTo(1.4 / Math.sqrt(4) - 1, within(1e-8));
        assertThat(run.rows("trends.csv"))
                .extracting(row -> row.get("region") + " " + row.get("reported_rank") + row.get("corrected_rank"))
                .containsExactly("Empty ", "Growing 11", "Narrower 32", "Stopped ", "Wider 23");
        assertThat(run.notes().answers())
                .contains(
                        "Reported cases rose while the corrected measure fell in Wider.",
                        "Reported cases fell while the corrected measure rose in Narrower.");
        assertThat(run.rows("findings.csv", "action", "no corrected change or rank"))
                .extracting(row -> row.get("region"))
                .containsExactly("Empty", "Stopped");
    }

    @Test
    void aRegionThatStoppedLongAgoDoesNotHoldBackTheDate() throws IOException {
        Path data = country();
        Files.write(
                data,
                Files.readAllLines(data).stream()
                        .filter(line -> !line.startsWith("Stopped,2021-03-1"))
                        .toList());
        assertThat(trends(data).rows("trends.csv"))
                .extracting(row -> row.get("date"))
                .containsOnly("2021-03-28");
    }

    @Test
    void aRegionThatIsADayLateIsWaitedFor() throws IOException {
        Path data = counts("Early 100 1000 140 4000", "Late 100 1000 140 4000");
        Files.write(
                data,
                Files.readAllLines(data).stream()
                        .filter(line -> !line.startsWith("Late,2021-03-28"))
                        .toList());
        TestRun run = trends(data, "method", "odds-ratio");
        assertThat(run.rows("trends.csv")).extracting(row -> row.get("date")).containsOnly("2021-03-27");
        assertThat(run.notes().cautions()).anyMatch(text -> text.contains("at most to 28 March 2021"));
    }

    @Test
    void anUnstableFitIsSaidInTheHeadline() {
        TestRun run = TestRun.of(
                "trends",
                "data",
                RealData.file("us/ctp-2021-03-07.csv"),
                "method",
                "selection",
                "repair",
                "none",
                "date",
                "2020-07-14");
        assertThat(run.notes().trusted()).isFalse();
        assertThat(run.notes().answers().get(0)).contains("should not be trusted");
    }

    @Test
    void oneRegionGetsOneVerdict() throws IOException {
        assertThat(trends(counts("Wider 100 1000 140 4000"), "exponent", 0.5)
                        .notes()
                        .answers()
                        .get(0))
                .startsWith("Corrected for testing, infections fell in the 14 days to 28 March 2021, in Wider: -30%")
                .endsWith("Reported cases changed by +40%, and tests by +300%.");
    }

    @Test
    void correlatesWithACovariateOnEveryDate() throws IOException {
        Path traits =
                Files.writeString(folder.resolve("traits.csv"), "region,age\nGrowing,50\nWider,40\nNarrower,30\n");
        TestRun run = trends(country(), "method", "odds-ratio", "date", "2021-03-25", "covariate", traits + ":age");
        assertThat(run.rows("correlation.csv"))
                .hasSize(8)
                .last()
                .isEqualTo(Map.of("date", "2021-03-28", "reported", "1", "corrected", "-0.5"));
        Files.writeString(traits, "region,age\nGrowing,50\nElsewhere,40\n");
        assertThatThrownBy(() -> trends(country(), "covariate", traits + ":age"))
                .isInstanceOf(InputException.class)
                .hasMessageContaining("needs 3");
    }

    @Test
    void datesThatTheDataCannotServeAreRefused() throws IOException {
        Path data = country();
        assertThatThrownBy(() -> trends(data, "date", "2021-04-01"))
                .isInstanceOf(InputException.class)
                .hasMessageContaining("from 2021-03-01 to 2021-03-28");
        assertThatThrownBy(() -> trends(data, "date", "2021-03-20"))
                .isInstanceOf(InputException.class)
                .hasMessageContaining("needs 28 days");
    }

    /** The examples of Chiu and Ndeffo-Mbah (2021). */
    @ParameterizedTest
    @CsvSource({"MN VA WI,2020-05-18,7,rose", "KY,2020-12-22,7,fell", "TN,2020-12-30,14,fell"})
    void findsThePowerLawPapersOppositeTrends(String states, String date, int days, String reported) {
        TestRun run = TestRun.of(
                "trends",
                "data",
                RealData.file("us/ctp-2021-03-07.csv"),
                "region",
                "MN,VA,WI,KY,TN",
                "date",
                date,
                "days",
                days);
        assertThat(run.notes().answers())
                .filteredOn(text -> text.startsWith("Reported cases " + reported))
                .singleElement()
                .satisfies(text -> assertThat(text.split(";", -1)[0])
                        .contains(states.split(" ", -1))
                        .doesNotContain("noise"));
    }
}
