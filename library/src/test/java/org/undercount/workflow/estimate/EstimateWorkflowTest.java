package org.undercount.workflow.estimate;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.undercount.core.InputException;
import org.undercount.core.testing.RealData;
import org.undercount.workflow.TestRun;

class EstimateWorkflowTest {
    private static final Path CLEAN = TestRun.input("clean.csv");

    private static double number(Map<String, String> row, String column) {
        return Double.parseDouble(row.get(column));
    }

    @Test
    void theSummaryIsAnAnswerThatAdmitsItIsUncalibrated() {
        TestRun run = TestRun.of("estimate", "data", CLEAN, "exponent", 0.5);
        // 0.2236% undiagnosed and 0.09% diagnosed make 1 in 319.
        assertThat(run.notes().answers().get(0)).startsWith("In Northfield, about 1 in 320 people were infected on");
        assertThat(run.notes().answers().get(1)).contains("infections for each reported case", "stayed level");
        assertThat(run.notes().cautions()).anyMatch(caution -> caution.startsWith("Not calibrated"));
        assertThat(run.rows("findings.csv", "kind", "uncalibrated")).hasSize(1);
    }

    @Test
    void theOrderOfRowsChangesNothing(@TempDir Path folder) throws IOException {
        List<String> lines = new ArrayList<>(Files.readAllLines(TestRun.input("region-without-cases.csv")));
        String expected = TestRun.of("estimate", "data", Files.write(folder.resolve("a.csv"), lines))
                .text("estimates.csv");
        for (int seed = 0; seed < 3; seed++) {
            Collections.shuffle(lines.subList(1, lines.size()), new Random(seed));
            assertThat(TestRun.of("estimate", "data", Files.write(folder.resolve("a.csv"), lines))
                            .text("estimates.csv"))
                    .isEqualTo(expected);
        }
    }

    @Test
    void fromAndToChooseDaysWithoutChangingThem() {
        List<Map<String, String>> chosen = TestRun.of(
                        "estimate", "data", CLEAN, "from", "2021-02-22", "to", "2021-02-22")
                .rows("estimates.csv");
        assertThat(chosen)
                .hasSize(16)
                .isEqualTo(TestRun.of("estimate", "data", CLEAN).rows("estimates.csv", "date", "2021-02-22"));
    }

    @Test
    void latestHasTheTwoWeekTrend(@TempDir Path folder) throws IOException {
        List<String> lines = new ArrayList<>(List.of("region,date,positives,tests,population"));
        for (int day = 0; day < 60; day++) {
            lines.add("A," + LocalDate.of(2021, 1, 1).plusDays(day) + "," + Math.round(1e5 * Math.pow(2, -day / 14.0))
                    + "," + (1_000_000 - day % 2) + ",100000000");
        }
        List<Map<String, String>> latest = TestRun.of("estimate", "data", Files.write(folder.resolve("a.csv"), lines))
                .rows("latest.csv");
        assertThat(latest)
                .hasSize(2)
                .allSatisfy(row -> assertThat(number(row, "trend")).isCloseTo(-0.5, within(0.001)));
    }

    @Test
    void hubverseHasTheSameQuantilesInRisingOrder() {
        TestRun run = TestRun.of("estimate", "data", CLEAN, "hubverse", true, "measure", "prevalence");
        List<Map<String, String>> rows =
                run.rows("hubverse.csv", "location", "Northfield", "target_end_date", "2021-02-01");
        Map<String, String> estimate = run.rows("estimates.csv", "region", "Northfield", "date", "2021-02-01")
                .get(0);
        assertThat(rows.stream().map(row -> number(row, "value")).toList())
                .hasSize(23)
                .isSorted();
        assertThat(Stream.of(1, 11, 21).map(i -> rows.get(i).get("value")))
                .containsExactly(estimate.get("lower"), estimate.get("median"), estimate.get("upper"));
        assertThat(LocalDate.parse(rows.get(0).get("reference_date"))
                        .plusDays(Long.parseLong(rows.get(0).get("horizon"))))
                .isEqualTo("2021-02-01");
    }

