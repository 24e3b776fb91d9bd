package org.undercount.core.powerlaw.calibration;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.IntStream;
import org.apache.commons.rng.UniformRandomProvider;
import org.apache.commons.statistics.distribution.BinomialDistribution;
import org.apache.commons.statistics.distribution.ChiSquaredDistribution;
import org.junit.jupiter.api.Test;
import org.undercount.core.RandomStreams;
import org.undercount.core.Workers;
import org.undercount.core.data.Series;
import org.undercount.core.data.Survey;
import org.undercount.core.method.Study;
import org.undercount.core.option.Options;
import org.undercount.core.powerlaw.Rates;
import org.undercount.core.sampling.Dice;

/**
 * Draws parameters from the prior and surveys from the model, and calibrates. If the sampler is right, the truth's rank among
 * the draws is uniform (Talts and others, 2018). {@code -Dundercount.sbc.runs=2000} makes it the long version.
 */
class SimulationBasedCalibrationTest {
    private static final int RUNS = Integer.getInteger("undercount.sbc.runs", 80);
    private static final int BINS = RUNS < 500 ? 5 : 20;
    private static final int RANKED_DRAWS = 59;
    private static final String FIT = "the first survey's distance from the model";

    /** Regions, surveys in each, and whether these are counts, of swabs and antibodies in turn. */
    private record Design(int regions, int surveys, boolean counts) {}

    private static final List<Design> DESIGNS =
            List.of(new Design(1, 1, false), new Design(3, 3, false), new Design(2, 4, true), new Design(8, 2, false));

    @Test
    void theTruthRanksUniformly() {
        Map<String, int[]> histograms = new LinkedHashMap<>();
        new Workers(Runtime.getRuntime().availableProcessors())
                .stream(
                        RUNS,
                        SimulationBasedCalibrationTest::ranks,
                        ranks -> ranks.forEach((name, rank) -> histograms
                                .computeIfAbsent(name, key -> new int[BINS])[rank * BINS / (RANKED_DRAWS + 1)]++));
        assertThat(histograms).hasSize(9);
        Map<String, Double> chances = new LinkedHashMap<>();
        histograms.forEach((name, counts) -> {
            double even = (double) RUNS / BINS;
            double statistic = Arrays.stream(counts)
                    .mapToDouble(count -> (count - even) * (count - even) / even)
                    .sum();
            chances.put(name, ChiSquaredDistribution.of(BINS - 1).survivalProbability(statistic));
            System.out.printf(
                    Locale.ROOT, "%d runs, p = %.3f, %s %s%n", RUNS, chances.get(name), name, Arrays.toString(counts));
        });
        // A right sampler fails one seed in a hundred.
        assertThat(chances)
                .allSatisfy((name, chance) -> assertThat(chance).as(name).isGreaterThan(0.01 / chances.size()));
    }

    private static Map<String, Integer> ranks(int run) {
        Design design = DESIGNS.get(run % DESIGNS.size());
        UniformRandomProvider random = RandomStreams.of(1, "simulated-truth", run);
        List<Series> series =
                IntStream.range(0, design.regions).mapToObj(Simulated::region).toList();
        Map<String, Double> truth;
        List<Survey> surveys;
        do {
            truth = Simulated.prior(series, new Dice(random));
            surveys = surveys(design, series, truth, random);
        } while (surveys.isEmpty());

        Study study = Simulated.study(series, surveys, Options.NONE.with("draws", 250), run);
        Sampling sampling = Sampling.of(
                new Hierarchy(SurveyMatch.of(study, Simulated.SETTINGS).regions(), Simulated.SETTINGS), study);
        Map<String, double[][]> draws =
                Variables.of(sampling.model(), List.of(sampling.spaced(RANKED_DRAWS)), Workers.ONE);
        Map<String, Double> wanted = checked(truth, series.get(0), surveys.get(0));
        Map<String, Integer> ranks = new LinkedHashMap<>();
        for (int i = 0; i < RANKED_DRAWS; i++) {
            Map<String, Double> draw = new LinkedHashMap<>();
            for (Map.Entry<String, double[][]> variable : draws.entrySet()) {
                draw.put(variable.getKey(), variable.getValue()[0][i]);
            }
            checked(draw, series.get(0), surveys.get(0))
                    .forEach((name, value) -> ranks.merge(name, value < wanted.get(name) ? 1 : 0, Integer::sum));
        }
        return ranks;
    }

    /** A sampler that ignored the surveys would pass on the parameters alone, so one quantity involves a survey. */
    private static Map<String, Double> checked(Map<String, Double> draw, Series first, Survey survey) {
        Map<String, Double> checked = new LinkedHashMap<>(draw);
        checked.keySet().removeIf(name -> name.contains("[") && !name.endsWith("[R0]"));
        double predicted = Simulated.predicted(
                new Rates(first, Simulated.SETTINGS, true), "R0", first.day(survey.midpoint()), survey.kind(), draw);
        checked.put(
                FIT, Math.abs(Math.log(predicted / survey.result().interval().upper())));
        return checked;
    }

    /** Empty when a sample would be drawn from a share above 1, which the model rules out. */
    private static List<Survey> surveys(
            Design design, List<Series> series, Map<String, Double> truth, UniformRandomProvider random) {
        Dice dice = new Dice(random);
        List<Survey> surveys = new ArrayList<>();
        for (Series one : series) {
            Rates rates = new Rates(one, Simulated.SETTINGS, true);
            for (int i = 0; i < design.surveys; i++) {
                int day = 100 - 22 * i;
                Survey.Kind kind = design.counts && i % 2 == 0 ? Survey.Kind.PCR : Survey.Kind.ANTIBODY;
                double share = Simulated.predicted(rates, one.region().id(), day, kind, truth)
                        * Math.exp(truth.get("survey_error") * dice.normal());
                if (design.counts && share >= 1) {
                    return List.of();
                }
                surveys.add(Simulated.survey(
                        one,
                        day,
                        kind,
                        design.counts
                                ? new Survey.Counts(
                                        BinomialDistribution.of(1500, share)
                                                .createSampler(random)
                                                .sample(),
                                        1500)
                                : Simulated.bounds(share * Math.exp(0.15 * dice.normal()), 0.15)));
            }
        }
        return surveys;
    }
}
