package org.undercount.core.selection;

import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.apache.commons.statistics.distribution.NormalDistribution;
import org.undercount.core.data.Series;
import org.undercount.core.data.Survey;
import org.undercount.core.method.Fit;
import org.undercount.core.method.Levels;
import org.undercount.core.method.Measure;
import org.undercount.core.method.RegionEstimates;
import org.undercount.core.method.Study;
import org.undercount.core.report.Notes;

/** The fitted curve, applied to the study. */
record SelectionFit(Study study, Sample sample, Profile profile, Errors errors, boolean robust) implements Fit {
    private static final int PREDICTIVE_DRAWS = 400;

    Curve curve() {
        return profile.best();
    }

    Errors.Covariance covariance() {
        return robust ? errors.robust() : errors.hessian();
    }

    /** The period's result for each region that has a row. */
    List<PeriodResult> results() {
        return sample.groups().stream()
                .map(group -> PeriodResult.of(group, curve(), sample.last()))
                .toList();
    }

    @Override
    public Notes notes() {
        return new SelectionNotes(this).write();
    }

    @Override
    public void estimate(List<Measure> measures, Levels levels, Consumer<RegionEstimates> sink) {
        new SelectionEstimates(this, measures, levels).writeTo(sink);
    }

    @Override
    public WeeklyPrevalence trend() {
        return new WeeklyPrevalence(curve(), covariance(), sample.variant());
    }

    /** A swab survey is set against the week around its middle. The model says nothing of antibodies. */
    @Override
    public double[] predict(Survey survey) {
        Optional<Series> series = study.find(survey.region())
                .filter(one -> survey.kind() == Survey.Kind.PCR
                        && !survey.midpoint().isBefore(one.start())
                        && !survey.midpoint().isAfter(one.end()));
        Share week = series.map(one -> trend().share(one, one.day(survey.midpoint()) + WeeklyPrevalence.WINDOW / 2))
                .orElseGet(Share::new);
        // Sigma is the noise of a difference between two days, so one day has half its variance.
        double error =
                Math.hypot(covariance().error(week.logGradient()), profile.sigma() / Math.sqrt(2 * week.weight()));
        if (!Double.isFinite(error)) {
            return new double[0];
        }
        NormalDistribution normal = NormalDistribution.of(0, 1);
        return IntStream.range(0, PREDICTIVE_DRAWS)
                .mapToDouble(d -> normal.inverseCumulativeProbability((d + 0.5) / PREDICTIVE_DRAWS))
                .map(score -> Math.min(1, week.value() * Math.exp(Curve.bounded(score * error))))
                .toArray();
    }
}
