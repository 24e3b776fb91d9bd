package org.undercount.workflow.validate;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.undercount.core.InputException;
import org.undercount.core.report.Notes;
import org.undercount.core.report.Section;
import org.undercount.workflow.TestRun;

class ValidateTest {
    private static final LocalDate START = LocalDate.of(2030, 1, 1);
    private static final LocalDate ORIGIN = START.plusDays(100);

    @TempDir
    Path folder;

    private Path data;

    @BeforeEach
    void writeCounts() throws IOException {
        List<String> lines = new ArrayList<>(List.of("region,date,positives,tests,population"));
        for (int region = 0; region < 3; region++) {
            for (int day = 0; day < 200; day++) {
                lines.add("R" + region + "," + START.plusDays(day) + "," + Math.round(positives(region, day)) + ","
                        + (3000 + 5 * day) + ",1000000");
            }
        }
        data = Files.write(folder.resolve("tests.csv"), lines);
    }

    @Test
    void surveysAfterAnOriginChangeNoPredictionMadeThere() throws IOException {
        List<String> surveys = surveys();
        Predicate<String> later =
                line -> LocalDate.parse(line.split(",", -1)[2]).isAfter(ORIGIN);
        List<Map<String, String>> original = predictionsAtOrigin(surveys);
        assertThat(original).extracting(row -> row.get("method")).contains("power-law", "tracking", "cases-last-ratio");

        List<String> changed = surveys.stream()
                .map(line -> later.test(line) ? line.replaceFirst("pcr,(\\d+)", "pcr,1$1") : line)
                .toList();
        assertThat(changed).isNotEqualTo(surveys);
        assertThat(predictionsAtOrigin(changed)).isEqualTo(original);

        List<String> fewer = surveys.stream()
                .filter(line -> !later.test(line) || line.startsWith("R1"))
                .toList();
        assertThat(predictionsAtOrigin(fewer))
                .isEqualTo(original.stream()
                        .filter(row -> "R1".equals(row.get("region")))
                        .toList());

        List<String> earlierChanged = surveys.stream()
                .map(line -> later.test(line) ? line : line.replaceFirst("pcr,(\\d+)", "pcr,1$1"))
                .toList();
        assertThat(predictionsAtOrigin(earlierChanged)).doesNotContainAnyElementsOf(original);
    }

    @Test
    void anOriginScoresWhatEndsAfterItWithItsMidpointInReach() throws IOException {
        // Surveys run from day 20 to 26, 34 to 40 and so on. The one that ends on day 96 is fitted, and day 121 is a
        // midpoint.
        TestRun run = validate(
                surveys(),
                "method",
                "tracking",
                "first-origin",
                START.plusDays(96),
                "last-origin",
                START.plusDays(96),
                "horizon",
                25);
        assertThat(run.rows("predictions.csv", "method", "tracking", "region", "R0"))
                .extracting(row -> row.get("days_since_survey"))
                .containsExactly("14", "28");
        assertThat(run.rows("scores.csv"))
                .extracting(row -> row.get("method") + " " + row.get("n"))
                .containsExactly("tracking 6", "cases-constant 6", "cases-last-ratio 6", "positivity-constant 6");
    }

    @Test
    void theSummarySaysWhoWonAndTheReportShowsWhy() throws IOException {
        Notes notes = validate(surveys(), "method", "tracking").notes();
        assertThat(notes.answers().get(0))
                .containsPattern("tracking .* the best baseline, .* \\(95% interval -?0\\.\\d+ to -?0\\.\\d+\\)");
        assertThat(notes.sections())
                .extracting(Section::title)
                .contains("Scores", "Observed against predicted", "Where the errors are", "Coverage");
    }

    @Test
    void surveysThatCannotBeScoredAreListed() throws IOException {
        List<String> surveys = new ArrayList<>(surveys());
        surveys.add("R0," + START.plusDays(150) + "," + START.plusDays(151) + ",pcr,9,1000");
        surveys.add("R1," + START.plusDays(205) + "," + START.plusDays(206) + ",pcr,50,1000");
        assertThat(validate(surveys, "method", "tracking").rows("findings.csv", "kind", "survey-left-out"))
                .extracting(row -> row.get("region"))
                .containsExactly("R0", "R1");
    }

