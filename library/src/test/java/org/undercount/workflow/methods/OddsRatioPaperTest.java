package org.undercount.workflow.methods;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.undercount.core.testing.RealData;
import org.undercount.workflow.TestRun;

/** Lengerich, Neiswanger, Lengerich and Xing (2020), from the data as they stood on 8 July 2020. */
class OddsRatioPaperTest {
    /** The paper has 5.86 for Idaho, from its own copy of the counts. */
    @ParameterizedTest
    @CsvSource({"NY,2020-04-21,0.139,3.92", "NY,2020-05-02,0.123,3.45", "ID,2020-04-25,0.0179,5.83"})
    void learnsThePapersRatios(String state, String date, double share, double ratio, @TempDir Path folder)
            throws IOException {
        Path surveys = Files.writeString(
                folder.resolve("surveys.csv"),
                "region,start,end,kind,estimate,lower,upper\n"
                        + String.join(
                                ",", state, date, date, "antibody", "" + share, "" + 0.9 * share, "" + 1.1 * share)
                        + "\n");
        TestRun run = TestRun.of(
                "estimate",
                "data",
                RealData.file("us/ctp-2020-07-08.csv"),
                "region",
                state,
                "method",
                "odds-ratio",
                "repair",
                "none",
                "surveys",
                surveys);
        assertThat(run.rows("odds-ratios.csv", "region", state, "date", date))
                .singleElement()
                .satisfies(row ->
                        assertThat(Double.parseDouble(row.get("odds_ratio"))).isCloseTo(ratio, within(0.01)));
    }

    @Test
    void reproducesTheChangesAndTheReportedOrder() throws IOException {
        Path states = RealData.file("us/states.csv");
        TestRun run = TestRun.of(
                "trends",
                "data",
                RealData.file("us/ctp-2020-07-08.csv"),
                "population",
                states,
                "method",
                "odds-ratio",
                "repair",
                "none",
                "date",
                "2020-07-06",
                "covariate",
                states + ":density");
        assertThat(TestRun.parse(Files.readString(RealData.expected("odds-ratio-changes.csv"))))
                .hasSize(51)
                .allSatisfy(row -> {
                    Map<String, String> ours = run.rows("trends.csv", "region", row.getOrDefault("region", ""))
                            .get(0);
                    for (String column : List.of("reported_change", "tests_change", "corrected_change")) {
                        assertThat(Double.parseDouble(ours.get(column)))
                                .isCloseTo(Double.parseDouble(row.get(column)), within(1e-6));
                    }
                });
        assertThat(IntStream.rangeClosed(1, 5)
                        .mapToObj(rank -> run.rows("trends.csv", "reported_rank", "" + rank)
                                .get(0)
                                .getOrDefault("region", "")))
                .containsExactly("MT", "ID", "WV", "DE", "AK");
        assertThat(Double.parseDouble(
                        run.rows("correlation.csv", "date", "2020-06-30").get(0).get("reported")))
                .isCloseTo(-0.3705, within(0.0005));
    }
}
