package org.undercount.core.tracking;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.undercount.core.Finding;
import org.undercount.core.InputException;
import org.undercount.core.Interval;
import org.undercount.core.Progress;
import org.undercount.core.Workers;
import org.undercount.core.data.Region;
import org.undercount.core.data.Series;
import org.undercount.core.data.Survey;
import org.undercount.core.draws.Quantiles;
import org.undercount.core.method.Calibration;
import org.undercount.core.method.Fit;
import org.undercount.core.method.Measure;
import org.undercount.core.method.RegionEstimates;
import org.undercount.core.method.Study;
import org.undercount.core.option.Options;

class TrackingTest {
    private static final Survey.Kind PCR = Survey.Kind.PCR;
    private static final Survey.Kind ANTIBODY = Survey.Kind.ANTIBODY;

    private final SimulatedEpidemic epidemic = new SimulatedEpidemic(3, 3, 2e6, 500);

    @Test
    void intervalsWidenAsTheLastSurveyAges() {
        Fit fit = fit(epidemic.surveys(PCR, 3, 14, 150, 20_000));
        double[] widths = IntStream.of(130, 180, 230, 290)
                .mapToDouble(day -> width(at(fit, "R0", Measure.PREVALENCE, day)))
                .toArray();
        assertThat(widths).isSorted();
        assertThat(widths[3]).isGreaterThan(2 * widths[0]);
    }

    @Test
    void aRegionWithoutASurveyFollowsTheOthers() {
        List<Survey> surveys = epidemic.surveys(PCR, 2, 14, 200, 20_000);
        Fit fit = fit(surveys);
        Fit doubled = fit(surveys.stream().map(survey -> scaled(survey, 2)).toList());
        Interval unsurveyed = at(fit, "R2", Measure.PREVALENCE, 150);
        assertThat(at(doubled, "R2", Measure.PREVALENCE, 150).median() / unsurveyed.median())
                .isBetween(1.85, 2.15);
        assertThat(width(unsurveyed)).isGreaterThan(1.5 * width(at(fit, "R0", Measure.PREVALENCE, 150)));
        assertThat(fit.notes().findings()).extracting(Finding::region).containsExactly("R2");
    }

    @ParameterizedTest
    @CsvSource({"PCR, 8, 14", "PCR, 0.1, 14", "ANTIBODY, 4, 28", "ANTIBODY, 0.1, 28"})
    void oneWildSurveyIsSetAside(Survey.Kind kind, double factor, int every) {
        List<Survey> surveys = epidemic.surveys(kind, 1, every, 250, 50_000);
        Measure measure = kind == PCR ? Measure.PREVALENCE : Measure.SEROPREVALENCE;
        double before = at(fit(surveys), "R0", measure, 134).median();
        surveys.replaceAll(survey -> survey.midpoint().equals(date(134)) ? scaled(survey, factor) : survey);
        Fit fit = fit(surveys);
        assertThat(at(fit, "R0", measure, 134).median()).isCloseTo(before, withinPercentage(15));
        assertThat(fit.notes().findings())
                .filteredOn(finding -> finding.kind() == Finding.Kind.UNSTABLE)
                .extracting(Finding::date)
                .containsExactly(date(134));
    }

    @Test
    void sensitivityAndSpecificityUndoAFlawedTest() {
        List<Survey> surveys = new ArrayList<>();
        for (int day = 60; day < 250; day += 30) {
            surveys.add(
                    epidemic.survey("R0", ANTIBODY, day, 50_000, "Flawed", share -> 0.7 * share + 0.05 * (1 - share)));
        }
        Options options = Options.NONE.with("sensitivity", "0.99,flawed=0.7").with("specificity", "antibody=0.95");
        Fit corrected = new Tracking().fit(Study.of(epidemic.series, options).withSurveys(surveys));
        double truth = epidemic.truth("R0", Measure.SEROPREVALENCE, 120);
        assertThat(at(corrected, "R0", Measure.SEROPREVALENCE, 120).median()).isCloseTo(truth, withinPercentage(10));
        assertThat(at(fit(surveys), "R0", Measure.SEROPREVALENCE, 120).median()).isGreaterThan(1.3 * truth);
        assertThat(median(corrected, surveys.get(2)))
                .isCloseTo(surveys.get(2).result().estimate(), withinPercentage(5));
    }

    @Test
    void anEarlierWaveIsAskedAboutAndCanBeGiven() {
        List<Survey> one = List.of(epidemic.survey("R0", ANTIBODY, 150, 50_000, "", share -> share + 0.1));
        assertThat(fit(one).notes().cautions()).anyMatch(text -> text.contains("--initial-seroprevalence"));
        Study told = Study.of(epidemic.series, Options.NONE.with("initial-seroprevalence", 0.11))
                .withSurveys(one);
        Fit saved = new Tracking()
                .fit(epidemic.study(List.of())
                        .withCalibration(
                                Optional.of(new Tracking().calibrate(told).calibration())));
        assertThat(at(saved, "R0", Measure.CUMULATIVE_INCIDENCE, 0).median()).isCloseTo(0.11, withinPercentage(3));
        assertThat(at(saved, "R0", Measure.PREVALENCE, 100).median())
                .isCloseTo(epidemic.truth("R0", Measure.PREVALENCE, 100), withinPercentage(35));
    }

