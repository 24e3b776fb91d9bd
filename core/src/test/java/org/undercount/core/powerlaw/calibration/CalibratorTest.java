package org.undercount.core.powerlaw.calibration;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.undercount.core.Finding;
import org.undercount.core.InputException;
import org.undercount.core.Interval;
import org.undercount.core.data.Region;
import org.undercount.core.data.Series;
import org.undercount.core.data.Survey;
import org.undercount.core.method.Calibrated;
import org.undercount.core.method.Calibration;
import org.undercount.core.method.Fit;
import org.undercount.core.method.Study;
import org.undercount.core.option.Options;
import org.undercount.core.powerlaw.Rates;
import org.undercount.core.sampling.Ranking;

class CalibratorTest {
    private static final Series NORTH = Simulated.region(0);
    private static final Series SOUTH = Simulated.region(1);
    private static final Options QUICK = Options.NONE.with("draws", 400);
    private static final Survey SURVEY = Simulated.survey(NORTH, 90, Survey.Kind.ANTIBODY, Simulated.bounds(0.05, 0.1));

    @Test
    void fixedParametersAreHonouredAndSaved() {
        Map<String, Double> truth =
                Map.of("exponent[R0]", 0.4, "infectious_days", 6.0, "initial_seroprevalence[R0]", 0.03);
        Rates rates = new Rates(NORTH, Simulated.SETTINGS, true);
        List<Survey> exact = IntStream.of(20, 35, 50, 65, 80, 95)
                .mapToObj(day -> Simulated.survey(
                        NORTH,
                        day,
                        Survey.Kind.ANTIBODY,
                        Simulated.bounds(Simulated.predicted(rates, "R0", day, Survey.Kind.ANTIBODY, truth), 0.01)))
                .toList();
        Calibrated calibrated = Calibrator.calibrate(
                study(exact, QUICK.with("infectious-days", 6).with("initial-seroprevalence", 0.03)));
        assertThat(calibrated.draws().keySet())
                .containsExactly("exponent", "exponent_sd", "survey_error", "exponent[R0]");
        assertThat(Ranking.of(calibrated.calibration().draws().get("exponent[R0]"))
                        .quantile(0.5))
                .isCloseTo(0.4, within(0.002));
        double[] predicted = Calibrator.fitToSaved(study(List.of(), Options.NONE), calibrated.calibration())
                .predict(exact.get(2));
        assertThat(Ranking.of(predicted).quantile(0.5))
                .isCloseTo(exact.get(2).result().estimate(), withinPercentage(1));
    }

    @Test
    void withAllElseFixedOnlyTheErrorIsLearnt() {
        Options fixed = QUICK.with("exponent", 0.5).with("infectious-days", 10).with("initial-seroprevalence", 0);
        assertThat(Calibrator.calibrate(study(List.of(SURVEY), fixed)).draws()).containsOnlyKeys("survey_error");
    }

    @Test
    void eachSurveyThatIsLeftOutHasAFinding() {
        List<Survey> surveys = List.of(
                SURVEY,
                Simulated.survey(NORTH, 2, Survey.Kind.ANTIBODY, SURVEY.result()),
                Simulated.survey(NORTH, 117, Survey.Kind.PCR, SURVEY.result()),
                Simulated.survey(NORTH, 50, Survey.Kind.ANTIBODY, new Survey.Bounds(0, 0, 0)),
                Simulated.survey(Simulated.region(7), 50, Survey.Kind.ANTIBODY, SURVEY.result()));
        Calibrated calibrated = Calibrator.calibrate(study(surveys, QUICK));
        assertThat(calibrated.notes().findings())
                .filteredOn(finding -> finding.kind() == Finding.Kind.SURVEY_LEFT_OUT)
                .extracting(Finding::detail)
                .satisfiesExactly(
                        detail -> assertThat(detail).contains("before the region's first estimate, on 7 March 2020"),
                        detail -> assertThat(detail).contains("after the region's last estimate, on 21 June 2020"),
                        detail -> assertThat(detail).contains("found nobody"),
                        detail -> assertThat(detail).contains("no testing data"));
        assertThat(calibrated.calibration().diagnostics()).containsEntry("surveys", 1.0);
        assertThatThrownBy(() -> Calibrator.calibrate(study(surveys.subList(1, 5), QUICK)))
                .isInstanceOf(InputException.class)
                .hasMessageContaining("No survey can be compared");
    }

