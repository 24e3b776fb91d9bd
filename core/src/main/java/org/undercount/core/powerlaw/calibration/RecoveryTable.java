package org.undercount.core.powerlaw.calibration;

import java.util.stream.IntStream;
import org.undercount.core.powerlaw.Rates;

/**
 * The sum of undiagnosed recoveries before some days, tabulated over the exponent n and the log of the infectious days T.
 * A look-up reads 16 numbers in place of a pass over every day. The table holds T times the sum, which hardly changes with T.
 */
final class RecoveryTable {
    private static final int EXPONENTS = 61;
    /** From 1 to 51 days. */
    private static final int PERIODS = 18;

    private static final int PER_DOUBLING = 3;
    private static final double[] PERIOD_DAYS = IntStream.range(0, PERIODS)
            .mapToDouble(node -> Math.pow(2, node / (double) PER_DOUBLING))
            .toArray();

    /** By exponent, then by the day asked for, and last by period. */
    private final double[][] values = new double[EXPONENTS][];

    /** It serves only the exponents from {@code least} to {@code most}. The days are in rising order. */
    RecoveryTable(Rates rates, int[] days, double least, double most) {
        Stencil stencil = exponentStencil();
        stencil.moveTo(place(least));
        int first = stencil.first;
        stencil.moveTo(place(most));
        for (int node = first; node < stencil.first + 4; node++) {
            values[node] = tabulate(rates, days, exponent(node / (EXPONENTS - 1.0)));
        }
    }

    static Stencil exponentStencil() {
        return new Stencil(EXPONENTS, 1 / (EXPONENTS - 1.0));
    }

    /** An exponent's place on the grid, from 0 to 1. Nodes lie closer toward an exponent of 1, where the sum ends in a kink. */
    static double place(double exponent) {
        return 2 - Math.sqrt(4 - 3 * exponent);
    }

    private static double exponent(double place) {
        return place * (4 - place) / 3;
    }

    static Stencil logDaysStencil() {
        return new Stencil(PERIODS, Math.log(2) / PER_DOUBLING);
    }

    double lookUp(int index, Point point) {
        Stencil n = point.exponentStencil;
        Stencil t = point.logDaysStencil;
        int at = index * PERIODS + t.first;
        return point.perDay
                * (n.weight0 * along(values[n.first], at, t)
                        + n.weight1 * along(values[n.first + 1], at, t)
                        + (n.weight2 * along(values[n.first + 2], at, t)
                                + n.weight3 * along(values[n.first + 3], at, t)));
    }

    private static double along(double[] row, int at, Stencil t) {
        return t.weight0 * row[at] + t.weight1 * row[at + 1] + (t.weight2 * row[at + 2] + t.weight3 * row[at + 3]);
    }

    private static double[] tabulate(Rates rates, int[] days, double exponent) {
        double[] table = new double[days.length * PERIODS];
        double[] sums = new double[PERIODS];
        int day = rates.firstDay();
        for (int index = 0; index < days.length; index++) {
            for (; day < days[index]; day++) {
                if (rates.addsRecoveries(day)) {
                    addDay(sums, rates.caseRate(day), Math.exp((1 - exponent) * rates.logTestRate(day)));
                }
            }
            for (int node = 0; node < PERIODS; node++) {
                table[index * PERIODS + node] = PERIOD_DAYS[node] * sums[node];
            }
        }
        return table;
    }

    /** R = C / g with g = (1 - q)^-T - 1, and doubling T turns g into g (g + 2). */
    private static void addDay(double[] sums, double caseRate, double chance) {
        if (chance >= 1) {
            return;
        }
        for (int first = 0; first < PER_DOUBLING; first++) {
            double growth =
                    first == 0 ? chance / (1 - chance) : chance / Rates.recoveryRate(chance, PERIOD_DAYS[first]);
            for (int node = first; node < PERIODS; node += PER_DOUBLING) {
                sums[node] += caseRate / growth;
                growth *= growth + 2;
            }
        }
    }
}
