package org.undercount.workflow.risk;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.undercount.core.InputException;
import org.undercount.workflow.TestRun;

class RiskWorkflowTest {
    private static TestRun risk(Object... options) {
        return TestRun.of(
                "risk",
                Stream.concat(Stream.of("runs", 20_000), Stream.of(options)).toArray());
    }

    @Test
    void answersForOneCaseAndForTheTraveller() {
        assertThat(String.join("\n", risk("reported", 1).notes().answers()))
                .containsPattern("^With 1 reported case, the risk that an epidemic is under way is (49|5[0-3])")
                .containsPattern("may be the traveller who brought the infection in, the risk is 3[1-6]");
    }

    @Test
    void aSweepGivesEachScenarioAsIfItRanAlone() {
        TestRun sweep = risk("re", "1.1,3", "detection", "0.05,0.4");
        assertThat(sweep.rows("curve.csv", "reported", "50"))
                .extracting(row -> row.get("re") + " " + row.get("detection"))
                .containsExactly("1.1 0.05", "1.1 0.4", "3 0.05", "3 0.4");
        assertThat(sweep.rows("curve.csv", "re", "3", "detection", "0.4"))
                .isEqualTo(risk("re", 3, "detection", 0.4).rows("curve.csv"));
    }

    @Test
    void writesTheSameBytesOnAnyNumberOfThreads() {
        TestRun one = risk("threads", 1, "data", TestRun.input("county-codes.csv"));
        TestRun four = risk("threads", 4, "data", TestRun.input("county-codes.csv"));
        assertThat(one.files().names())
                .contains("curve.csv", "regions.csv", "summary.csv", "report.html")
                .allSatisfy(name -> assertThat(four.text(name)).isEqualTo(one.text(name)));
    }

    @Test
    void aRareCountGetsNoSimulatedNumber() {
        TestRun run = risk("re", 0.5, "reported", 40);
        assertThat(run.rows("curve.csv", "reported", "40").get(0))
                .containsEntry("risk", "")
                .containsEntry("infections", "")
                .containsEntry("risk_exact", "0");
        assertThat(run.notes().answers().get(0)).contains("exact risk that the outbreak never dies out is 0 ");
    }

    @Test
    void aShortInfectiousPeriodGetsFewerStages() {
        assertThat(risk("infectious-days", 3, "generation-days", 3).notes().assumptions())
                .anyMatch(text -> text.contains("3 days in 3 stages"));
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "re|1.5,-1|from 0 to 20",
                "detection|1.5|from 0.001 to 1",
                "generation-days|5|at least 5.75",
                "stages|10|from 1 to 9",
                "importations|0|from 1 to 500",
                "quiet-days|-1|from 0 to 365",
                "epidemic-peak|2001|from 0 to 2,000",
                "validate-days|7|needs a file of cases"
            })
    void refusesBadOptionsWithTheAllowedRange(String option, String value, String message) {
        assertThatThrownBy(() -> risk(option, value))
                .isInstanceOf(InputException.class)
                .hasMessageContaining(message);
    }

    @Test
    void refusesAnAbsurdNumberOfRuns() {
        assertThatThrownBy(() -> TestRun.of("risk", "runs", "1e15")).hasMessageContaining("from 1 to 100,000,000");
    }
}
