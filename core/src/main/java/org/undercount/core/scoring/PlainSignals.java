package org.undercount.core.scoring;

import java.time.LocalDate;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.undercount.core.data.Series;
import org.undercount.core.data.Survey;
import org.undercount.core.data.TrailingMeans;

/** What the baselines scale: trailing 14-day means of the case rate and of positivity, and the running sum of the first. */
final class PlainSignals {
    private static final int WINDOW = 14;
    private static final int ANTIBODY_LAG = 14;

    private final Map<String, Rates> byRegion = new HashMap<>();

    @SuppressWarnings("ArrayRecordComponent")
    private record Rates(Series series, double[] cases, double[] cumulative, double[] positivity) {
        double on(double[] values, LocalDate date) {
            int day = series.day(date);
            return day >= 0 && day < values.length ? values[day] : Double.NaN;
        }
    }

    PlainSignals(List<Series> all) {
        for (Series series : all) {
            double[] cases = TrailingMeans.of(series.positives(), WINDOW);
            double[] positivity = TrailingMeans.of(series.tests(), WINDOW);
            double[] cumulative = new double[cases.length];
            double sum = 0;
            for (int day = 0; day < cases.length; day++) {
                positivity[day] = positivity[day] > 0 ? cases[day] / positivity[day] : Double.NaN;
                cases[day] /= series.region().population();
                sum += Double.isNaN(cases[day]) ? 0 : cases[day];
                cumulative[day] = sum;
            }
            byRegion.put(series.region().id(), new Rates(series, cases, cumulative, positivity));
        }
    }

    boolean has(String region) {
        return byRegion.containsKey(region);
    }

    double cases(String region, Survey.Kind kind, LocalDate date) {
        Rates rates = Objects.requireNonNull(byRegion.get(region));
        return kind == Survey.Kind.PCR
                ? rates.on(rates.cases(), date)
                : rates.on(rates.cumulative(), date.minusDays(ANTIBODY_LAG));
    }

    /** NaN for antibodies, which today's positivity says nothing about. */
    double positivity(String region, Survey.Kind kind, LocalDate date) {
        Rates rates = Objects.requireNonNull(byRegion.get(region));
        return kind == Survey.Kind.PCR ? rates.on(rates.positivity(), date) : Double.NaN;
    }
}
