package org.undercount.workflow.validate;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.undercount.core.scoring.Baselines;
import org.undercount.core.testing.RealData;
import org.undercount.workflow.TestRun;

/** The backtests on real surveys. The baselines' scores come from an independent implementation. */
class RealSurveysTest {
    @ParameterizedTest
    @CsvSource({
        "england, england/tests.csv, england/surveys-ons.csv, 2020-11-01, 2021-10-31, 0.29",
        "us, us/hhs-pcr-2020-2022.csv, us/surveys-cdc-2020-2022.csv, 2020-12-01, 2021-11-30, 0.19"
    })
    void trackingBeatsTheBaselinesWithHonestIntervals(
            String name, String counts, String surveys, String first, String last, double mostError)
            throws IOException {
        TestRun run = TestRun.of(
                "validate",
                "data",
                RealData.file(counts),
                "surveys",
                RealData.file(surveys),
                "method",
                "tracking",
                "first-origin",
                first,
                "last-origin",
                last,
                "repair",
                "none");
        List<Map<String, String>> baselines =
                TestRun.parse(Files.readString(RealData.expected("backtest.csv"))).stream()
                        .filter(row -> name.equals(row.get("data")) && Baselines.NAMES.contains(row.get("method")))
                        .toList();
        assertThat(baselines).isNotEmpty().allSatisfy(expected -> {
            Map<String, String> got =
                    run.rows("scores.csv", "method", expected.get("method")).get(0);
            assertThat(got.get("n")).isEqualTo(expected.get("n"));
            assertThat(Double.parseDouble(got.get("rmse")))
                    .isCloseTo(Double.parseDouble(expected.get("rmse")), within(0.001));
        });
        Map<String, String> tracking =
                run.rows("scores.csv", "method", "tracking").get(0);
        assertThat(Double.parseDouble(tracking.get("rmse"))).isLessThan(mostError);
        assertThat(Double.parseDouble(tracking.get("coverage95"))).isBetween(0.90, 0.985);
    }
}
