package org.undercount.workflow.methods;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.undercount.core.testing.RealData;
import org.undercount.workflow.TestRun;

/** Benatia, Godefroy and Lewis (2020), from the data as they stood on 8 April 2020. */
class SelectionPaperTest {
    private static TestRun fit(String file, String from, String to, String variant, String errors) {
        return TestRun.of(
                "estimate",
                "data",
                RealData.file("us/" + file),
                "population",
                RealData.file("us/states.csv"),
                "method",
                "selection",
                "from",
                from,
                "to",
                to,
                "repair",
                "none",
                "variant",
                variant,
                "errors",
                errors);
    }

    private static TestRun papersWeek(String variant, String errors) {
        return fit("ctp-2020-04-08.csv", "2020-03-31", "2020-04-07", variant, errors);
    }

    private static List<Map<String, String>> table(Path file) throws IOException {
        return TestRun.parse(Files.readString(file));
    }

    private static double number(Map<String, String> row, String column) {
        return Double.parseDouble(Objects.requireNonNull(row.get(column)));
    }

    private static Map<String, Map<String, String>> estimates(TestRun run, String measure) {
        return run.rows("estimates.csv", "measure", measure).stream()
                .collect(Collectors.toMap(row -> row.get("region") + row.get("date"), row -> row));
    }

    @ParameterizedTest
    @CsvSource({"pooled,m1,0.005,true", "fixed-effects,m2,0.06,false", "below-half,m3,0.005,true"})
    void reproducesThePrevalenceTables(String variant, String model, double relative, boolean bounds)
            throws IOException {
        TestRun run = papersWeek(variant, "hessian");
        Map<String, Map<String, String>> daily = estimates(run, "prevalence");
        Map<String, Map<String, String>> means = estimates(run, "mean_prevalence");
        List<Map<String, String>> paper = table(RealData.expected("selection-paper-variants.csv"));
        assertThat(paper).hasSize(51);
        for (Map<String, String> row : paper) {
            Map<String, String> day = daily.getOrDefault(row.get("state") + row.get("date"), Map.of());
            expect(row, model, day, "median", relative);
            expect(
                    row,
                    model + "_avg",
                    means.getOrDefault(row.get("state") + "2020-04-07", Map.of()),
                    "median",
                    relative);
            if (bounds) {
                expect(row, model + "_lo", day, "lower", relative);
                expect(row, model + "_hi", day, "upper", relative);
            }
        }
    }

    private static void expect(
            Map<String, String> paper, String column, Map<String, String> ours, String ourColumn, double relative) {
        String what = paper.get("state") + " " + column;
        if (paper.getOrDefault(column, "").isEmpty()) {
            assertThat(ours.getOrDefault(ourColumn, "")).as(what).isEmpty();
        } else {
            assertThat(100 * number(ours, ourColumn))
                    .as(what)
                    .isCloseTo(number(paper, column), within(0.06 + relative * number(paper, column)));
        }
    }

    @ParameterizedTest
    @CsvSource({
        "pooled,robust",
        "pooled,hessian",
        "fixed-effects,robust",
        "fixed-effects,hessian",
        "below-half,robust",
        "below-half,hessian"
    })
    void matchesTheReferenceCoefficients(String variant, String errors) throws IOException {
        TestRun run = papersWeek(variant, errors);
        assertThat(table(RealData.expected("selection-coefficients.csv")))
                .filteredOn(row -> variant.equals(row.get("variant")))
                .hasSize(5)
                .allSatisfy(row -> {
                    Map<String, String> ours = run.rows(
                                    "coefficients.csv", "variable", row.getOrDefault("variable", ""))
                            .get(0);
                    assertThat(number(ours, "estimate")).isCloseTo(number(row, "estimate"), withinPercentage(0.01));
                    assertThat(number(ours, "se")).isCloseTo(number(row, "se_" + errors), withinPercentage(0.1));
                    assertThat(ours.get("rows")).isEqualTo(row.get("rows"));
                });
    }

    /** The paper joins two downloads: the fit is from 8 April's, and the totals of 12 April from a later one. */
    @Test
    void findsTwelveInfectionsPerCaseAndFewerWhereMoreAreTested() throws IOException {
        Map<String, Map<String, String>> means = estimates(papersWeek("pooled", "hessian"), "mean_prevalence");
        List<Map<String, String>> totals = table(RealData.file("us/ctp-2020-04-13.csv"));
        List<Map<String, String>> states = table(RealData.file("us/states.csv"));
        double infections = 0;
        double cases = 0;
        double[] perCase = new double[states.size()];
        double[] tested = new double[states.size()];
        for (int i = 0; i < states.size(); i++) {
            String state = states.get(i).getOrDefault("region", "");
            Map<String, String> total = totals.stream()
                    .filter(row -> state.equals(row.get("state")) && "20200412".equals(row.get("date")))
                    .findFirst()
                    .orElseThrow();
            double people = number(states.get(i), "population");
            double infected = people * number(means.getOrDefault(state + "2020-04-07", Map.of()), "median");
            infections += infected;
            cases += number(total, "positive");
            perCase[i] = infected / number(total, "positive");
            tested[i] = number(total, "totalTestResults") / people;
        }
        assertThat(infections / cases).isCloseTo(11.8, within(0.05));
        assertThat(covariance(perCase, tested) / Math.sqrt(covariance(perCase, perCase) * covariance(tested, tested)))
                .isCloseTo(-0.51, within(0.005));
    }

    private static double covariance(double[] a, double[] b) {
        return IntStream.range(0, a.length).mapToDouble(i -> a[i] * b[i]).sum()
                - Arrays.stream(a).sum() * Arrays.stream(b).sum() / a.length;
    }

    @ParameterizedTest
    @CsvSource({"2020-06-23,0.037", "2020-06-30,0.006", "2020-07-07,0.003", "2020-07-14,0.045"})
    void callsTheSwingsOfSummerUnstable(LocalDate first, double national) {
        TestRun run =
                fit("ctp-2021-03-07.csv", first.toString(), first.plusDays(7).toString(), "pooled", "robust");
        assertThat(number(
                        run.rows("estimates.csv", "region", "ALL", "measure", "mean_prevalence")
                                .get(0),
                        "median"))
                .isCloseTo(national, within(0.001));
        assertThat(run.notes().trusted()).isFalse();
        assertThat(run.rows("findings.csv", "kind", "unstable")).isNotEmpty();
    }
}
