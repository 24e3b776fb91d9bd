package org.undercount.workflow.calibrate;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.undercount.core.testing.RealData;
import org.undercount.io.Source;
import org.undercount.io.calibration.CalibrationFile;
import org.undercount.workflow.TestRun;

/** The calibration against Chiu and Ndeffo-Mbah (2021), and on other real surveys. */
class PublishedCalibrationTest {
    private static final Map<String, TestRun> CALIBRATIONS = new HashMap<>();

    @TempDir
    Path folder;

    @ParameterizedTest
    @CsvSource({
        "exponent, 0.54, 0.015",
        "exponent_sd, 0.20, 0.02",
        "initial_seroprevalence, 0.0061, 0.0015",
        "initial_seroprevalence_sd, 1.44, 0.15",
        "infectious_days, 11.2, 0.8",
        "survey_error, 0.27, 0.01"
    })
    void thePosteriorIsThePapers(String variable, double paper, double tolerance) {
        assertThat(number(
                        us("free").rows("parameters.csv", "variable", variable).get(0), "median"))
                .isCloseTo(paper, within(tolerance));
    }

    /** The values of WAIC are those of an independent implementation. */
    @ParameterizedTest
    @CsvSource({"free, 371", "fixed, 399"})
    void itConvergesAndWaicPrefersAFreeExponent(String variant, double waic) throws IOException {
        Map<String, Double> figures =
                CalibrationFile.read(Source.of("saved", saved(variant))).diagnostics();
        assertThat(us(variant).notes().trusted()).isTrue();
        assertThat(figures).containsEntry("surveys", 403.0);
        assertThat(figures.get("min_ess_bulk")).isGreaterThan(1000);
        assertThat(figures.get("waic")).isCloseTo(waic, within(2.0));
    }

    @Test
    void nationalFiguresAreThePapers() throws IOException {
        TestRun free = lastDayOf2020("free");
        assertNational(free, "prevalence", 0.0143, 0.0099, 0.0186);
        assertNational(free, "undiagnosed", 0.0083, 0.0041, 0.0125);
        assertNational(free, "seroprevalence", 0.132, 0.123, 0.142);
        TestRun fixed = lastDayOf2020("fixed");
        assertNational(fixed, "prevalence", 0.0154);
        assertNational(fixed, "undiagnosed", 0.0093);
        assertNational(fixed, "seroprevalence", 0.121);
    }

    @ParameterizedTest
    @CsvSource({"england/tests.csv, england/surveys-ons.csv", "world/tests.csv, world/surveys.csv"})
    void defaultsConvergeOnOtherSurveys(String data, String surveys) {
        TestRun run = TestRun.of("calibrate", "data", RealData.file(data), "surveys", RealData.file(surveys));
        assertThat(run.notes().trusted())
                .as(String.join(" ", run.notes().cautions()))
                .isTrue();
    }

    /** The paper, too, covers every country but Russia. */
    @Test
    void theUsCalibrationCoversOtherCountriesSurveysButRussias() throws IOException {
        TestRun run = TestRun.of(
                "validate",
                "data",
                RealData.file("world/tests.csv"),
                "surveys",
                RealData.file("world/surveys.csv"),
                "calibration",
                saved("free"));
        assertThat(run.rows("predictions.csv", "method", "power-law"))
                .hasSize(17)
                .filteredOn(row -> number(row, "observed") < number(row, "lower")
                        || number(row, "observed") > number(row, "upper"))
                .extracting(row -> row.get("region"))
                .containsExactly("Russia");
    }

    private static void assertNational(TestRun run, String measure, double... paper) {
        Map<String, String> row =
                run.rows("estimates.csv", "region", "ALL", "measure", measure).get(0);
        for (int i = 0; i < paper.length; i++) {
            assertThat(number(row, List.of("median", "lower", "upper").get(i)))
                    .as(measure)
                    .isCloseTo(paper[i], withinPercentage(i == 0 ? 7 : 20));
        }
    }

    private TestRun lastDayOf2020(String variant) throws IOException {
        return run("estimate", "calibration", saved(variant), "from", "2020-12-31", "to", "2020-12-31");
    }

    private Path saved(String variant) throws IOException {
        return Files.writeString(folder.resolve(variant + ".json"), us(variant).text("calibration.json"));
    }

    private static TestRun us(String variant) {
        Path surveys = RealData.file("us/surveys-calibration.csv");
        return CALIBRATIONS.computeIfAbsent(
                variant,
                key -> key.equals("free")
                        ? run("calibrate", "surveys", surveys)
                        : run("calibrate", "surveys", surveys, "exponent", 0.5));
    }

    private static TestRun run(String command, Object... more) {
        Stream<Object> data = Stream.of(
                "data",
                RealData.file("us/ctp-2021-03-07.csv"),
                "population",
                RealData.file("us/states.csv"),
                "repair",
                "none");
        return TestRun.of(command, Stream.concat(data, Stream.of(more)).toArray());
    }

    private static double number(Map<String, String> row, String column) {
        return Double.parseDouble(row.get(column));
    }
}
