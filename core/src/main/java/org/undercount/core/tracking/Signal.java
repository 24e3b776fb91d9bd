package org.undercount.core.tracking;

import java.util.Arrays;
import java.util.Optional;
import java.util.stream.IntStream;
import org.undercount.core.data.Series;
import org.undercount.core.data.Survey;

/**
 * One region's smoothed counts, from the first day that has any to the last, with gaps bridged. Arrays are indexed by
 * {@link #index}.
 */
final class Signal {
    static final int WINDOW = 7;
    /** Days from an infection to its report. No survey can tell, so it is assumed; it dates incidence and moves nothing else. */
    static final int DELAY = 4;
    /** The window is centred, so the newest estimate is this much older than the data. */
    static final int LAG = DELAY + WINDOW / 2;

    private static final int WIDE_WINDOW = 21;
    /** With this many positives in the wide window, both windows weigh the same. */
    private static final double FEW_POSITIVES = 50;
    /** Positives a day added to every mean: none found is not the same as none there. */
    private static final double UNSEEN_POSITIVES = 0.02;
    /** Tests a day at which half as many are added, so that a hamlet that rarely tests is not given an epidemic. */
    private static final double FEW_TESTS = 0.5;

    static final double REFERENCE_TESTING = 0.002;
    private static final double REFERENCE_POSITIVITY = 0.07;
    /** Antibodies show little of the newest days, so a survey may lie this far past the counts. */
    private static final int ANTIBODY_GRACE = 14;

    final Series series;
    final int first;
    /** Positives a person and day, as counted and with the unseen ones added. */
    final double[] counted;

    final double[] reported;
    /** Logs of the rates of testing and positivity over their references. */
    final double[] testing;

    final double[] positivity;
    /** The variance that counting alone gives to the log of {@link #reported}, and the days over which it lasts. */
    final double[] noise;

    final double[] noiseDays;
    /** False where the day was bridged. */
    private final boolean[] known;

    private Signal(Series series, double[] positives, double[] tests, double[] weights, int from, int to) {
        this.series = series;
        first = Days.of(series.start()) + from;
        int days = to - from;
        counted = new double[days];
        reported = new double[days];
        testing = new double[days];
        positivity = new double[days];
        noise = new double[days];
        noiseDays = new double[days];
        known = new boolean[days];
        double[] allPositives = bridged(positives);
        double[] allTests = bridged(tests);
        double people = series.region().population();
        for (int i = 0; i < days; i++) {
            int day = from + i;
            double found = allPositives[day] + UNSEEN_POSITIVES * allTests[day] / (allTests[day] + FEW_TESTS);
            double tested = Math.max(allTests[day], found);
            double narrow = weights[day] * weights[day];
            known[i] = !Double.isNaN(positives[day] + tests[day]);
            counted[i] = allPositives[day] / people;
            reported[i] = found / people;
            testing[i] = Math.log(tested / people / REFERENCE_TESTING);
            // A day with a handful of tests says little about positivity, so it is drawn towards the reference.
            positivity[i] = Math.log((found + REFERENCE_POSITIVITY) / (tested + 1) / REFERENCE_POSITIVITY);
            noiseDays[i] = Math.max(series.reportingDays(), 1 / (narrow / WINDOW + (1 - narrow) / WIDE_WINDOW));
            noise[i] = 1 / (allPositives[day] * noiseDays[i] + 1);
        }
    }

    /** Empty when no day has both positives and tests. */
    static Optional<Signal> of(Series series) {
        int days = series.length();
        double[] positives = new double[days];
        double[] tests = new double[days];
        double[] weights = new double[days];
        for (int day = 0; day < days; day++) {
            double wide = mean(series.positives(), day, WIDE_WINDOW);
            weights[day] = wide > 0 ? wide / (wide + FEW_POSITIVES / WIDE_WINDOW) : 0;
            positives[day] = blend(series.positives(), day, weights[day]);
            tests[day] = blend(series.tests(), day, weights[day]);
            if (tests[day] == 0) {
                // Nobody looked, so no positives is no news.
                tests[day] = Double.NaN;
                positives[day] = positives[day] == 0 ? Double.NaN : positives[day];
            }
        }
        int[] counted = IntStream.range(0, days)
                .filter(day -> !Double.isNaN(positives[day]))
                .toArray();
        return IntStream.of(counted).allMatch(day -> Double.isNaN(tests[day]))
                ? Optional.empty()
                : Optional.of(
                        new Signal(series, positives, tests, weights, counted[0], counted[counted.length - 1] + 1));
    }

    String region() {
        return series.region().id();
    }

    int last() {
        return first + reported.length - 1;
    }

    /** The nearest day that the arrays hold. */
    int index(int day) {
        return Math.max(0, Math.min(day, last()) - first);
    }

    /** The plain share of tests that are positive. */
    double positivityOn(int index) {
        return counted[index] / (REFERENCE_TESTING * Math.exp(testing[index]));
    }

    boolean knows(int day) {
        return day >= first && day <= last() && known[day - first];
    }

    /** Whether there are counts for the day, and for the reports of its infections. */
    boolean estimates(int day) {
        return knows(day) && knows(day + DELAY) && day <= Days.of(series.end()) - LAG;
    }

    /** Whether the counts say anything about what this survey found. */
    boolean reaches(Survey survey) {
        int day = Days.of(survey.midpoint());
        return survey.kind() == Survey.Kind.PCR ? knows(day) : day >= first && day <= last() + ANTIBODY_GRACE;
    }

    /** NaN when the week around the day has no value or a negative mean. */
    private static double blend(double[] counts, int day, double narrowWeight) {
        double narrow = mean(counts, day, WINDOW);
        double wide = mean(counts, day, WIDE_WINDOW);
        if (!(narrow >= 0)) {
            return Double.NaN;
        }
        return wide > 0 ? narrowWeight * narrow + (1 - narrowWeight) * wide : narrow;
    }

    private static double mean(double[] counts, int day, int window) {
        double sum = 0;
        int days = 0;
        for (int i = Math.max(0, day - window / 2); i <= Math.min(counts.length - 1, day + window / 2); i++) {
            if (!Double.isNaN(counts[i])) {
                sum += counts[i];
                days++;
            }
        }
        return days == 0 ? Double.NaN : sum / days;
    }

    /** Straight lines across the gaps, and level beyond the first and last value. */
    private static double[] bridged(double[] values) {
        double[] whole = values.clone();
        int before = -1;
        for (int day = 0; day < values.length; day++) {
            if (!Double.isNaN(values[day])) {
                for (int gap = before + 1; gap < day; gap++) {
                    whole[gap] = before < 0
                            ? values[day]
                            : values[before] + (values[day] - values[before]) * (gap - before) / (day - before);
                }
                before = day;
            }
        }
        Arrays.fill(whole, before + 1, whole.length, values[before]);
        return whole;
    }
}