    @Test
    void aCalibrationIsNotShownTheSurveysThatScoreIt() throws IOException {
        Path saved = folder.resolve("calibration.json");
        Files.writeString(
                saved,
                TestRun.of("calibrate", "data", data, "surveys", file(surveys().subList(0, 15)), "method", "tracking")
                        .text("calibration.json"));
        TestRun heldOut = validate(surveys().subList(15, 30), "calibration", saved);
        TestRun all = validate(surveys(), "calibration", saved);
        assertThat(all.rows("predictions.csv")).containsAll(heldOut.rows("predictions.csv", "method", "tracking"));
        assertThat(heldOut.rows("scores.csv"))
                .extracting(row -> row.get("method"))
                .containsExactly("tracking", "cases-constant", "cases-last-ratio", "positivity-constant");
        assertThat(heldOut.notes().cautions()).noneMatch(text -> text.contains("too good"));
        assertThat(all.notes().cautions()).anyMatch(text -> text.contains("fitted to 15 of these 36 surveys"));
    }

    @Test
    void aMethodAgreesWithItsOwnEstimates() throws IOException {
        Path own = Files.writeString(
                folder.resolve("own.csv"), TestRun.of("estimate", "data", data).text("estimates.csv"));
        for (String measure : List.of("prevalence", "seroprevalence")) {
            Map<String, String> scores = TestRun.of("validate", "data", data, "against", own, "measure", measure)
                    .rows("scores.csv", "method", "power-law")
                    .get(0);
            assertThat(Double.parseDouble(scores.get("rmse"))).isLessThan(1e-6);
            assertThat(Integer.parseInt(scores.get("n"))).isGreaterThan(450);
        }
    }

    @Test
    void optionsThatCannotWorkAreRefusedWithTheCure() {
        assertThatThrownBy(() -> TestRun.of("validate", "data", data))
                .isInstanceOf(InputException.class)
                .hasMessageContaining("Give --surveys");
        assertThatThrownBy(() -> validate(surveys(), "first-origin", "2031-01-01"))
                .isInstanceOf(InputException.class)
                .hasMessageContaining("The surveys end between");
        assertThatThrownBy(() -> validate(surveys(), "first-origin", "2030-05-01", "last-origin", "2030-04-01"))
                .isInstanceOf(InputException.class)
                .hasMessageContaining("Swap");
        assertThatThrownBy(() -> validate(surveys(), "calibration", "any.json", "every", 7))
                .isInstanceOf(InputException.class)
                .hasMessageContaining("--every");
    }

    private List<Map<String, String>> predictionsAtOrigin(List<String> surveys) throws IOException {
        return validate(surveys, "first-origin", ORIGIN, "last-origin", ORIGIN).rows("predictions.csv").stream()
                .<Map<String, String>>map(row -> {
                    Map<String, String> said = new TreeMap<>(row);
                    said.keySet().removeAll(List.of("observed", "error"));
                    return said;
                })
                .toList();
    }

    private TestRun validate(List<String> surveys, Object... options) throws IOException {
        return TestRun.of(
                "validate",
                Stream.concat(Stream.of("data", data, "surveys", file(surveys)), Stream.of(options))
                        .toArray());
    }

    private Path file(List<String> surveys) throws IOException {
        return Files.writeString(
                folder.resolve("surveys.csv"),
                "region,start,end,kind,positives,samples\n" + String.join("\n", surveys));
    }

    /** Simulated, with a bias that halves over the period. */
    private static List<String> surveys() {
        List<String> lines = new ArrayList<>();
        for (int day = 20; day < 180; day += 14) {
            for (int region = 0; region < 3; region++) {
                long found = Math.round(20_000 * positives(region, day) / 1e6 * 50 * Math.pow(0.5, day / 160.0));
                lines.add("R" + region + "," + START.plusDays(day) + "," + START.plusDays(day + 6) + ",pcr," + found
                        + ",20000");
            }
        }
        return lines;
    }

    private static double positives(int region, int day) {
        return 150 * Math.exp(Math.sin(day / 30.0 + region));
    }
}
