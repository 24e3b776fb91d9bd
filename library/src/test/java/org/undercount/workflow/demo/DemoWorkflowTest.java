package org.undercount.workflow.demo;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Map;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.undercount.workflow.TestRun;

class DemoWorkflowTest {
    @Test
    void theIntervalsHoldMostOfTheSimulatedTruth() {
        TestRun run = TestRun.of("demo");
        Function<Map<String, String>, String> key = row -> row.get("region") + row.get("date") + row.get("measure");
        Map<String, Double> truth = run.rows("truth.csv").stream()
                .collect(Collectors.toMap(key, row -> Double.parseDouble(row.get("value"))));
        double covered = run.rows("estimates.csv").stream()
                .filter(row -> truth.containsKey(key.apply(row)))
                .mapToInt(row -> {
                    double value = truth.get(key.apply(row));
                    return Double.parseDouble(row.get("lower")) <= value
                                    && value <= Double.parseDouble(row.get("upper"))
                            ? 1
                            : 0;
                })
                .average()
                .orElseThrow();
        assertThat(covered).isGreaterThan(0.8);
        assertThat(run.notes().trusted()).isTrue();
        assertThat(run.notes().answers().get(0)).startsWith("Simulated data.");
    }
}
