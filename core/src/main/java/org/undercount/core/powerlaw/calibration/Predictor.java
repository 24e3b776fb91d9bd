package org.undercount.core.powerlaw.calibration;

import org.undercount.core.powerlaw.Rates;

/** What surveys of one region would find on some days, as a function of the parameters. */
final class Predictor {
    /** Unrepaired counts can make a share negative, and its log must still exist. */
    private static final double LEAST_SHARE = 1e-12;

    private final Rates rates;
    private final int[] antibodyDays;
    private final int[] swabDays;
    private final RecoveryTable recoveries;
    private final double[] diagnosed;

    /** The antibody days, in rising order, are numbered first, and then the swab days. Only the given range of exponents is served. */
    Predictor(Rates rates, int[] antibodyDays, int[] swabDays, double leastExponent, double mostExponent) {
        this.rates = rates;
        this.antibodyDays = antibodyDays;
        this.swabDays = swabDays;
        recoveries = new RecoveryTable(rates, antibodyDays, leastExponent, mostExponent);
        diagnosed = new double[swabDays.length];
        for (int i = 0; i < diagnosed.length; i++) {
            diagnosed[i] = rates.diagnosed(swabDays[i]);
        }
    }

    int size() {
        return antibodyDays.length + swabDays.length;
    }

    double share(int index, Point point) {
        int swab = index - antibodyDays.length;
        double share = swab < 0
                ? point.initial + recoveries.lookUp(index, point) + rates.confirmed(antibodyDays[index], point.days)
                : rates.undiagnosed(swabDays[swab], point.exponent) + diagnosed[swab];
        return share > LEAST_SHARE ? share : LEAST_SHARE;
    }
}
