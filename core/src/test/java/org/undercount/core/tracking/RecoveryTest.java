package org.undercount.core.tracking;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.undercount.core.Interval;
import org.undercount.core.data.Survey;
import org.undercount.core.method.Fit;
import org.undercount.core.method.Measure;
import org.undercount.core.method.RegionEstimates;
import org.undercount.core.method.Study;
import org.undercount.core.report.Notes;
import org.undercount.core.scoring.Backtest;
import org.undercount.core.scoring.Origins;
import org.undercount.core.scoring.Prediction;
import org.undercount.core.scoring.Scores;

/** Over many simulated epidemics, the intervals hold the truth at least as often as they claim, and the medians are close. */
class RecoveryTest {
    private static final Measure[] MEASURES = {
        Measure.PREVALENCE, Measure.INCIDENCE, Measure.CUMULATIVE_INCIDENCE, Measure.SEROPREVALENCE
    };

    @ParameterizedTest(name = "{0}")
    @CsvSource({
        "both kinds,            4, 4, 2e6, 14, 42,  10, 0.25",
        "swabs only,            4, 4, 2e6, 14, 0,   10, 0.25",
        "antibodies only,       4, 4, 2e6, 0,  28,  10, 0.3",
        "half without surveys,  6, 3, 2e6, 14, 42,  8,  0.3",
        "small regions,         4, 4, 1e4, 14, 42,  10, 0.45",
        "one region and two surveys, 1, 1, 2e6, 0, 140, 30, 0.35"
    })
    void recoversSimulatedTruth(
            String name,
            int regions,
            int surveyed,
            double population,
            int swabEvery,
            int antibodyEvery,
            int epidemics,
            double mostError) {
        Map<Measure, List<Result>> results = new EnumMap<>(Measure.class);
        for (int seed = 0; seed < epidemics; seed++) {
            SimulatedEpidemic epidemic = new SimulatedEpidemic(seed, regions, population, 500);
            List<Survey> surveys = new ArrayList<>();
            if (swabEvery > 0) {
                surveys.addAll(epidemic.surveys(Survey.Kind.PCR, surveyed, swabEvery, 230, 8000));
            }
            if (antibodyEvery > 0) {
                surveys.addAll(epidemic.surveys(Survey.Kind.ANTIBODY, surveyed, antibodyEvery, 230, 2000));
            }
            Fit fit = new Tracking().fit(epidemic.study(surveys));
            assertThat(fit.notes().trusted()).isTrue();
            Map<String, RegionEstimates> estimates = SimulatedEpidemic.estimates(fit, MEASURES);
            for (int r = 0; r < regions; r++) {
                for (Measure measure : MEASURES) {
                    for (int day = 60; day < 290; day += 10) {
                        Interval got = estimates.get("R" + r).at(measure, SimulatedEpidemic.START.plusDays(day));
                        double truth = epidemic.truth("R" + r, measure, day);
                        results.computeIfAbsent(measure, key -> new ArrayList<>())
                                .add(new Result(
                                        got.lower() <= truth && truth <= got.upper(),
                                        Math.log(got.median() / truth),
                                        Math.log(got.upper() / got.lower()) / 3.92));
                    }
                }
            }
        }
        results.forEach((measure, all) -> {
            double error = Math.sqrt(all.stream()
                    .mapToDouble(one -> one.error() * one.error())
                    .average()
                    .orElseThrow());
            double claimed = Math.sqrt(all.stream()
                    .mapToDouble(one -> one.sd() * one.sd())
                    .average()
                    .orElseThrow());
            assertThat(all.stream().filter(Result::held).count() / (double) all.size())
                    .as("coverage of %s", measure)
                    .isGreaterThan(0.92);
            assertThat(error).as("error of %s", measure).isLessThan(mostError);
            // These surveys are flawless, which the model cannot know, so its intervals should be wide but not useless.
            assertThat(claimed).as("claimed error of %s", measure).isLessThan(3.5 * error);
        });
    }

    @Test
    void predictiveIntervalsHoldAboutWhatTheyClaim() {
        List<Prediction> predictions = new ArrayList<>();
        for (int seed = 0; seed < 8; seed++) {
            SimulatedEpidemic epidemic = new SimulatedEpidemic(seed, 4, 2e6, 500);
            Study study = epidemic.study(epidemic.surveys(Survey.Kind.PCR, 4, 14, 290, 20_000));
            Origins origins =
                    new Origins(SimulatedEpidemic.START.plusDays(120), SimulatedEpidemic.START.plusDays(240), 56, 56);
            predictions.addAll(new Backtest(study, List.of(new Tracking()), new Notes())
                    .rolling(origins)
                    .predictions(Tracking.NAME));
        }
        Scores scores = Scores.of(predictions);
        assertThat(scores.coverage95()).isBetween(0.90, 0.995);
        assertThat(scores.coverage50()).isBetween(0.42, 0.7);
    }

    private record Result(boolean held, double error, double sd) {}
}
