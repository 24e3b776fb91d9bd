package org.undercount.core.powerlaw;

import static org.undercount.core.method.Measure.BIAS;
import static org.undercount.core.method.Measure.DIAGNOSED;
import static org.undercount.core.method.Measure.INCIDENCE;
import static org.undercount.core.method.Measure.INFECTIONS_PER_CASE;
import static org.undercount.core.method.Measure.PREVALENCE;
import static org.undercount.core.method.Measure.SEROPREVALENCE;
import static org.undercount.core.method.Measure.UNDIAGNOSED;
import static org.undercount.core.method.Measure.UNDIAGNOSED_SHARE;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.undercount.core.draws.DrawSource;

/** Walks through one region's days, and gives the power law's eight measures for all draws. */
final class Trajectory {
    private final Rates rates;
    private final RegionDraws draws;
    private final RateTable table;
    private final DrawSource.Sink sink;
    private final int[] wholeDays;
    private final double[] partDay;

    /** Where the whole days of T change between draws, and the end. Within a run the draws look back to the same two days. */
    private final int[] runStarts;

    private final double[] recoveries;
    private final double[] recovered;
    private final double[] confirmed;
    private final double[] result;

    Trajectory(Rates rates, RegionDraws draws, DrawSource.Sink sink) {
        this.rates = rates;
        this.draws = draws;
        this.sink = sink;
        table = new RateTable(draws);
        wholeDays = new int[draws.size()];
        partDay = new double[draws.size()];
        for (int d = 0; d < wholeDays.length; d++) {
            wholeDays[d] = (int) draws.infectiousDays()[d];
            partDay[d] = draws.infectiousDays()[d] - wholeDays[d];
        }
        runStarts = IntStream.rangeClosed(0, wholeDays.length)
                .filter(d -> d == 0 || d == wholeDays.length || wholeDays[d] != wholeDays[d - 1])
                .toArray();
        recoveries = new double[draws.size()];
        recovered = draws.initialSeroprevalence().clone();
        confirmed = new double[draws.size()];
        result = new double[draws.size()];
    }

    /** Gives the cumulative measures only from {@code sumsFrom} to {@code sumsTo}, and nothing after {@code lastDay}. */
    void walk(int lastDay, int sumsFrom, int sumsTo) {
        boolean cumulative = sink.wants(SEROPREVALENCE) || sink.wants(INFECTIONS_PER_CASE);
        double[] today = new double[draws.size()];
        double[] tomorrow = new double[draws.size()];
        undiagnosed(rates.firstDay(), today);
        for (int day = rates.firstDay(); day <= lastDay; day++) {
            undiagnosed(day + 1, tomorrow);
            current(day, today);
            if (cumulative && day >= sumsFrom && day <= sumsTo) {
                cumulative(day);
            }
            if ((cumulative || sink.wants(INCIDENCE)) && rates.addsRecoveries(day)) {
                table.recoveries(today, rates.logTestRate(day), recoveries);
                add(recovered, recoveries, recovered);
                if (sink.wants(INCIDENCE) && rates.hasEstimate(day) && rates.hasEstimate(day + 1)) {
                    incidence(day, today, tomorrow);
                }
            }
            double[] spare = today;
            today = tomorrow;
            tomorrow = spare;
        }
    }

    private void undiagnosed(int day, double[] into) {
        if (day <= rates.lastDay() && rates.addsRecoveries(day)) {
            table.undiagnosed(rates.positivity(day), rates.logTestRate(day), into);
        }
    }

    private void current(int day, double[] undiagnosed) {
        double diagnosed = rates.diagnosed(day);
        if (sink.wants(DIAGNOSED) && !Double.isNaN(diagnosed)) {
            Arrays.fill(result, diagnosed);
            sink.share(DIAGNOSED, day, result);
        }
        if (!rates.hasEstimate(day)) {
            return;
        }
        sink.share(UNDIAGNOSED, day, undiagnosed);
        if (sink.wants(BIAS)) {
            Arrays.fill(result, rates.positivity(day));
            sink.ratio(BIAS, day, result, undiagnosed);
        }
        if (!Double.isNaN(diagnosed)) {
            for (int d = 0; d < result.length; d++) {
                result[d] = undiagnosed[d] + diagnosed;
            }
            sink.share(PREVALENCE, day, result);
            sink.ratio(UNDIAGNOSED_SHARE, day, undiagnosed, result);
        }
    }

    private void cumulative(int day) {
        for (int run = 0; run + 1 < runStarts.length; run++) {
            int back = wholeDays[runStarts[run]];
            double recent = rates.cumulative(day - back);
            double change = rates.cumulative(day - back - 1) - recent;
            for (int d = runStarts[run], end = runStarts[run + 1]; d < end; d++) {
                confirmed[d] = recent + partDay[d] * change;
            }
        }
        add(recovered, confirmed, result);
        sink.share(SEROPREVALENCE, day, result);
        sink.ratio(INFECTIONS_PER_CASE, day, result, confirmed);
    }

    private void incidence(int day, double[] today, double[] tomorrow) {
        double diagnoses = rates.caseRate(day);
        for (int d = 0; d < result.length; d++) {
            result[d] = Math.max(0, tomorrow[d] - today[d] + diagnoses + recoveries[d]);
        }
        sink.share(INCIDENCE, day, result);
    }

    private static void add(double[] one, double[] other, double[] into) {
        for (int d = 0; d < into.length; d++) {
            into[d] = one[d] + other[d];
        }
    }
}
