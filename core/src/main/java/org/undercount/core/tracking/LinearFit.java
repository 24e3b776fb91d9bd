package org.undercount.core.tracking;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.ToDoubleBiFunction;
import org.undercount.core.Workers;

/**
 * The exact posterior of a linear normal model in which regions meet only through shared coefficients. Each region's own
 * are eliminated in turn (a Schur complement), so the cost is linear in regions.
 */
final class LinearFit {
    /** One equation: gradient times coefficients equals the response, give or take the variance. */
    @SuppressWarnings("ArrayRecordComponent")
    record Row(double[] gradient, double response, double variance) {}

    final double[] mean;
    final double[][] covariance;
    final List<Part> regions;

    LinearFit(Prior prior, List<List<Row>> rowsByRegion, Workers workers) {
        double[][] precision = prior.precision(false);
        double[] pull = new double[precision.length];
        regions = new ArrayList<>();
        workers.stream(rowsByRegion.size(), region -> new Part(prior, rowsByRegion.get(region)), part -> {
            part.handOver(precision, pull);
            regions.add(part);
        });
        covariance = Matrices.inverse(precision);
        mean = Matrices.times(pull, covariance);
    }

    /** One region. Given the shared coefficients s, its own are normal with mean {@code alone - coupling s}. */
    final class Part {
        final double[][] conditional;
        final double[][] coupling;
        private final double[] alone;
        private final int shared;
        private double[][] sharedPrecision;
        private final double[] sharedPull;

        private Part(Prior prior, List<Row> rows) {
            shared = prior.layout().shared();
            double[][] own = prior.precision(true);
            double[][] cross = new double[own.length][shared];
            double[] ownPull = new double[own.length];
            sharedPrecision = new double[shared][shared];
            sharedPull = new double[shared];
            for (Row row : rows) {
                double[] head = head(row.gradient());
                double[] tail = tail(row.gradient());
                addOuter(sharedPrecision, head, 1 / row.variance(), head);
                addOuter(cross, tail, 1 / row.variance(), head);
                addOuter(own, tail, 1 / row.variance(), tail);
                Matrices.add(sharedPull, row.response() / row.variance(), head);
                Matrices.add(ownPull, row.response() / row.variance(), tail);
            }
            conditional = Matrices.inverse(own);
            coupling = Matrices.times(conditional, cross);
            alone = Matrices.times(ownPull, conditional);
            for (int i = 0; i < own.length; i++) {
                addOuter(sharedPrecision, cross[i], -1, coupling[i]);
                Matrices.add(sharedPull, -alone[i], cross[i]);
            }
        }

        /** Adds the region's evidence on the shared coefficients, and lets go of the largest matrix. */
        private void handOver(double[][] precision, double[] pull) {
            for (int i = 0; i < shared; i++) {
                Matrices.add(precision[i], 1, sharedPrecision[i]);
            }
            Matrices.add(pull, 1, sharedPull);
            sharedPrecision = new double[0][];
        }

        /** The posterior mean of the shared coefficients and then the region's own. */
        double[] mean() {
            double[] own = new double[alone.length];
            Arrays.setAll(own, i -> alone[i] - Matrices.dot(coupling[i], mean));
            return Matrices.joined(mean, own);
        }

        /** The posterior covariance of two of the region's own coefficients, by their places in the layout. */
        ToDoubleBiFunction<Integer, Integer> ownCovariance() {
            double[][] carried = Matrices.times(coupling, covariance);
            return (i, j) ->
                    conditional[i - shared][j - shared] + Matrices.dot(carried[i - shared], coupling[j - shared]);
        }

        /** The posterior variance of the gradient times the coefficients. */
        double variance(double[] gradient) {
            double[] tail = tail(gradient);
            double[] net = head(gradient);
            Matrices.add(net, -1, Matrices.times(tail, coupling));
            return Matrices.dot(tail, Matrices.times(tail, conditional))
                    + Matrices.dot(net, Matrices.times(net, covariance));
        }

        private double[] head(double[] gradient) {
            return Arrays.copyOf(gradient, shared);
        }

        private double[] tail(double[] gradient) {
            return Arrays.copyOfRange(gradient, shared, gradient.length);
        }
    }

    private static void addOuter(double[][] sum, double[] column, double factor, double[] row) {
        for (int i = 0; i < column.length; i++) {
            Matrices.add(sum[i], factor * column[i], row);
        }
    }
}
