package org.undercount.core.powerlaw.calibration;

import java.util.Arrays;

/**
 * A {@link Sketch} combined with the exponent's population, for one value of the shared parameters. At each region's each
 * node, the exponent is then normal, and integrates out to a weight. The loops are short and flat so that the compiler turns
 * them into vector instructions, and use only arithmetic whose result that cannot change.
 */
final class NodeTable {
    private static final int NODES = Sketch.NODES;
    /** No node is ruled out, and sums of weights keep enough digits to be inverted. */
    private static final double LEAST_WEIGHT = 1e-7;

    /** Relative to the region's greatest. */
    final double[] weights;
    // The exponent's mean and standard deviation, standardised by the population's.
    final double[] shifts;
    final double[] narrowings;

    private final Sketch sketch;
    private final double[] sharpness;
    private final double[] precisions;
    private final double[] pulls;

    NodeTable(Sketch sketch) {
        this.sketch = sketch;
        int size = sketch.levels[0].length;
        weights = new double[size];
        shifts = new double[size];
        narrowings = new double[size];
        sharpness = new double[size];
        precisions = new double[size];
        pulls = new double[size];
    }

    void set(double[] shared) {
        double error = Parameter.ERROR.in(shared);
        for (int from = 0; from < weights.length; from += NODES) {
            Arrays.fill(sharpness, from, from + NODES, sketch.sharpness(from / NODES, error * error));
        }
        double period = sketch.period(shared);
        int other = period < 0 ? Sketch.SHORTER : Sketch.LONGER;
        double part = Math.min(2, Math.abs(period));
        blend(weights, sketch.levels[Sketch.TYPICAL], sketch.levels[other], part, sharpness);
        blend(pulls, sketch.pulls[Sketch.TYPICAL], sketch.pulls[other], part, sharpness);
        blend(precisions, sketch.precisions[Sketch.TYPICAL], sketch.precisions[other], part, sharpness);

        double mean = Parameter.EXPONENT.in(shared) - sketch.origin(shared);
        double sd = Parameter.EXPONENT_SD.in(shared);
        narrow(narrowings, precisions, sd * sd);
        recentre(weights, pulls, precisions, mean);
        integrate(weights, shifts, pulls, narrowings, sd);
        for (int from = 0; from < weights.length; from += NODES) {
            shortfalls(weights, from);
        }
        exponentiate(weights, narrowings);
    }

    private static void blend(double[] into, double[] typical, double[] other, double part, double[] factors) {
        for (int i = 0; i < into.length; i++) {
            into[i] = factors[i] * (typical[i] + part * (other[i] - typical[i]));
        }
    }

    /** Beyond the sketch's periods a blended precision may be negative, and then counts as 0. */
    private static void narrow(double[] narrowings, double[] precisions, double variance) {
        for (int i = 0; i < narrowings.length; i++) {
            precisions[i] = 0.5 * (precisions[i] + Math.abs(precisions[i]));
            narrowings[i] = 1 / Math.sqrt(1 + precisions[i] * variance);
        }
    }

    /** Moves each parabola's origin to the population's mean. */
    private static void recentre(double[] levels, double[] pulls, double[] precisions, double mean) {
        for (int i = 0; i < levels.length; i++) {
            double fall = precisions[i] * mean;
            levels[i] += mean * (pulls[i] - 0.5 * fall);
            pulls[i] -= fall;
        }
    }

    private static void integrate(double[] levels, double[] shifts, double[] pulls, double[] narrowings, double sd) {
        for (int i = 0; i < levels.length; i++) {
            double gain = pulls[i] * sd * narrowings[i];
            shifts[i] = gain * narrowings[i];
            levels[i] += 0.5 * gain * gain;
        }
    }

    private static void shortfalls(double[] levels, int from) {
        double most = levels[from];
        for (int node = 1; node < NODES; node++) {
            most = levels[from + node] > most ? levels[from + node] : most;
        }
        for (int node = 0; node < NODES; node++) {
            levels[from + node] = most - levels[from + node];
        }
    }

    /** (1 + x / 256)^-256 is near enough to exp(-x) for a proposal, and several times as fast. */
    private static void exponentiate(double[] shortfalls, double[] factors) {
        for (int i = 0; i < shortfalls.length; i++) {
            double power = 1 + shortfalls[i] * (1.0 / 256);
            power *= power;
            power *= power;
            power *= power;
            power *= power;
            power *= power;
            power *= power;
            power *= power;
            shortfalls[i] = factors[i] / (power * power) + LEAST_WEIGHT;
        }
    }
}
