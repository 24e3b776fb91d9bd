package org.undercount.core.scoring;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.time.LocalDate;
import java.util.List;
import java.util.function.IntFunction;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.undercount.core.Interval;
import org.undercount.core.data.Survey;

/** The expected values come from NumPy and SciPy, with the interval score worked as twice the mean pinball loss. */
class ScoresTest {
    private static final double[] OBSERVED = {0.01, 0.02, 0.04, 0.05, 0.10, 0.03};
    private static final double[] METHOD = {0.012, 0.015, 0.04, 0.09, 0.05, 0.033};
    private static final double[] BASELINE = {0.02, 0.01, 0.05, 0.06, 0.04, 0.06};

    @Test
    void scoresMatchValuesWorkedElsewhere() {
        Scores scores = Scores.of(predictions(METHOD, i -> "A", i -> 0));
        assertThat(new double[] {
                    scores.n(),
                    scores.bias(),
                    scores.rmse(),
                    scores.r2(),
                    scores.coverage50(),
                    scores.coverage95(),
                    scores.wis()
                })
                .containsExactly(
                        new double[] {6, -0.0192351419, 0.3981273524, 0.7092041708, 0.5, 5.0 / 6, 0.1823726137},
                        within(1e-9));
    }

    @Test
    void withIndependentErrorsThePairedIntervalIsStudents() {
        for (PairedDifference paired : List.of(paired(i -> "R" + i, i -> 0), paired(i -> "A", i -> 28 * i))) {
            Interval got = paired.difference();
            assertThat(new double[] {got.median(), got.lower(), got.upper()})
                    .containsExactly(new double[] {-0.22956444, -0.54540086, 0.08627197}, within(1e-7));
        }
    }

    @Test
    void scoringASurveyTwiceDoesNotNarrowTheInterval() {
        List<Prediction> method = predictions(METHOD, i -> "R" + i % 2, i -> 28 * (i / 2));
        List<Prediction> baseline = predictions(BASELINE, i -> "R" + i % 2, i -> 28 * (i / 2));
        double once = PairedDifference.of(method, baseline).difference().upper();
        double twice = PairedDifference.of(
                        Stream.concat(method.stream(), method.stream()).toList(),
                        Stream.concat(baseline.stream(), baseline.stream()).toList())
                .difference()
                .upper();
        assertThat(twice).isCloseTo(once, within(1e-12));
    }

    @Test
    void oneRegionInOneMonthGivesNoInterval() {
        assertThat(paired(i -> "A", i -> i).difference().lower()).isNaN();
    }

    @Test
    void samplingNoiseIsBinomialAtThePredictedShare() {
        Survey survey = new Survey(
                "A", LocalDate.EPOCH, LocalDate.EPOCH, Survey.Kind.PCR, new Survey.Counts(17, 10_000), "", "");
        Forecast forecast = new SamplingNoise(1).forecast(new double[] {0.01}, survey, 4);
        assertThat(forecast.median()).isEqualTo(0.01);
        assertThat(Math.log(forecast.upper() / 0.01)).isCloseTo(1.96 * 2 * Math.sqrt(0.99 / 100), within(0.002));
    }

    private static PairedDifference paired(IntFunction<String> region, IntUnaryOperator day) {
        return PairedDifference.of(predictions(METHOD, region, day), predictions(BASELINE, region, day));
    }

    private static List<Prediction> predictions(double[] medians, IntFunction<String> region, IntUnaryOperator day) {
        return IntStream.range(0, medians.length)
                .mapToObj(i -> {
                    LocalDate date = LocalDate.ofEpochDay(day.applyAsInt(i));
                    double median = medians[i];
                    return new Prediction(
                            new Target(null, region.apply(i), date, date, "pcr", "", OBSERVED[i], Double.NaN),
                            new Forecast(median, median / 1.25, median * 1.25, median / 1.9, median * 1.9));
                })
                .toList();
    }
}
