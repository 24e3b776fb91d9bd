package org.undercount.core.powerlaw.calibration;

import org.undercount.core.powerlaw.Rates;

/**
 * The sum of undiagnosed recoveries before some days, tabulated over the exponent n and the log of the infectious days T.
 * A look-up reads 16 numbers in place of a pass over every day. The table holds T times the sum, which hardly changes with T.
 */
final class RecoveryTable {
    private static final int EXPONENTS = 61;
    /** From 1 to 90 days, doubling at every second node. */
    private static final int PERIODS = 14;

    /** By exponent, then by the day asked for, and last by period. */
    private final double[][] values = new double[EXPONENTS][];

    /** The days are in rising order. */
    RecoveryTable(Rates rates, int[] days) {
        for (int node = 0; node < EXPONENTS; node++) {
            values[node] = tabulate(rates, days, node / (EXPONENTS - 1.0));
        }
    }

    static Stencil exponentStencil() {
        return new Stencil(EXPONENTS, 1 / (EXPONENTS - 1.0));
    }

    static Stencil logDaysStencil() {
        return new Stencil(PERIODS, Math.log(2) / 2);
    }

    double lookUp(int index, Point point) {
        Stencil n = point.exponentStencil;
        Stencil t = point.logDaysStencil;
        int at = index * PERIODS + t.first;
        return point.perDay * (n.weight0 * along(values[n.first], at, t) + n.weight1 * along(values[n.first + 1], at, t)
                + (n.weight2 * along(values[n.first + 2], at, t) + n.weight3 * along(values[n.first + 3], at, t)));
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
            System.arraycopy(sums, 0, table, index * PERIODS, PERIODS);
        }
        return table;
    }

    /** R = C / g with g = (1 - q)^-T - 1, and doubling T turns g into g (g + 2). */
    private static void addDay(double[] sums, double caseRate, double chance) {
        if (chance >= 1) {
            return;
        }
        double root = Math.sqrt(2);
        double even = chance / (1 - chance);
        double odd = chance / Rates.recoveryRate(chance, root);
        double scaled = caseRate;
        for (int node = 0; node < PERIODS; node += 2) {
            sums[node] += scaled / even;
            sums[node + 1] += scaled * root / odd;
            even *= even + 2;
            odd *= odd + 2;
            scaled *= 2;
        }
    }
}
