package org.undercount.core.powerlaw.calibration;

import java.util.Arrays;
import org.apache.commons.numbers.gamma.Erfc;
import org.apache.commons.numbers.gamma.InverseErfc;

/**
 * Each region's two logits given the shared parameters, as the {@link Sketch} has them. The logit of initial seroprevalence
 * follows its population times a weight, which is linear between the nodes on the scale of the population's probability.
 * Given that logit, the exponent's is normal.
 *
 * <p>It is a cursor: {@link #locate} and {@link #choose} put it at a region and a logit, and the other methods answer for there.
 */
final class Guide {
    private static final int NODES = Sketch.NODES;
    /** Beyond this many of the population's standard deviations a probability has too few digits to be inverted. */
    private static final double REACH = 6;

    private static final double ROOT_TWO = Math.sqrt(2);

    private final Sketch sketch;
    private final NodeTable table;
    private final double[] followed = new double[Parameter.values().length];
    /** The population's probability below each node. */
    private final double[] below = new double[NODES];
    /** The weight's integral up to each node, and over everything. */
    private final double[] sums;

    private final double[] totals;
    private double mean;
    private double sd;
    private double exponentMean;
    private double exponentSd;

    private double initial;
    private double probability;
    private double weight;
    private double shift;
    private double narrowing;

    Guide(Sketch sketch) {
        this.sketch = sketch;
        table = new NodeTable(sketch);
        sums = new double[table.weights.length];
        totals = new double[sums.length / NODES];
        Arrays.fill(followed, Double.NaN);
    }

    void follow(double[] shared) {
        if (Arrays.equals(shared, followed)) {
            return;
        }
        System.arraycopy(shared, 0, followed, 0, shared.length);
        mean = Parameter.INITIAL.in(shared);
        sd = Parameter.INITIAL_SD.in(shared);
        exponentMean = Parameter.EXPONENT.in(shared);
        exponentSd = Parameter.EXPONENT_SD.in(shared);
        table.set(shared);
        for (int node = 0; node < NODES; node++) {
            below[node] = populationBelow(sketch.node(node));
        }
        for (int region = 0; region < totals.length; region++) {
            totals[region] = accumulate(table.weights, region * NODES);
        }
    }

    /** Goes to a logit of initial seroprevalence. False if it lies out of reach. */
    boolean locate(int region, double logit) {
        double place = sketch.place(logit);
        int node = Math.max(0, Math.min(NODES - 1, (int) place));
        int at = region * NODES + node;
        double beyond = populationBelow(logit) - below[node];
        double there = table.weights[at] + slope(at, node, beyond) * beyond;
        probability = (sums[at] + (table.weights[at] + there) / 2 * beyond) / totals[region];
        return settle(region, logit, there);
    }

    /** Goes to a quantile of initial seroprevalence. False if it lies out of reach. */
    boolean choose(int region, double level) {
        double wanted = level * totals[region];
        int at = region * NODES;
        for (int left = NODES; left > 1; left -= left / 2) {
            at = sums[at + left / 2] <= wanted ? at + left / 2 : at;
        }
        int node = at - region * NODES;
        double rest = wanted - sums[at];
        double there = Math.sqrt(table.weights[at] * table.weights[at] + 2 * slope(at, node, rest) * rest);
        probability = level;
        return settle(
                region,
                mean - sd * ROOT_TWO * InverseErfc.value(2 * (below[node] + 2 * rest / (table.weights[at] + there))),
                there);
    }

    double initial() {
        return initial;
    }

    double probability() {
        return probability;
    }

    /** The exponent's logit at a standard score. */
    double exponent(double score) {
        return exponentMean + exponentSd * (shift + narrowing * score);
    }

    double score(double exponent) {
        return ((exponent - exponentMean) / exponentSd - shift) / narrowing;
    }

    /** On the scales of the probability and the score, the logits' prior density is this times the exponential of {@link #logShape}. */
    double priorFactor() {
        return narrowing / weight;
    }

    double logShape(double score) {
        double standardised = shift + narrowing * score;
        return -standardised * standardised / 2;
    }

    private boolean settle(int region, double logit, double weightThere) {
        initial = logit;
        weight = weightThere / totals[region];
        double place = sketch.place(logit);
        int node = Math.max(0, Math.min(NODES - 2, (int) place));
        double part = place < 0 ? 0 : place > NODES - 1 ? 1 : place - node;
        int at = region * NODES + node;
        shift = table.shifts[at] + part * (table.shifts[at + 1] - table.shifts[at]);
        narrowing = table.narrowings[at] + part * (table.narrowings[at + 1] - table.narrowings[at]);
        return Math.abs(logit - mean) < REACH * sd;
    }

    /** The weight is level outside the grid. */
    private double slope(int at, int node, double beyond) {
        return beyond < 0 || node == NODES - 1
                ? 0
                : (table.weights[at + 1] - table.weights[at]) / (below[node + 1] - below[node]);
    }

    private double accumulate(double[] weights, int from) {
        double sum = weights[from] * below[0];
        sums[from] = sum;
        for (int node = 1; node < NODES; node++) {
            sum += (weights[from + node - 1] + weights[from + node]) / 2 * (below[node] - below[node - 1]);
            sums[from + node] = sum;
        }
        return sum + weights[from + NODES - 1] * (1 - below[NODES - 1]);
    }

    private double populationBelow(double logit) {
        return Erfc.value((mean - logit) / (sd * ROOT_TWO)) / 2;
    }
}