    @Test
    void aHamletWithoutPositivesHasNobodyDiagnosedAndNoEpidemic() {
        double[] weekly =
                IntStream.range(0, 200).mapToDouble(day -> day % 7 == 0 ? 1 : 0).toArray();
        epidemic.series.add(new Series(new Region("Z", "Z", 80), SimulatedEpidemic.START, new double[200], weekly, 1));
        Fit fit = fit(epidemic.surveys(PCR, 3, 28, 200, 5000));
        assertThat(at(fit, "Z", Measure.DIAGNOSED, 140).upper()).isZero();
        assertThat(at(fit, "Z", Measure.INFECTIONS_PER_CASE, 140).isPresent()).isFalse();
        assertThat(at(fit, "Z", Measure.PREVALENCE, 140).median()).isLessThan(1.0 / 80);
    }

    @Test
    void aNameThatNoSurveyHasIsPointedOut() {
        Study study = Study.of(epidemic.series, Options.NONE.with("sensitivity", "Rosh=0.9"))
                .withSurveys(epidemic.surveys(PCR, 3, 28, 290, 5000));
        assertThat(new Tracking().fit(study).notes().cautions()).anyMatch(text -> text.contains("'Rosh'"));
    }

    @Test
    void eachAssayHasItsOwnOffset() {
        List<Survey> surveys = new ArrayList<>();
        for (int day = 60; day < 250; day += 14) {
            surveys.add(epidemic.survey("R0", PCR, day, 50_000, "A", share -> share));
            surveys.add(epidemic.survey("R0", PCR, day, 50_000, "B", share -> 0.7 * share));
        }
        Fit fit = fit(surveys);
        assertThat(median(fit, surveys.get(11)) / median(fit, surveys.get(10))).isBetween(0.65, 0.76);
    }

    @Test
    void antibodiesWaneWhilePeopleEverInfectedDoNot() {
        SimulatedEpidemic fading = new SimulatedEpidemic(3, 3, 2e6, 120);
        Fit fit = new Tracking().fit(fading.study(fading.surveys(ANTIBODY, 3, 14, 290, 20_000)));
        RegionEstimates estimates = SimulatedEpidemic.estimates(
                        fit, Measure.SEROPREVALENCE, Measure.CUMULATIVE_INCIDENCE)
                .get("R0");
        assertThat(Arrays.copyOf(estimates.quantiles(Measure.CUMULATIVE_INCIDENCE)[0], 290))
                .isSorted();
        double antibodies = estimates.at(Measure.SEROPREVALENCE, date(280)).median();
        assertThat(antibodies).isCloseTo(fading.truth("R0", Measure.SEROPREVALENCE, 280), withinPercentage(10));
        assertThat(estimates.at(Measure.CUMULATIVE_INCIDENCE, date(280)).median())
                .isGreaterThan(1.4 * antibodies);
    }

    @Test
    void aSavedCalibrationGivesTheSameEstimatesAlsoForOneOfItsRegions() {
        List<Survey> surveys = epidemic.surveys(PCR, 2, 28, 200, 5000);
        surveys.addAll(epidemic.surveys(ANTIBODY, 2, 56, 200, 2000));
        Optional<Calibration> saved =
                Optional.of(new Tracking().calibrate(epidemic.study(surveys)).calibration());
        Fit all = new Tracking().fit(epidemic.study(List.of()).withCalibration(saved));
        Fit one = new Tracking()
                .fit(Study.of(epidemic.series.subList(1, 2), Options.NONE).withCalibration(saved));
        for (Measure measure : List.of(Measure.PREVALENCE, Measure.SEROPREVALENCE)) {
            Interval direct = at(fit(surveys), "R1", measure, 280);
            assertThat(at(all, "R1", measure, 280)).isEqualTo(direct);
            assertThat(at(one, "R1", measure, 280)).isEqualTo(direct);
        }
    }

    @Test
    void aCalibrationServesDataThatCameLater() {
        List<Series> early = epidemic.series.stream()
                .map(one -> new Series(
                        one.region(),
                        one.start(),
                        Arrays.copyOf(one.positives(), 200),
                        Arrays.copyOf(one.tests(), 200),
                        1))
                .toList();
        List<Survey> surveys = epidemic.surveys(PCR, 3, 14, 170, 20_000);
        Calibration saved = new Tracking()
                .calibrate(Study.of(early, Options.NONE).withSurveys(surveys))
                .calibration();
        Interval later = at(
                new Tracking().fit(epidemic.study(List.of()).withCalibration(Optional.of(saved))),
                "R0",
                Measure.PREVALENCE,
                290);
        assertThat(later.median())
                .isCloseTo(at(fit(surveys), "R0", Measure.PREVALENCE, 290).median(), withinPercentage(1));
    }

