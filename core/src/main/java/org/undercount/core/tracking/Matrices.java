package org.undercount.core.tracking;

import java.util.Arrays;
import java.util.stream.Stream;
import org.hipparchus.linear.Array2DRowRealMatrix;
import org.hipparchus.linear.CholeskyDecomposition;

/** The few matrix operations of the fit, on rows, skipping the zeros that most gradients are full of. */
final class Matrices {
    private Matrices() {}

    static double dot(double[] a, double[] b) {
        double sum = 0;
        for (int i = 0; i < a.length; i++) {
            sum += a[i] * b[i];
        }
        return sum;
    }

    /** Adds {@code factor} times {@code values} to {@code sum}. */
    static void add(double[] sum, double factor, double[] values) {
        if (factor != 0) {
            for (int i = 0; i < sum.length; i++) {
                sum[i] += factor * values[i];
            }
        }
    }

    /** The row vector times the matrix. */
    static double[] times(double[] row, double[][] matrix) {
        double[] product = new double[matrix[0].length];
        for (int i = 0; i < row.length; i++) {
            add(product, row[i], matrix[i]);
        }
        return product;
    }

    static double[][] times(double[][] left, double[][] right) {
        return Stream.of(left).map(row -> times(row, right)).toArray(double[][]::new);
    }

    static double[] joined(double[] head, double[] tail) {
        double[] whole = Arrays.copyOf(head, head.length + tail.length);
        System.arraycopy(tail, 0, whole, head.length, tail.length);
        return whole;
    }

    static double[][] inverse(double[][] positiveDefinite) {
        return cholesky(positiveDefinite).getSolver().getInverse().getData();
    }

    /** The lower triangular L with L L' equal to the matrix. */
    static double[][] root(double[][] positiveDefinite) {
        return cholesky(positiveDefinite).getL().getData();
    }

    /** Only the upper triangle is read, so the check for symmetry, which rounding would trip, is off. */
    private static CholeskyDecomposition cholesky(double[][] matrix) {
        return new CholeskyDecomposition(new Array2DRowRealMatrix(matrix, false), Double.POSITIVE_INFINITY, 0);
    }
}
