package org.undercount.core.draws;

import java.util.Arrays;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.undercount.core.method.Levels;
import org.undercount.core.method.Measure;
import org.undercount.core.method.RegionEstimates;
import org.undercount.core.report.Unit;

/** The population-weighted total of all regions, draw by draw. Regions may add to it from any thread, in any order. */
final class Totals {
    /** The share of people whose regions must have a value on a day. */
    private static final double COVERAGE = 0.95;

    /**
     * Adding and subtracting this rounds a term to a multiple of 2^-50. Sums of such terms are exact while they stay under
     * 8, so the order in which threads add them cannot change a bit.
     */
    private static final double GRID = 6;

    private final Map<Measure, Day[]> sums = new EnumMap<>(Measure.class);
    private final int draws;
    private final double population;

    Totals(List<Measure> measures, int days, int draws, double population) {
        this.draws = draws;
        this.population = population;
        for (Measure measure : measures) {
            Day[] byDay = new Day[days];
            Arrays.setAll(byDay, day -> new Day());
            sums.put(measure, byDay);
        }
    }

    /** A share has no denominators of its own: it is divided by the people who have a value. */
    void add(Measure measure, int day, double people, double[] numerators, double @Nullable [] denominators) {
        Objects.requireNonNull(sums.get(measure))[day].add(people / population, numerators, denominators);
    }

    void write(RegionEstimates total, Levels levels) {
        double[] values = new double[draws];
        sums.forEach((measure, byDay) -> {
            Quantiles quantiles = new Quantiles(levels, draws);
            for (int day = 0; day < byDay.length; day++) {
                if (byDay[day].divide(values, measure.unit() == Unit.SHARE ? 1 : Double.MAX_VALUE)) {
                    quantiles.write(values, total.quantiles(measure), day);
                }
            }
        });
    }

    private final class Day {
        private double weight;
        private double[] numerators = new double[0];
        private double[] denominators = new double[0];

        synchronized void add(double share, double[] above, double @Nullable [] below) {
            weight += share + GRID - GRID;
            numerators = accumulate(numerators, share, above);
            if (below != null) {
                denominators = accumulate(denominators, share, below);
            }
        }

        private double[] accumulate(double[] sumSoFar, double share, double[] terms) {
            double[] sum = sumSoFar.length == 0 ? new double[draws] : sumSoFar;
            for (int d = 0; d < sum.length; d++) {
                sum[d] += share * terms[d] + GRID - GRID;
            }
            return sum;
        }

        synchronized boolean divide(double[] into, double most) {
            if (weight < COVERAGE - 1e-9) {
                return false;
            }
            for (int d = 0; d < draws; d++) {
                double denominator = denominators.length == 0 ? weight : denominators[d];
                if (!(denominator > 0)) {
                    return false;
                }
                into[d] = Math.min(most, numerators[d] / denominator);
            }
            return true;
        }
    }
}