    @Test
    void aDamagedCalibrationIsRefused() {
        Calibration saved = new Tracking()
                .calibrate(epidemic.study(epidemic.surveys(PCR, 1, 56, 200, 5000)))
                .calibration();
        saved.state().put("coupling[R0]", new double[3]);
        assertThatThrownBy(() -> new Tracking().fit(epidemic.study(List.of()).withCalibration(Optional.of(saved))))
                .isInstanceOf(InputException.class)
                .hasMessageContaining("coupling[R0]");
    }

    @Test
    void neitherThreadsNorTheOrderOfSurveysChangeABit() {
        List<Survey> surveys = epidemic.surveys(PCR, 3, 14, 200, 5000);
        Interval alone = at(fit(surveys), Region.ALL, Measure.PREVALENCE, 250);
        Collections.reverse(surveys);
        Fit threaded = new Tracking().fit(epidemic.study(surveys).withWorkers(new Workers(3), Progress.NONE));
        assertThat(at(threaded, Region.ALL, Measure.PREVALENCE, 250)).isEqualTo(alone);
    }

    @Test
    void aGapHasNoPrevalenceButTheSumsRunAcrossIt() {
        List<Survey> surveys = epidemic.surveys(ANTIBODY, 3, 28, 100, 5000);
        double whole = at(fit(surveys), "R0", Measure.CUMULATIVE_INCIDENCE, 250).median();
        Arrays.fill(epidemic.series.get(0).positives(), 150, 175, Double.NaN);
        Arrays.fill(epidemic.series.get(0).tests(), 150, 175, Double.NaN);
        assertThat(at(fit(surveys), "R0", Measure.PREVALENCE, 162).isPresent()).isFalse();
        assertThat(at(fit(surveys), "R0", Measure.CUMULATIVE_INCIDENCE, 250).median())
                .isCloseTo(whole, withinPercentage(5));
    }

    @Test
    void withoutUsableSurveysItSaysWhatToDo() {
        assertThatThrownBy(() -> fit(List.of()))
                .isInstanceOf(InputException.class)
                .hasMessageContaining("--surveys");
        Survey elsewhere = new Survey("Elsewhere", date(50), date(60), PCR, new Survey.Counts(5, 100), "", "");
        assertThatThrownBy(() -> fit(List.of(elsewhere)))
                .isInstanceOf(InputException.class)
                .hasMessageContaining("spell the regions");
    }

    /** Surveys of any size and share, however little they fit the counts, give numbers in order and never a fault. */
    @Test
    void absurdSurveysStillGiveOrderedShares() {
        Random random = new Random(1);
        double[] shares = {0, 1e-6, 0.003, 0.2, 0.9, 1};
        for (int trial = 0; trial < 40; trial++) {
            SimulatedEpidemic small = new SimulatedEpidemic(trial, 2, Math.pow(10, 3 + random.nextInt(5)), 500);
            List<Survey> surveys = new ArrayList<>();
            for (int i = random.nextInt(8); i >= 0; i--) {
                double share = shares[random.nextInt(shares.length)];
                double samples = Math.pow(10, random.nextInt(8));
                double reach = random.nextInt(3) * 0.1;
                Survey.Result result = random.nextBoolean()
                        ? new Survey.Counts(Math.rint(share * samples), samples)
                        : new Survey.Bounds(share, share * (1 - reach), Math.min(1, share * (1 + reach)));
                int day = random.nextInt(240);
                surveys.add(new Survey(
                        "R" + random.nextInt(2),
                        date(day),
                        date(day + random.nextInt(100)),
                        random.nextBoolean() ? PCR : ANTIBODY,
                        result,
                        "",
                        ""));
            }
            Options options =
                    trial % 3 == 0 ? Options.NONE.with("specificity", 0.9).with("sensitivity", 0.8) : Options.NONE;
            Fit fit = new Tracking().fit(Study.of(small.series, options).withSurveys(surveys));
            Interval prevalence = at(fit, "R0", Measure.PREVALENCE, 200);
            assertThat(new double[] {0, prevalence.lower(), prevalence.median(), prevalence.upper(), 1})
                    .as("trial %d", trial)
                    .doesNotContain(Double.NaN)
                    .isSorted();
        }
    }

    private Fit fit(List<Survey> surveys) {
        return new Tracking().fit(epidemic.study(surveys));
    }

    private static Interval at(Fit fit, String region, Measure measure, int day) {
        return SimulatedEpidemic.estimates(fit, measure).get(region).at(measure, date(day));
    }

    private static double median(Fit fit, Survey survey) {
        return Quantiles.interval(fit.predict(survey)).median();
    }

    private static double width(Interval interval) {
        return Math.log(interval.upper() / interval.lower());
    }

    private static LocalDate date(int day) {
        return SimulatedEpidemic.START.plusDays(day);
    }

    private static Survey scaled(Survey survey, double factor) {
        Survey.Counts counts = (Survey.Counts) survey.result();
        return new Survey(
                survey.region(),
                survey.start(),
                survey.end(),
                survey.kind(),
                new Survey.Counts(Math.rint(factor * counts.positives()), counts.samples()),
                "",
                "");
    }
}
