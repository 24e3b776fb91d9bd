package org.undercount.core.oddsratio;

import org.undercount.core.data.Series;
import org.undercount.core.data.Survey;

/** Positives and negatives, of one day or summed over several. */
record Counts(double positives, double negatives) {
    static Counts on(Series series, int day) {
        return new Counts(series.positives()[day], series.tests()[day] - series.positives()[day]);
    }

    /** The sums from the series' first day to each day. A day that lacks either count adds to neither. */
    static Counts[] cumulative(Series series) {
        Counts[] sums = new Counts[series.length()];
        Counts sum = new Counts(0, 0);
        for (int day = 0; day < sums.length; day++) {
            Counts today = on(series, day);
            sum = Double.isNaN(today.negatives) ? sum : sum.plus(today);
            sums[day] = sum;
        }
        return sums;
    }

    /** The counts that stand for a survey: all so far for antibodies, and the week around it for swabs. */
    static Counts behind(Survey survey, Series series) {
        int middle = series.day(survey.midpoint());
        Counts sum = new Counts(0, 0);
        if (middle < 0 || middle >= series.length()) {
            return sum;
        }
        if (survey.kind() == Survey.Kind.ANTIBODY) {
            return cumulative(series)[middle];
        }
        int half = Incidence.WINDOW / 2;
        for (int day = Math.max(0, middle - half); day <= Math.min(series.length() - 1, middle + half); day++) {
            sum = on(series, day).usable() ? sum.plus(on(series, day)) : sum;
        }
        return sum;
    }

    double tests() {
        return positives + negatives;
    }

    /** Whether there are tests, and no count is negative or missing. */
    boolean usable() {
        return positives >= 0 && negatives >= 0 && tests() > 0;
    }

    /** The share of people infected, at the odds ratio c. */
    double infected(double c) {
        return positives / (c * negatives + positives);
    }

    private Counts plus(Counts other) {
        return new Counts(positives + other.positives, negatives + other.negatives);
    }
}
