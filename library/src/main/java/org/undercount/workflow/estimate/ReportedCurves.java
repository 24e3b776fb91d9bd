package org.undercount.workflow.estimate;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.undercount.core.data.Region;
import org.undercount.core.data.Series;
import org.undercount.core.data.TrailingMeans;
import org.undercount.core.report.Explorer.Curve;
import org.undercount.core.report.Explorer.Panel;
import org.undercount.core.report.Explorer.Role;
import org.undercount.core.report.Unit;

/** What was reported, as curves to set beside the estimates. */
final class ReportedCurves {
    static final String CASES = "cases";

    private static final int WEEK = 7;
    private static final double PER_PEOPLE = 100_000;

    static final List<Panel> PANELS = List.of(
            new Panel(
                    CASES,
                    "Reported cases",
                    "Positive tests a day for each 100,000 people, averaged over 7 days.",
                    Unit.NUMBER,
                    false),
            new Panel(
                    "positivity",
                    "Test positivity",
                    "The share of the last 7 days' tests that were positive.",
                    Unit.SHARE,
                    false),
            new Panel(
                    "tests",
                    "Testing rate",
                    "Tests a day for each 100,000 people, averaged over 7 days.",
                    Unit.NUMBER,
                    false));

    private ReportedCurves() {}

    /** Daily curves from {@code first} to {@code last}. {@code sumPanel}, if any, also gets the running sum of cases. */
    static List<Curve> of(Series series, LocalDate first, LocalDate last, Optional<String> sumPanel) {
        double people = series.region().population();
        double[] positives = TrailingMeans.of(series.positives(), WEEK);
        double[] tests = TrailingMeans.of(series.tests(), WEEK);
        double[] sums = new double[series.length()];
        for (int day = 0; day < sums.length; day++) {
            sums[day] = (day == 0 ? 0 : sums[day - 1])
                    + (Double.isNaN(series.positives()[day]) ? 0 : series.positives()[day]);
        }
        int from = Math.max(0, series.day(first));
        int to = Math.min(series.length() - 1, series.day(last));
        LocalDate start = series.date(from);
        Function<IntToDoubleFunction, double[]> values =
                value -> IntStream.rangeClosed(from, to).mapToDouble(value).toArray();
        List<Curve> curves = new ArrayList<>(List.of(
                Curve.daily(
                        CASES,
                        "Reported cases",
                        Role.REPORTED,
                        start,
                        values.apply(day -> PER_PEOPLE * positives[day] / people)),
                Curve.daily(
                        "positivity",
                        "Positivity",
                        Role.REPORTED,
                        start,
                        values.apply(day -> tests[day] > 0 ? positives[day] / tests[day] : Double.NaN)),
                Curve.daily(
                        "tests",
                        "Tests",
                        Role.REPORTED,
                        start,
                        values.apply(day -> PER_PEOPLE * tests[day] / people))));
        sumPanel.ifPresent(panel -> curves.add(Curve.daily(
                panel, "Reported cases so far", Role.REPORTED, start, values.apply(day -> sums[day] / people))));
        return curves;
    }

    /** All regions as one: their counts per person, on the days when those with 95% of the people have both. */
    static Series pooled(List<Series> all, Region total) {
        LocalDate start =
                all.stream().map(Series::start).min(Comparator.naturalOrder()).orElseThrow();
        int days = all.stream()
                .mapToInt(one -> one.length() - one.day(start))
                .max()
                .orElseThrow();
        double[] positives = new double[days];
        double[] tests = new double[days];
        double[] covered = new double[days];
        for (Series one : all) {
            int offset = -one.day(start);
            for (int day = 0; day < one.length(); day++) {
                if (!Double.isNaN(one.positives()[day] + one.tests()[day])) {
                    positives[offset + day] += one.positives()[day];
                    tests[offset + day] += one.tests()[day];
                    covered[offset + day] += one.region().population() / total.population();
                }
            }
        }
        Arrays.setAll(positives, day -> covered[day] >= 0.95 ? positives[day] / covered[day] : Double.NaN);
        Arrays.setAll(tests, day -> covered[day] >= 0.95 ? tests[day] / covered[day] : Double.NaN);
        return new Series(total, start, positives, tests, 1);
    }
}
