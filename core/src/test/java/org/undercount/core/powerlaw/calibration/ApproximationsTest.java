package org.undercount.core.powerlaw.calibration;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.stream.DoubleStream;
import org.apache.commons.statistics.distribution.BinomialDistribution;
import org.apache.commons.statistics.distribution.NormalDistribution;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.undercount.core.data.Survey;
import org.undercount.core.powerlaw.Rates;

/** Bounds the error of each shortcut in the likelihood against the long way round. */
class ApproximationsTest {
    @ParameterizedTest
    @ValueSource(doubles = {1e-7, 1e-5, 1e-3, 1e-2})
    void theTableIsWithinATenthOfAPercentOfTheDirectSum(double firstTestRate) {
        Rates rates = new Rates(Simulated.region(1, firstTestRate), Simulated.SETTINGS, true);
        int[] days = {rates.firstDay(), 20, 60, rates.lastDay()};
        Predictor predictor = new Predictor(rates, days, new int[0], 0, 1);
        Point point = new Point(Simulated.SETTINGS);
        point.initial = 1e-4;
        for (int i = 0; i <= 97; i++) {
            for (int j = 0; j <= 29; j++) {
                point.setExponent(i / 97.0);
                point.setDays(Math.pow(40, j / 29.0));
                double[] recovered = rates.recoveredBefore(point.exponent, point.days);
                for (int k = 0; k < days.length; k++) {
                    double direct = point.initial + recovered[days[k]] + rates.confirmed(days[k], point.days);
                    assertThat(predictor.share(k, point) / direct)
                            .as("n = %s, T = %s", point.exponent, point.days)
                            .isCloseTo(1, within(1e-3));
                }
            }
        }
    }

    @ParameterizedTest
    @CsvSource({"0, 3000", "1, 3000", "5, 200", "40, 4000", "450, 1000", "90, 100", "2000, 150000"})
    void countsMatchTheIntegralOverTheSurveyError(int positives, int samples) {
        Observation observation = Observation.of(new Survey.Counts(positives, samples));
        for (double error : new double[] {0.01, 0.1, 0.3, 1}) {
            for (double factor : new double[] {0.3, 0.8, 1, 2}) {
                double logShare = Math.log(Math.min(0.95, factor * (positives + 0.5) / samples));
                assertThat(observation.logKernel(logShare, error * error) + observation.logFactor())
                        .as("error %s, factor %s", error, factor)
                        .isCloseTo(logIntegral(positives, samples, logShare, error), within(error < 1 ? 0.01 : 0.02));
            }
        }
    }

    @Test
    void anEstimateOfZeroIsTheSampleThatGivesItsUpperBound() {
        // The exact upper bound of 0 in 500.
        Observation zero = Observation.of(new Survey.Bounds(0, 0, 1 - Math.pow(0.025, 1 / 500.0)));
        assertThat(zero.logKernel(Math.log(0.002), 1e-8) + zero.logFactor())
                .isCloseTo(500 * Math.log(0.998), within(1e-4));
    }

    @Test
    void countsStayFiniteAtTheExtremes() {
        for (int positives : new int[] {0, 50}) {
            for (double logShare : new double[] {-27, -1e-9, 0, 5}) {
                for (double variance : new double[] {1e-10, 0.1, 25}) {
                    assertThat(Observation.of(new Survey.Counts(positives, 50)).logKernel(logShare, variance))
                            .isFinite();
                }
            }
        }
    }

    private static double logIntegral(int positives, int samples, double logShare, double error) {
        NormalDistribution errors = NormalDistribution.of(logShare, error);
        double step = Math.min(error / 2, 0.2 / Math.sqrt(positives + 1));
        double[] logs = DoubleStream.iterate(-step / 2, log -> log > logShare - 1.5 - 8 * error, log -> log - step)
                .map(log -> errors.logDensity(log)
                        + BinomialDistribution.of(samples, Math.exp(log)).logProbability(positives))
                .toArray();
        double most = Arrays.stream(logs).max().orElseThrow();
        return most
                + Math.log(step
                        * Arrays.stream(logs).map(log -> Math.exp(log - most)).sum());
    }
}
