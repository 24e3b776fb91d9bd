package org.undercount.core.powerlaw.calibration;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.undercount.core.Finding;
import org.undercount.core.InputException;
import org.undercount.core.Words;
import org.undercount.core.data.Series;
import org.undercount.core.data.Survey;
import org.undercount.core.method.Study;
import org.undercount.core.powerlaw.PowerLawSettings;
import org.undercount.core.powerlaw.Rates;

/** The surveys that the power law has a value for, by region, and a finding for each of the others. */
record SurveyMatch(List<SurveyedRegion> regions, List<Finding> leftOut) {
    /** Refuses a study in which no survey can be used. */
    static SurveyMatch of(Study study, PowerLawSettings settings) {
        Map<String, List<Survey>> byRegion = new TreeMap<>();
        study.surveys()
                .forEach(survey -> byRegion.computeIfAbsent(survey.region(), region -> new ArrayList<>())
                        .add(survey));
        List<List<Survey>> groups = List.copyOf(byRegion.values());
        SurveyMatch all = new SurveyMatch(new ArrayList<>(), new ArrayList<>());
        study.workers().stream(groups.size(), i -> ofRegion(study, settings, groups.get(i)), one -> {
            all.regions.addAll(one.regions);
            all.leftOut.addAll(one.leftOut);
        });
        if (all.regions.isEmpty()) {
            String example = all.leftOut.stream()
                    .findFirst()
                    .map(first -> " In " + first.region() + ", " + first.detail() + ".")
                    .orElse("");
            throw new InputException("No survey can be compared with the testing data." + example
                    + " Give surveys of the same regions and dates as the counts, or estimate without --surveys.");
        }
        return all;
    }

    /** The days with an estimate, in rising order. */
    static int[] estimatedDays(Rates rates) {
        return IntStream.rangeClosed(rates.firstDay(), rates.lastDay())
                .filter(rates::hasEstimate)
                .toArray();
    }

    private static SurveyMatch ofRegion(Study study, PowerLawSettings settings, List<Survey> surveys) {
        Optional<Series> found = study.find(surveys.get(0).region());
        if (found.isEmpty()) {
            return new SurveyMatch(
                    List.of(),
                    surveys.stream()
                            .map(survey -> finding(survey, "has no testing data for its region"))
                            .toList());
        }
        Series series = found.get();
        Rates rates = new Rates(series, settings, study.repaired());
        int[] estimated = estimatedDays(rates);
        List<Survey> usable = new ArrayList<>();
        List<Finding> leftOut = new ArrayList<>();
        for (Survey survey : surveys) {
            outsideDates(survey, series, estimated)
                    .or(() -> obstacle(survey, series.day(survey.midpoint()), rates, settings))
                    .ifPresentOrElse(reason -> leftOut.add(finding(survey, reason)), () -> usable.add(survey));
        }
        return new SurveyMatch(
                usable.isEmpty() ? List.of() : List.of(new SurveyedRegion(series, rates, usable)), leftOut);
    }

    private static Optional<String> outsideDates(Survey survey, Series series, int[] estimated) {
        int day = series.day(survey.midpoint());
        if (estimated.length == 0) {
            return Optional.of("is of a region that has no estimate on any day");
        }
        if (day < estimated[0]) {
            return Optional.of(
                    "has its midpoint before the region's first estimate, on " + Words.date(series.date(estimated[0])));
        }
        int last = estimated[estimated.length - 1];
        return day > last
                ? Optional.of("has its midpoint after the region's last estimate, on " + Words.date(series.date(last)))
                : Optional.empty();
    }

    private static Optional<String> obstacle(Survey survey, int day, Rates rates, PowerLawSettings settings) {
        Survey.Result result = survey.result();
        double upper = result.interval().upper();
        if (result instanceof Survey.Bounds && result.estimate() == 0 && !(upper > 0 && upper < 1)) {
            return Optional.of("found nobody, and its upper bound does not tell how large the sample was");
        }
        if (survey.kind() == Survey.Kind.PCR) {
            double prevalence = rates.undiagnosed(day, 0.5) + rates.diagnosed(day);
            if (Double.isNaN(prevalence)) {
                return Optional.of("falls in a gap of the testing data");
            }
            return prevalence > 0
                    ? Optional.empty()
                    : Optional.of("falls where no test was positive, so the power law gives 0 whatever its parameters");
        }
        boolean startsAtZero = settings.initialSeroprevalence().orElse(1.0) == 0;
        return startsAtZero && !(rates.recoveredBefore(0.5, 1)[Math.max(0, day)] > 0)
                ? Optional.of("comes before any positive test, so with no initial seroprevalence the power law gives 0")
                : Optional.empty();
    }

    private static Finding finding(Survey survey, String reason) {
        return new Finding(
                survey.region(),
                survey.midpoint(),
                Finding.Kind.SURVEY_LEFT_OUT,
                "the survey from " + Words.date(survey.start()) + " to " + Words.date(survey.end()) + " that found "
                        + Words.percent(survey.result().estimate()) + " " + reason,
                "left out of the calibration");
    }
}
