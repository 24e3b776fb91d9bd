package org.undercount.core.scoring;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import org.undercount.core.Finding;
import org.undercount.core.data.Survey;
import org.undercount.core.method.Study;
import org.undercount.core.report.Notes;

/** Which surveys can be scored. */
final class Eligibility {
    private static final int LEAST_POSITIVES = 10;

    private Eligibility() {}

    /** The log of a smaller count is mostly chance, and 0 has no log. */
    static boolean isLargeEnough(Survey survey) {
        return survey.result() instanceof Survey.Counts counts
                ? counts.positives() >= LEAST_POSITIVES
                : survey.result().estimate() > 0;
    }

    /** The study's surveys that can be scored, by region and then date, with a finding for each one that cannot. */
    static List<Survey> scorable(Study study, PlainSignals signals, Notes notes) {
        List<Survey> scorable = new ArrayList<>();
        for (Survey survey : study.surveys()) {
            if (!signals.has(survey.region())) {
                notes.find(Finding.surveysWithoutCounts(survey.region()));
            } else if (!isLargeEnough(survey)) {
                String reason = survey.result() instanceof Survey.Counts
                        ? "fewer than " + LEAST_POSITIVES + " positives"
                        : "an estimate of 0";
                notes.find(new Finding(
                        survey.region(),
                        survey.midpoint(),
                        Finding.Kind.SURVEY_LEFT_OUT,
                        "The survey has " + reason + ".",
                        "not scored"));
            } else if (isChosen(study, survey.midpoint())) {
                scorable.add(survey);
            }
        }
        scorable.sort(Comparator.comparing(Survey::region)
                .thenComparing(Survey::start)
                .thenComparing(Survey::end)
                .thenComparingDouble(survey -> survey.result().estimate()));
        return scorable;
    }

    static boolean isChosen(Study study, LocalDate date) {
        return study.from().filter(date::isBefore).isEmpty()
                && study.to().filter(date::isAfter).isEmpty();
    }

    static String kindName(Survey.Kind kind) {
        return kind.name().toLowerCase(Locale.ROOT);
    }
}
