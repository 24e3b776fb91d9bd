package org.undercount.core.powerlaw;

import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;

/**
 * The two costly terms of the power law for all draws at once. For a given draw, both x^n and the recovery rate depend on
 * the day only through the testing rate x. So they are worked out on a grid in log x, and each day takes a few products.
 * x^n keeps nine digits, and seroprevalence stays within 0.005%.
 */
final class RateTable {
    private static final double STEP = 0.25;

    /** The recovery rate has a kink at one test per person and day. From a fifth of that it is computed directly. */
    private static final double STEEP = -1.6;

    private final double[] exponent;
    private final double[] infectiousDays;
    private final Map<Long, double[]> powers = new HashMap<>();
    private final Map<Long, double[]> recoveryRates = new HashMap<>();

    RateTable(RegionDraws draws) {
        exponent = draws.exponent();
        infectiousDays = draws.infectiousDays();
    }

    /** U = P x^n for each draw. */
    void undiagnosed(double positivity, double logTestRate, double[] into) {
        long node = Math.round(logTestRate / STEP);
        double[] power = powers(node);
        double[] n = exponent;
        double rest = logTestRate - node * STEP;
        // Taylor's series of exp(n * rest), in two loops because the JIT vectorises only short ones.
        double c6 = rest * rest * rest * rest * rest * rest / 720;
        double c5 = rest * rest * rest * rest * rest / 120;
        double c4 = rest * rest * rest * rest / 24;
        double c3 = rest * rest * rest / 6;
        double c2 = rest * rest / 2;
        for (int d = 0; d < into.length; d++) {
            into[d] = ((c6 * n[d] + c5) * n[d] + c4) * n[d] + c3;
        }
        for (int d = 0; d < into.length; d++) {
            into[d] = (((into[d] * n[d] + c2) * n[d] + rest) * n[d] + 1) * power[d] * positivity;
        }
    }

    /** R for each draw, given its U. */
    void recoveries(double[] undiagnosed, double logTestRate, double[] into) {
        if (logTestRate > STEEP) {
            Arrays.setAll(
                    into,
                    d -> undiagnosed[d]
                            * Rates.recoveryRate(Math.exp((1 - exponent[d]) * logTestRate), infectiousDays[d]));
            return;
        }
        long node = (long) Math.floor(logTestRate / STEP);
        double t = logTestRate / STEP - node;
        // Lagrange's cubic through the two nodes on either side.
        blend(
                recoveryRates(node - 1),
                -t * (t - 1) * (t - 2) / 6,
                recoveryRates(node),
                (t + 1) * (t - 1) * (t - 2) / 2,
                into);
        double[] third = recoveryRates(node + 1);
        double[] fourth = recoveryRates(node + 2);
        double thirdWeight = -(t + 1) * t * (t - 2) / 2;
        double fourthWeight = (t + 1) * t * (t - 1) / 6;
        for (int d = 0; d < into.length; d++) {
            // A rate that is all but 0 could come out just below it.
            into[d] = Math.abs(into[d] + thirdWeight * third[d] + fourthWeight * fourth[d]) * undiagnosed[d];
        }
    }

    private static void blend(double[] one, double oneWeight, double[] other, double otherWeight, double[] into) {
        for (int d = 0; d < into.length; d++) {
            into[d] = oneWeight * one[d] + otherWeight * other[d];
        }
    }

    private double[] powers(long node) {
        return powers.computeIfAbsent(node, key -> {
            double[] power = new double[exponent.length];
            for (int d = 0; d < power.length; d++) {
                power[d] = Math.exp(exponent[d] * key * STEP);
            }
            return power;
        });
    }

    private double[] recoveryRates(long node) {
        return recoveryRates.computeIfAbsent(node, key -> {
            double testRate = Math.exp(key * STEP);
            double[] rate = powers(key).clone();
            for (int d = 0; d < rate.length; d++) {
                rate[d] = Rates.recoveryRate(testRate / rate[d], infectiousDays[d]);
            }
            return rate;
        });
    }
}
