package org.undercount.core.powerlaw.calibration;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.undercount.core.Interval;
import org.undercount.core.RandomStreams;
import org.undercount.core.Workers;
import org.undercount.core.data.Series;
import org.undercount.core.data.Survey;
import org.undercount.core.method.Study;
import org.undercount.core.option.Options;
import org.undercount.core.powerlaw.Rates;
import org.undercount.core.sampling.Dice;
import org.undercount.core.sampling.Summary;

class SamplerTest {
    private static final List<Series> SERIES = List.of(Simulated.region(0), Simulated.region(1));

    /** With so few surveys, weighting draws from the prior gives the posterior without any of the sampler's code. */
    @Test
    void agreesWithImportanceSampling() {
        double[][] found = {{0, 40, 0.02}, {0, 100, 0.05}, {1, 90, 0.12}};
        List<Survey> surveys = Stream.of(found)
                .map(row -> Simulated.survey(
                        SERIES.get((int) row[0]), (int) row[1], Survey.Kind.ANTIBODY, Simulated.bounds(row[2], 0.3)))
                .toList();
        Map<String, Summary> sampled =
                sample(surveys, Options.NONE).diagnostics().variables();

        List<Rates> rates = SERIES.stream()
                .map(series -> new Rates(series, Simulated.SETTINGS, true))
                .toList();
        Dice dice = new Dice(RandomStreams.of(1, "importance", ""));
        Map<String, double[]> below = new TreeMap<>();
        double total = 0;
        for (int i = 0; i < 100_000; i++) {
            Map<String, Double> draw = Simulated.prior(SERIES, dice);
            double variance = 0.09 + Math.pow(draw.get("survey_error"), 2);
            double weight = 1;
            for (double[] row : found) {
                double predicted = Simulated.predicted(
                        rates.get((int) row[0]), "R" + (int) row[0], (int) row[1], Survey.Kind.ANTIBODY, draw);
                weight *= Math.exp(-Math.pow(Math.log(row[2] / predicted), 2) / (2 * variance)) / Math.sqrt(variance);
            }
            total += weight;
            for (Map.Entry<String, Double> value : draw.entrySet()) {
                Interval interval = sampled.get(value.getKey()).interval();
                double[] sums = below.computeIfAbsent(value.getKey(), name -> new double[3]);
                sums[0] += value.getValue() < interval.lower() ? weight : 0;
                sums[1] += value.getValue() < interval.median() ? weight : 0;
                sums[2] += value.getValue() < interval.upper() ? weight : 0;
            }
        }
        assertThat(below).hasSize(10);
        for (Map.Entry<String, double[]> sums : below.entrySet()) {
            assertThat(sums.getValue()[0] / total).as(sums.getKey()).isCloseTo(0.025, within(0.01));
            assertThat(sums.getValue()[1] / total).as(sums.getKey()).isCloseTo(0.5, within(0.03));
            assertThat(sums.getValue()[2] / total).as(sums.getKey()).isCloseTo(0.975, within(0.01));
        }
    }

    @ParameterizedTest
    @MethodSource("loneSurveys")
    void defaultsConvergeOnOneSurvey(Survey survey) {
        Sampling sampling = sample(List.of(survey), Options.NONE);
        assertThat(sampling.diagnostics().failing()).isEmpty();
        assertThat(sampling.diagnostics().leastBulkEss()).isGreaterThan(1000);
    }

    static Stream<Survey> loneSurveys() {
        Series series = SERIES.get(0);
        return Stream.of(
                Simulated.survey(series, 90, Survey.Kind.ANTIBODY, Simulated.bounds(0.05, 0)),
                Simulated.survey(series, 6, Survey.Kind.ANTIBODY, new Survey.Counts(30, 30)),
                Simulated.survey(series, 60, Survey.Kind.PCR, new Survey.Counts(0, 4000)),
                Simulated.survey(series, 60, Survey.Kind.ANTIBODY, new Survey.Bounds(0, 0, 0.004)));
    }

    /** The guided moves are only right if the guide's quantiles, probabilities and density agree with each other. */
    @Test
    void theGuidesDensityIsTheSlopeOfItsProbability() {
        Sampling sampling = sample(
                List.of(Simulated.survey(SERIES.get(0), 90, Survey.Kind.ANTIBODY, Simulated.bounds(0.05, 0.1))),
                Options.NONE.with("draws", 50));
        double[][] draws = sampling.spaced(100).stream().map(State::shared).toArray(double[][]::new);
        Guide guide = new Guide(new Sketch(sampling.model(), draws, Workers.ONE));
        int checked = 0;
        for (double[] shared : draws) {
            guide.follow(shared);
            double sd = Parameter.INITIAL_SD.in(shared);
            for (double level : new double[] {0.003, 0.2, 0.6, 0.99}) {
                if (!guide.choose(0, level)) {
                    continue;
                }
                double logit = guide.initial();
                double weight = (guide.exponent(1) - guide.exponent(0))
                        / Parameter.EXPONENT_SD.in(shared)
                        / guide.priorFactor();
                double density = weight
                        * Math.exp(-Math.pow((logit - Parameter.INITIAL.in(shared)) / sd, 2) / 2)
                        / (sd * Math.sqrt(2 * Math.PI));
                guide.locate(0, logit);
                assertThat(guide.probability()).isCloseTo(level, within(1e-8));
                guide.locate(0, logit + 1e-5 * sd);
                assertThat((guide.probability() - level) / (1e-5 * sd) / density)
                        .isCloseTo(1, within(0.01));
                checked++;
            }
        }
        assertThat(checked).isGreaterThan(390);
    }

    private static Sampling sample(List<Survey> surveys, Options options) {
        Study study = Simulated.study(SERIES, surveys, options, 1);
        return Sampling.of(
                new Hierarchy(SurveyMatch.of(study, Simulated.SETTINGS).regions(), Simulated.SETTINGS), study);
    }
}