    @Test
    void aSwabSurveyWhereNoTestWasPositiveIsLeftOut() {
        double[] positives = NORTH.positives().clone();
        Arrays.fill(positives, 0, 70, 0);
        Series quiet = new Series(NORTH.region(), NORTH.start(), positives, NORTH.tests(), 1);
        Study study = Simulated.study(
                List.of(quiet),
                List.of(SURVEY, Simulated.survey(quiet, 30, Survey.Kind.PCR, new Survey.Counts(3, 900))),
                QUICK,
                1);
        assertThat(SurveyMatch.of(study, Simulated.SETTINGS).leftOut())
                .singleElement()
                .extracting(Finding::detail)
                .asString()
                .contains("no test was positive");
    }

    @Test
    void swabsAreSaidToLeaveTheAntibodyParametersAlone() {
        List<Survey> swabs = IntStream.of(30, 50, 70, 90)
                .mapToObj(day -> Simulated.survey(NORTH, day, Survey.Kind.PCR, new Survey.Counts(12, 4000)))
                .toList();
        assertThat(Calibrator.calibrate(study(swabs, QUICK)).notes().cautions())
                .filteredOn(text -> text.contains("hardly moved"))
                .singleElement()
                .asString()
                .contains("initial_seroprevalence,", "infectious_days")
                .doesNotContain("exponent,");
    }

    @Test
    void tooFewDrawsAreDistrustedNowAndWheneverTheyAreApplied() {
        Study study = study(List.of(SURVEY), Options.NONE.with("draws", 20));
        Calibrated calibrated = Calibrator.calibrate(study);
        assertThat(calibrated.notes().trusted()).isFalse();
        assertThat(calibrated.notes().cautions()).anyMatch(text -> text.contains("Try --draws"));
        assertThat(Calibrator.fitToSurveys(study).notes().trusted()).isFalse();
        assertThat(Calibrator.fitToSaved(study(List.of(), Options.NONE), calibrated.calibration())
                        .notes()
                        .trusted())
                .isFalse();
    }

    @Test
    void aSavedWindowIsAdoptedAndAnotherIsRefused() {
        Calibration saved = Calibrator.calibrate(study(List.of(SURVEY), QUICK.with("window", 7)))
                .calibration();
        assertThat(Calibrator.fitToSaved(study(List.of(), Options.NONE), saved)
                        .trend()
                        .window())
                .isEqualTo(7);
        assertThatThrownBy(() -> Calibrator.fitToSaved(study(List.of(), Options.NONE.with("window", 14)), saved))
                .isInstanceOf(InputException.class)
                .hasMessageContainingAll("--window 7", "--window 14");
    }

    @Test
    void aRegionWithoutSurveysIsLessCertainAndSaysSo() {
        List<Survey> surveys = IntStream.of(60, 75, 90, 105)
                .mapToObj(day -> Simulated.survey(NORTH, day, Survey.Kind.ANTIBODY, Simulated.bounds(0.05, 0.05)))
                .toList();
        Fit fit = Calibrator.fitToSurveys(study(surveys, QUICK));
        Interval seen = Ranking.of(fit.predict(SURVEY)).interval();
        Interval unseen = Ranking.of(fit.predict(Simulated.survey(SOUTH, 90, Survey.Kind.ANTIBODY, SURVEY.result())))
                .interval();
        assertThat(unseen.upper() / unseen.lower()).isGreaterThan(3 * seen.upper() / seen.lower());
        assertThat(fit.notes().findings())
                .filteredOn(finding -> finding.kind() == Finding.Kind.UNCALIBRATED)
                .extracting(Finding::region)
                .containsExactly("R1");
    }

    @Test
    void dataOfAnotherStartOrAnotherPopulationAreCautioned() {
        Calibration saved = Calibrator.calibrate(study(List.of(SURVEY), QUICK)).calibration();
        assertThat(cautions(NORTH, saved)).doesNotContain("do not begin", "population");
        assertThat(cautions(
                        new Series(NORTH.region(), NORTH.start().plusDays(200), NORTH.positives(), NORTH.tests(), 1),
                        saved))
                .contains("do not begin when the calibration's did");
        assertThat(cautions(
                        new Series(
                                new Region("R0", "Elsewhere", 9e6), NORTH.start(), NORTH.positives(), NORTH.tests(), 1),
                        saved))
                .contains("population of Elsewhere");
    }

    private static String cautions(Series series, Calibration saved) {
        return String.join(
                " ",
                Calibrator.fitToSaved(Simulated.study(List.of(series), List.of(), Options.NONE, 1), saved)
                        .notes()
                        .cautions());
    }

    private static Study study(List<Survey> surveys, Options options) {
        return Simulated.study(List.of(NORTH, SOUTH), surveys, options, 1);
    }
}
