package org.undercount.core.oddsratio;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import org.undercount.core.Finding;
import org.undercount.core.Interval;
import org.undercount.core.data.Survey;
import org.undercount.core.method.Study;

/** The odds ratio that one survey implies: (p / m) (1 / z - 1), for a survey that found the share z. */
record SurveyRatio(Survey survey, double log, double variance) {
    /** With no positives in n samples, the exact upper 95% bound is this over n. */
    private static final double ZERO_BOUND = 3.689;

    /** The ratios of the study's surveys, by region and date. The other surveys get a finding. */
    static List<SurveyRatio> from(Study study, Consumer<Finding> leftOut) {
        List<SurveyRatio> ratios = new ArrayList<>();
        for (Survey survey : study.surveys()) {
            Optional<Counts> counts = study.find(survey.region()).map(series -> Counts.behind(survey, series));
            String reason = "the testing data lack its region";
            if (counts.isPresent()) {
                SurveyRatio ratio = of(survey, counts.get());
                if (counts.get().usable() && Double.isFinite(ratio.log) && Double.isFinite(ratio.variance)) {
                    ratios.add(ratio);
                    continue;
                }
                reason = counts.get().positives() > 0 && counts.get().negatives() > 0
                        ? "its result and bounds give no odds"
                        : "the testing data do not have both positives and negatives at its date";
            }
            leftOut.accept(new Finding(
                    survey.region(),
                    survey.midpoint(),
                    Finding.Kind.SURVEY_LEFT_OUT,
                    "the survey of " + survey.start() + " to " + survey.end() + " gives no odds ratio: " + reason,
                    "left out"));
        }
        ratios.sort(Comparator.comparing((SurveyRatio ratio) -> ratio.survey.region())
                .thenComparing(SurveyRatio::date)
                .thenComparing(SurveyRatio::log)
                .thenComparing(SurveyRatio::variance));
        return ratios;
    }

    LocalDate date() {
        return survey.midpoint();
    }

    Interval interval() {
        return Ratio.logNormal(log, variance).interval();
    }

    private static SurveyRatio of(Survey survey, Counts counts) {
        Survey.Result result = withOdds(survey.result());
        double share = result.estimate();
        double logitError = result.logError() / (1 - share);
        return new SurveyRatio(
                survey,
                Math.log(counts.positives() / counts.negatives() * (1 / share - 1)),
                logitError * logitError + 1 / counts.positives() + 1 / counts.negatives());
    }

    /** A survey that found nobody counts as having found half a person: leaving it out would bias the ratio downwards. */
    private static Survey.Result withOdds(Survey.Result result) {
        if (result.estimate() > 0) {
            return result;
        }
        double samples = result instanceof Survey.Counts counted
                ? counted.samples()
                : ZERO_BOUND / result.interval().upper();
        return new Survey.Counts(0.5, samples + 1);
    }
}
