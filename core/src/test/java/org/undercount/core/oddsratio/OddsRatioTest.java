package org.undercount.core.oddsratio;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.undercount.core.testing.SimulatedTesting.START;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.undercount.core.Finding;
import org.undercount.core.Interval;
import org.undercount.core.data.Region;
import org.undercount.core.data.Series;
import org.undercount.core.data.Survey;
import org.undercount.core.draws.Quantiles;
import org.undercount.core.method.Measure;
import org.undercount.core.method.Study;
import org.undercount.core.option.Options;
import org.undercount.core.report.Notes;
import org.undercount.core.testing.Estimates;

class OddsRatioTest {
    private static final OddsRatio METHOD = new OddsRatio();

    /** 100 positives and 900 negatives a day. */
    private static Series level(String id) {
        double[] positives = new double[100];
        double[] tests = new double[100];
        Arrays.fill(positives, 100);
        Arrays.fill(tests, 1000);
        return new Series(new Region(id, id, 1e7), START, positives, tests, 1);
    }

    private static Survey survey(String region, int day, Survey.Kind kind, Survey.Result result) {
        return new Survey(region, START.plusDays(day), START.plusDays(day), kind, result, "", "");
    }

    /** The survey that implies this ratio on level counts. */
    private static Survey implying(String region, int day, double c) {
        double share = 1 / (9 * c + 1);
        return survey(region, day, Survey.Kind.ANTIBODY, new Survey.Bounds(share, share / 1.1, share * 1.1));
    }

    private static Study study(Survey... surveys) {
        return Study.of(List.of(level("A"), level("B"), level("C")), Options.NONE)
                .withSurveys(List.of(surveys));
    }

    private static Interval cumulative(Estimates estimates, String region, int day) {
        return estimates.at(region, Measure.CUMULATIVE_INCIDENCE, START.plusDays(day));
    }

    private static double width(Interval interval) {
        return interval.upper() / interval.lower();
    }

    @Test
    void withoutSurveysTheBoundsAreTheScenarios() {
        Estimates estimates = Estimates.of(METHOD, study());
        for (String region : List.of("A", Region.ALL)) {
            Interval found = estimates.at(region, Measure.INCIDENCE, START.plusDays(6));
            assertThat(14 * found.median()).isCloseTo(1 / (9 * 3.92 + 1), within(1e-12));
            assertThat(14 * found.lower()).isCloseTo(1 / (9 * 5.86 + 1), within(1e-12));
            assertThat(14 * found.upper()).isCloseTo(1 / (9 * 1.74 + 1), within(1e-12));
        }
        assertThat(METHOD.fit(study()).notes().cautions()).anyMatch(text -> text.contains("range of scenarios"));
    }

    @Test
    void incidenceAveragesTheDaysThatHaveTestsAndNoNegativeCount() {
        double[] positives = {10, 0, -5, 30, Double.NaN, 50, 0};
        double[] tests = {100, 0, 100, 20, 100, 100, 100};
        Series series = new Series(new Region("A", "A", 1e6), START, positives, tests, 1);
        Estimates estimates = Estimates.of(METHOD, Study.of(List.of(series), Options.NONE.with("odds-ratio", 2)));
        Interval found = estimates.at("A", Measure.INCIDENCE, series.end());
        assertThat(found.median()).isCloseTo((10.0 / 190 + 50.0 / 150 + 0) / 3 / 14, within(1e-15));
        assertThat(found.lower()).isEqualTo(found.upper());
        assertThat(estimates.at("A", Measure.INCIDENCE, series.date(5)).isPresent())
                .isFalse();
        assertThat(cumulative(estimates, "A", 6).median()).isCloseTo(85.0 / (2 * 335 + 85), within(1e-15));
    }

    @Test
    void theRatioPassesThroughEachSurveyAndWidensAwayFromThem() {
        Estimates estimates =
                Estimates.of(METHOD, study(implying("A", 20, 8), implying("A", 60, 2), implying("B", 40, 1)));
        Map.of(0, 8.0, 20, 8.0, 40, 4.0, 60, 2.0, 99, 2.0)
                .forEach((day, c) ->
                        assertThat(cumulative(estimates, "A", day).median()).isCloseTo(1 / (9 * c + 1), within(1e-12)));
        assertThat(width(cumulative(estimates, "A", 20)))
                .isCloseTo(
                        Math.exp(2 * Math.hypot(Math.log(1.1), 1.96 * Math.sqrt(1 / 2100.0 + 1 / 18_900.0))),
                        within(0.005));
        assertThat(width(cumulative(estimates, "A", 40))).isGreaterThan(2);
        assertThat(width(cumulative(estimates, "A", 99))).isGreaterThan(width(cumulative(estimates, "A", 70)));
        assertThat(cumulative(estimates, "C", 40).median()).isCloseTo(1 / 19.0, within(1e-12));
        assertThat(width(cumulative(estimates, "C", 40))).isGreaterThan(width(cumulative(estimates, "A", 40)));
    }

    @Test
    void aChangeOfRatioBetweenSurveysIsNoTrend() {
        Study study = study(implying("A", 20, 8), implying("A", 60, 2));
        assertThat(METHOD.fit(study)
                        .trend()
                        .change(level("A"), START.plusDays(40), 7)
                        .median())
                .isCloseTo(0, within(1e-12));
    }

    @Test
    void swabsSetIncidenceAndAntibodiesTheCumulativeShare() {
        Survey swab = survey("A", 50, Survey.Kind.PCR, new Survey.Counts(70, 10_000));
        Study study = study(swab, implying("A", 50, 1));
        Estimates estimates = Estimates.of(METHOD, study);
        assertThat(estimates.at("A", Measure.INCIDENCE, swab.start()).median()).isCloseTo(0.007 / 14, within(1e-12));
        assertThat(cumulative(estimates, "A", 50).median()).isCloseTo(0.1, within(1e-12));
        assertThat(Quantiles.interval(METHOD.fit(study).predict(swab)).median()).isCloseTo(0.007, within(1e-12));
    }

    @Test
    void aSurveyThatFoundNobodyStillBoundsTheShare() {
        for (Survey.Result none : List.of(new Survey.Counts(0, 1000), new Survey.Bounds(0, 0, 0.0037))) {
            Interval found =
                    cumulative(Estimates.of(METHOD, study(survey("A", 50, Survey.Kind.ANTIBODY, none))), "A", 50);
            assertThat(found.median()).isBetween(1e-4, 1e-3);
            assertThat(found.upper()).isBetween(0.003, 0.01);
        }
    }

    @Test
    void surveysThatCannotBeUsedAreNamed() {
        Notes notes = METHOD.fit(study(implying("A", -1, 3), implying("A", 100, 3), implying("Z", 5, 3)))
                .notes();
        assertThat(notes.findings())
                .filteredOn(finding -> finding.kind() == Finding.Kind.SURVEY_LEFT_OUT)
                .hasSize(3);
        assertThat(notes.cautions()).anyMatch(text -> text.contains("no survey could be used"));
    }

    @Test
    void fewerInfectionsThanReportedCasesAreCalledImplausible() {
        Series large = level("A");
        Series small = new Series(new Region("B", "B", 50_000), START, large.positives(), large.tests(), 1);
        assertThat(METHOD.fit(Study.of(List.of(large, small), Options.NONE))
                        .notes()
                        .findings())
                .filteredOn(finding -> finding.kind() == Finding.Kind.IMPLAUSIBLE)
                .extracting(Finding::region)
                .containsExactly("B");
    }
}
