package org.undercount.workflow.calibrate;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.io.IOException;
import java.net.URISyntaxException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.undercount.core.InputException;
import org.undercount.core.report.Section;
import org.undercount.core.sampling.Ranking;
import org.undercount.io.Source;
import org.undercount.io.calibration.CalibrationFile;
import org.undercount.workflow.TestRun;

class CalibrateTest {
    private static final String SURVEYS = """
            region,start,end,kind,positives,samples
            Northfield,%s,%s,antibody,60,1000
            Northfield,%s,%s,pcr,4,2000
            """;

    @TempDir
    Path folder;

    private final Path data = TestRun.input("clean.csv");
    private Path surveys;

    @BeforeEach
    void writeSurveys() throws IOException {
        LocalDate first =
                LocalDate.parse(TestRun.parse(Files.readString(data)).get(0).get("date"));
        surveys = Files.writeString(
                folder.resolve("surveys.csv"),
                SURVEYS.formatted(first.plusDays(48), first.plusDays(52), first.plusDays(28), first.plusDays(32)));
    }

    @Test
    void writesDrawsThatItsTableSummarises() {
        TestRun run = calibrate("chains", 3, "draws", 501);
        List<Map<String, String>> draws = run.rows("draws.csv");
        assertThat(draws).hasSize(1503);
        assertThat(draws.get(501))
                .containsEntry(".chain", "2")
                .containsEntry(".iteration", "1")
                .containsEntry(".draw", "502");
        assertThat(run.rows("parameters.csv")).hasSize(8).allSatisfy(row -> {
            double[] sorted = draws.stream()
                    .mapToDouble(draw -> Double.parseDouble(draw.get(row.get("variable"))))
                    .sorted()
                    .toArray();
            assertThat(Double.parseDouble(row.get("median"))).isEqualTo(sorted[751]);
        });
        assertThat(run.notes().sections())
                .extracting(Section::title)
                .contains("Fit to the surveys", "Region by region", "Prior against posterior", "The chains");
    }

    @Test
    void everyFileIsTheSameAtAnyThreadCount() {
        TestRun one = calibrate("draws", 300, "threads", 1);
        TestRun three = calibrate("draws", 300, "threads", 3);
        assertThat(one.files().names())
                .contains("calibration.json")
                .allSatisfy(name -> assertThat(three.text(name)).isEqualTo(one.text(name)));
    }

    @ParameterizedTest
    @ValueSource(strings = {"power-law", "tracking"})
    void oneStepAndTwoGiveTheSameEstimates(String method) throws IOException {
        Path saved = Files.writeString(
                folder.resolve("saved.json"), calibrate("method", method).text("calibration.json"));
        assertThat(TestRun.of("estimate", "data", data, "calibration", saved).text("estimates.csv"))
                .isEqualTo(TestRun.of("estimate", "data", data, "surveys", surveys, "method", method)
                        .text("estimates.csv"));
    }

    @Test
    void toChoosesTheSurveys() throws IOException {
        TestRun run = calibrate(
                "draws",
                100,
                "to",
                TestRun.parse(Files.readString(surveys)).get(1).get("end"));
        assertThat(run.rows("findings.csv", "kind", "survey-left-out")).hasSize(1);
        assertThat(run.notes().answers().get(0)).contains("1 survey in 1 region");
    }

    @Test
    void refusesWhatItCannotCalibrate() {
        assertThatThrownBy(() -> TestRun.of("calibrate", "data", data))
                .isInstanceOf(InputException.class)
                .hasMessageContaining("--surveys");
        assertThatThrownBy(() -> calibrate("method", "selection"))
                .isInstanceOf(InputException.class)
                .hasMessageContaining("no calibration to save");
    }

    /** Users keep these files for years. Never rewrite this one: if the test fails, the code has broken a promise. */
    @Test
    void aFileOfFormatOneStillOpensAndMeansTheSame() throws URISyntaxException {
        Path saved = Path.of(CalibrateTest.class.getResource("format-1.json").toURI());
        TestRun run = TestRun.of("estimate", "data", data, "calibration", saved, "measure", "undiagnosed");
        assertThat(run.notes().trusted()).isTrue();
        // Positivity is 5% and the case rate 0.0001 throughout, so the median follows from the saved exponent's.
        double exponent = Ranking.of(
                        CalibrationFile.read(Source.of("saved", saved)).draws().get("exponent[Northfield]"))
                .quantile(0.5);
        assertThat(exponent).isCloseTo(0.65296, within(1e-5));
        assertThat(run.rows("estimates.csv", "region", "Northfield"))
                .hasSize(70 - 6)
                .allSatisfy(row -> assertThat(Double.parseDouble(row.get("median")))
                        .isCloseTo(Math.pow(0.05, 1 - exponent) * Math.pow(1e-4, exponent), withinPercentage(0.01)));
    }

    private TestRun calibrate(Object... more) {
        return TestRun.of(
                "calibrate",
                Stream.concat(Stream.of("data", data, "surveys", surveys), Stream.of(more))
                        .toArray());
    }
}
