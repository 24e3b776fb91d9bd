package org.undercount.workflow.validate;

import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import org.undercount.core.Interval;
import org.undercount.core.Words;
import org.undercount.core.report.Notes;
import org.undercount.core.scoring.Contest;
import org.undercount.core.scoring.PairedDifference;
import org.undercount.core.scoring.Scores;

/** Says in words whether each method beat the baselines. */
final class Verdict {
    private static final int FEW = 20;
    /** Coverage of the 95% interval below this is called out. */
    private static final double LEAST_COVERAGE = 0.85;

    private Verdict() {}

    static void write(Contest contest, boolean againstModel, Notes notes) {
        long distinct = contest.targets().stream()
                .map(one -> List.of(one.region(), one.start(), one.end(), one.kind(), one.assay(), one.observed()))
                .distinct()
                .count();
        String targets =
                againstModel ? Words.count(distinct, "value") + " of the other model" : Words.count(distinct, "survey");
        List<String> bestFirst = contest.methods().stream()
                .sorted(Comparator.comparingDouble(
                        name -> Scores.of(contest.predictions(name)).rmse()))
                .toList();
        for (String method : bestFirst) {
            Scores scores = Scores.of(contest.predictions(method));
            // Baselines are ranked by the paired difference, because one of them predicts only the swabs.
            contest.baselines().stream()
                    .max(Comparator.comparingDouble(baseline ->
                            contest.difference(method, baseline).difference().median()))
                    .ifPresent(best -> notes.answer("On " + targets + ", " + comparison(contest, method, best)));
            notes.answer(method + " is typically off by a factor of " + Words.number(Math.exp(scores.rmse()), 3)
                    + ", and runs "
                    + Words.percent(Math.abs(Math.expm1(scores.bias()))) + (scores.bias() < 0 ? " low" : " high")
                    + " on average."
                    + (Double.isNaN(scores.coverage95())
                            ? ""
                            : " Its 95% intervals held " + Words.percent(scores.coverage95()) + " of the values."));
            if (!againstModel && scores.coverage95() < LEAST_COVERAGE) {
                notes.caution("The intervals of " + method
                        + " are too narrow for these data: take its estimates as less certain than they look.");
            }
        }
        if (distinct < FEW) {
            notes.caution("Only " + targets + " could be scored, so chance plays a large part in these scores.");
        }
    }

    private static String comparison(Contest contest, String method, String baseline) {
        PairedDifference paired = contest.difference(method, baseline);
        boolean fewer = contest.predictions(baseline).size() < contest.targets().size();
        return method + " " + outcome(paired.difference()) + " the best baseline, " + baseline + ": "
                + (fewer ? "where both predict, " : "") + "its error (RMSE of logs) is " + decimals(paired.rmse())
                + " against " + decimals(paired.otherRmse()) + ", a difference of " + interval(paired.difference())
                + ".";
    }

    private static String outcome(Interval difference) {
        if (difference.upper() < 0) {
            return "beat";
        }
        if (difference.lower() > 0) {
            return "lost to";
        }
        return difference.median() < 0 ? "did better, though not clearly, than" : "did not beat";
    }

    private static String interval(Interval difference) {
        return decimals(difference.median())
                + (Double.isNaN(difference.lower())
                        ? " (too few regions and dates for an interval)"
                        : " (95% interval " + decimals(difference.lower()) + " to " + decimals(difference.upper())
                                + ")");
    }

    private static String decimals(double value) {
        return String.format(Locale.ROOT, "%.3f", value);
    }
}
