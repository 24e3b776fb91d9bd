package org.undercount.core.oddsratio;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.undercount.core.Finding;
import org.undercount.core.Interval;
import org.undercount.core.Words;
import org.undercount.core.data.Series;
import org.undercount.core.data.Survey;
import org.undercount.core.draws.Quantiles;
import org.undercount.core.method.Study;
import org.undercount.core.report.Notes;

/** What the odds-ratio method has to say about one study. */
record OddsRatioNotes(Study study, Ratios ratios) {
    Notes write(List<Finding> leftOut) {
        Notes notes = new Notes();
        notes.find(leftOut);
        if (ratios instanceof LearntRatios learnt) {
            describe(learnt, notes);
        } else if (ratios instanceof Ratios.Given given) {
            notes.assume(
                    "An infected person is " + Words.number(given.value(), 6)
                            + " times as likely to be tested as an uninfected one, everywhere and at all times. With that ratio fixed, incidence has no interval.");
            if (!study.surveys().isEmpty()) {
                notes.caution(
                        "The odds-ratio method did not learn from the surveys, because --odds-ratio fixes the ratio.");
            }
        } else {
            notes.caution(
                    "The odds ratio is not calibrated" + (leftOut.isEmpty() ? "" : ", since no survey could be used")
                            + ". Its bounds on incidence are a range of scenarios, not a 95% interval: infected people are 1.74, 3.92 or 5.86 times as likely"
                            + " to be tested, as in three US places in spring 2020. Give --surveys or --odds-ratio for your own.");
            notes.find(Finding.general(
                    Finding.Kind.UNCALIBRATED,
                    "no survey gives the odds ratio",
                    "used 3.92, with the scenarios 1.74 and 5.86 as bounds"));
        }
        checkAgainstCases(notes);
        checkForNegatives(notes);
        notes.assume(
                "The odds-ratio method takes an infection to be detectable for 14 days, and its cumulative incidence takes each test for a different person.");
        notes.cite(
                "Lengerich, Neiswanger, Lengerich and Xing (2020), on disentangling increased testing from the spread of COVID-19.");
        notes.show(new OddsRatioFigures(study, ratios).section());
        return notes;
    }

    private void describe(LearntRatios learnt, Notes notes) {
        List<SurveyRatio> surveys = learnt.surveys();
        double[] medians = surveys.stream()
                .mapToDouble(ratio -> ratio.interval().median())
                .sorted()
                .toArray();
        Interval first = surveys.get(0).interval();
        notes.answer(
                surveys.size() == 1
                        ? "By the survey, an infected person was " + Words.number(first.median(), 3) + " ("
                                + Words.number(first.lower(), 3) + " to " + Words.number(first.upper(), 3)
                                + ") times as likely to be tested as an uninfected one."
                        : "By the " + Words.count(surveys.size(), "survey") + ", an infected person was typically "
                                + Words.number(Quantiles.interval(medians).median(), 2)
                                + " times as likely to be tested as an uninfected one; they range from "
                                + Words.number(medians[0], 2) + " to " + Words.number(medians[medians.length - 1], 2)
                                + ".");
        notes.assume(
                "The odds ratio moves evenly, on a log scale, from one of a region's surveys to the next, and is level outside them."
                        + " Its interval widens with the distance from a survey. A trend holds it at the later date's value.");
        notes.write("odds-ratios.csv", OddsRatioFigures.table(surveys));

        Set<String> surveyed =
                surveys.stream().map(ratio -> ratio.survey().region()).collect(Collectors.toSet());
        List<String> others = study.series().stream()
                .map(series -> series.region().id())
                .filter(id -> !surveyed.contains(id))
                .toList();
        others.forEach(id -> notes.find(new Finding(
                id,
                null,
                Finding.Kind.UNCALIBRATED,
                "no survey gives this region's odds ratio",
                "used the mean of the surveyed regions, with a wider interval")));
        if (!others.isEmpty()) {
            notes.caution("For " + Words.count(others.size(), "region")
                    + " without a survey, the odds ratio is borrowed from the others.");
        }
        List<SurveyRatio> belowOne =
                surveys.stream().filter(ratio -> ratio.interval().upper() < 1).toList();
        belowOne.forEach(ratio -> notes.find(new Finding(
                ratio.survey().region(),
                ratio.date(),
                Finding.Kind.IMPLAUSIBLE,
                "the survey gives an odds ratio of "
                        + Words.number(ratio.interval().median(), 2) + ", as if infected people avoided tests",
                "kept")));
        if (!belowOne.isEmpty()) {
            notes.caution(
                    "The odds ratio is clearly below 1 by " + Words.count(belowOne.size(), "survey")
                            + ". That happens once people are tested again and again, and it makes daily incidence far too high.");
        }
    }

    /** A day on which every test is positive gives the formula's ceiling, however few the tests were. */
    private void checkForNegatives(Notes notes) {
        List<String> names = new ArrayList<>();
        for (Series series : study.series()) {
            int last = Math.min(series.length() - 1, series.day(study.lastDate()));
            long days = IntStream.rangeClosed(Math.max(0, last - Incidence.WINDOW + 1), last)
                    .mapToObj(day -> Counts.on(series, day))
                    .filter(counts -> counts.usable() && counts.negatives() == 0)
                    .count();
            if (days > 0) {
                names.add(series.region().name());
                notes.find(new Finding(
                        series.region().id(),
                        series.date(last),
                        Finding.Kind.IMPLAUSIBLE,
                        "odds-ratio's newest incidence rests on " + Words.count(days, "day")
                                + " without a negative test",
                        "kept; do not use it"));
            }
        }
        if (!names.isEmpty()) {
            notes.caution("The odds ratio's newest incidence is far too high in " + Words.list(names, 5)
                    + ": a day without negative tests reads as everybody being infected.");
        }
    }

    /** Cumulative positivity does not grow with the epidemic, so sooner or later the estimate falls below the known cases. */
    private void checkAgainstCases(Notes notes) {
        int regions = 0;
        for (Series series : study.series()) {
            int day = Math.min(series.length() - 1, series.day(study.lastDate()));
            if (day < 0) {
                continue;
            }
            Counts sum = Counts.cumulative(series)[day];
            double infected = sum.infected(ratios.of(series.region().id(), series.date(day), Survey.Kind.ANTIBODY)
                    .median());
            double cases = sum.positives() / series.region().population();
            if (sum.usable() && infected < cases) {
                regions++;
                notes.find(new Finding(
                        series.region().id(),
                        series.date(day),
                        Finding.Kind.IMPLAUSIBLE,
                        "odds-ratio's cumulative_incidence is " + Words.percent(infected)
                                + ", but positives alone come to " + Words.percent(cases) + " of the population",
                        "kept; do not use it"));
            }
        }
        if (regions > 0) {
            notes.caution(
                    "In " + Words.count(regions, "region")
                            + " the odds ratio's cumulative incidence is below the cases already reported, so it is too low."
                            + " That measure suits only an epidemic's first months, before people are tested repeatedly. Trends do not use it.");
        }
    }
}