    @Test
    void dataTooShortForTheWindowAreRefused() {
        assertThatThrownBy(() -> TestRun.of("estimate", "data", TestRun.input("day-first.csv")))
                .isInstanceOf(InputException.class)
                .hasMessageContainingAll("12 days", "needs 14", "--window");
    }

    @Test
    void anOptionOfAnotherMethodIsRefusedRatherThanIgnored() {
        assertThatThrownBy(() -> TestRun.of("estimate", "data", CLEAN, "odds-ratio", 3))
                .isInstanceOf(InputException.class)
                .hasMessageContaining("--method odds-ratio");
    }

    @Test
    void surveysChooseTrackingUnlessAnOptionAsksForThePowerLaw(@TempDir Path folder) throws IOException {
        Path surveys = Files.writeString(
                folder.resolve("surveys.csv"),
                "region,start,end,kind,positives,samples\nNorthfield,2021-02-01,2021-02-03,pcr,30,10000\n");
        assertThat(TestRun.of("estimate", "data", CLEAN, "surveys", surveys)
                        .rows("latest.csv")
                        .get(0))
                .containsEntry("method", "tracking");
        assertThat(TestRun.of("estimate", "data", CLEAN, "surveys", surveys, "exponent", 0.5)
                        .rows("latest.csv")
                        .get(0))
                .containsEntry("method", "power-law");
    }

    @Test
    void aDayWithoutNegativesIsFlaggedUnderTheOddsRatio(@TempDir Path folder) throws IOException {
        Path file = Files.writeString(
                folder.resolve("a.csv"), Files.readString(CLEAN).replace("2021-03-12,50,1000", "2021-03-12,1,1"));
        assertThat(TestRun.of("estimate", "data", file, "method", "odds-ratio", "repair", "none")
                        .notes()
                        .cautions())
                .anyMatch(text -> text.contains("too high in Northfield"));
        assertThat(TestRun.of("estimate", "data", CLEAN, "method", "odds-ratio")
                        .notes()
                        .cautions())
                .noneMatch(text -> text.contains("too high"));
    }

    @Test
    void aMethodThatCannotRunIsNamedAndTheOthersRun() {
        TestRun run = TestRun.of("estimate", "data", CLEAN, "method", "power-law,selection,odds-ratio");
        assertThat(run.rows("findings.csv", "kind", "method-skipped"))
                .singleElement()
                .satisfies(row -> assertThat(row.get("detail")).startsWith("selection"));
        assertThat(run.rows("estimates.csv").stream()
                        .map(row -> row.get("method"))
                        .distinct())
                .containsExactly("power-law", "odds-ratio");
        Function<String, Double> incidence = method -> number(
                run.rows("estimates.csv", "method", method, "measure", "incidence", "date", "2021-02-01")
                        .get(0),
                "median");
        assertThat(number(run.rows("disagreement.csv", "measure", "incidence").get(0), "ratio"))
                .isCloseTo(incidence.apply("odds-ratio") / incidence.apply("power-law"), withinPercentage(0.001));
    }

    @Test
    void matchesTheReferenceOnTheStatesData() throws IOException {
        TestRun run = TestRun.of(
                "estimate",
                "data",
                RealData.file("us/ctp-2021-03-07.csv"),
                "repair",
                "none",
                "exponent",
                0.5,
                "infectious-days",
                12.5,
                "initial-seroprevalence",
                0.01,
                "measure",
                "undiagnosed,diagnosed,seroprevalence");
        Map<String, String> got = run.rows("estimates.csv").stream()
                .collect(Collectors.toMap(
                        row -> row.get("region") + row.get("date") + row.get("measure"), row -> row.get("median")));
        for (Map<String, String> row : TestRun.parse(Files.readString(RealData.expected("power-law-fixed.csv")))) {
            for (String measure : List.of("undiagnosed", "diagnosed", "seroprevalence")) {
                String key = row.get("region") + row.get("date") + measure;
                if (row.get(measure).isEmpty()) {
                    assertThat(got.get(key)).as(key).isNull();
                } else {
                    assertThat(Double.parseDouble(got.get(key)))
                            .as(key)
                            .isCloseTo(number(row, measure), withinPercentage(1e-3));
                }
            }
        }
    }
}
