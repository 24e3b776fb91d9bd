package org.undercount.core.powerlaw.calibration;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import org.undercount.core.data.Series;
import org.undercount.core.data.Survey;
import org.undercount.core.powerlaw.Rates;

/** A region with the surveys that the model can be compared with. */
final class SurveyedRegion {
    final Series series;
    final Rates rates;
    /** Antibody surveys by date, and then swab surveys, as the predictor numbers them. */
    final List<Survey> surveys;

    final Predictor predictor;
    /** That of its median survey. */
    final double samplingVariance;

    private final Observation[] observations;
    private final double[] normalVariances;
    private final double logFactors;

    SurveyedRegion(Series series, Rates rates, List<Survey> usable) {
        this.series = series;
        this.rates = rates;
        surveys = usable.stream()
                .sorted(Comparator.comparing(Survey::kind).thenComparing(Survey::midpoint))
                .toList();
        predictor = new Predictor(rates, days(Survey.Kind.ANTIBODY), days(Survey.Kind.PCR), 0, 1);
        observations =
                surveys.stream().map(survey -> Observation.of(survey.result())).toArray(Observation[]::new);
        normalVariances = Arrays.stream(observations)
                .filter(Observation.LogNormal.class::isInstance)
                .mapToDouble(Observation::samplingVariance)
                .toArray();
        logFactors =
                Arrays.stream(observations).mapToDouble(Observation::logFactor).sum();
        samplingVariance = Arrays.stream(observations)
                .mapToDouble(Observation::samplingVariance)
                .sorted()
                .toArray()[observations.length / 2];
    }

    String id() {
        return series.region().id();
    }

    int[] days(Survey.Kind kind) {
        return surveys.stream()
                .filter(survey -> survey.kind() == kind)
                .mapToInt(survey -> series.day(survey.midpoint()))
                .toArray();
    }

    /** The log likelihood of its surveys, less {@link #logConstant}. */
    double logKernel(Point point) {
        double sum = 0;
        for (int i = 0; i < observations.length; i++) {
            sum += observations[i].logKernel(Math.log(predictor.share(i, point)), point.errorVariance);
        }
        return sum;
    }

    /** The part of the log likelihood that depends on the survey error alone. */
    double logConstant(double errorVariance) {
        double sum = logFactors;
        double product = 1;
        for (double variance : normalVariances) {
            product *= variance + errorVariance;
            // One logarithm serves many surveys, as long as their product stays in range.
            if (product < 1e-200 || product > 1e200) {
                sum -= Math.log(product) / 2;
                product = 1;
            }
        }
        return sum - Math.log(product) / 2;
    }
}
