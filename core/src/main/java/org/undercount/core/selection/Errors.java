package org.undercount.core.selection;

import java.util.stream.IntStream;
import org.hipparchus.exception.MathIllegalArgumentException;
import org.hipparchus.linear.ArrayRealVector;
import org.hipparchus.linear.CholeskyDecomposition;
import org.hipparchus.linear.DiagonalMatrix;
import org.hipparchus.linear.MatrixUtils;
import org.hipparchus.linear.RealMatrix;
import org.hipparchus.linear.RealVector;

/**
 * The fit's covariance, by the inverse Hessian and by the sandwich. At the optimum sigma separates from the curve, and
 * taking each region's means out of the residuals and gradients is the same as carrying its intercept through the inverse.
 */
record Errors(Covariance hessian, Covariance robust) {
    /** The covariance of the curve's parameters, which is NaN when the optimum is no peak, and sigma's standard error. */
    record Covariance(RealMatrix curve, double sigmaError) {
        /** The delta method's standard error of a function with this gradient. */
        double error(double[] gradient) {
            double variance = 0;
            for (int i = 0; i < gradient.length; i++) {
                for (int j = 0; j < gradient.length; j++) {
                    variance += gradient[i] * curve.getEntry(i, j) * gradient[j];
                }
            }
            return Math.sqrt(Math.max(0, variance));
        }
    }

    static Errors of(Sample sample, Curve curve) {
        int size = Curve.PARAMETERS;
        RealMatrix information = MatrixUtils.createRealMatrix(size, size);
        RealMatrix scores = MatrixUtils.createRealMatrix(size, size);
        double squares = 0;
        double fourthPowers = 0;
        for (Sample.Group group : sample.groups()) {
            double intercept = sample.hasIntercepts() ? intercept(group, curve) : 0;
            RealVector centre = sample.hasIntercepts() ? meanGradient(group, curve) : new ArrayRealVector(size);
            for (Sample.Row row : group.rows()) {
                double residual = row.change() - curve.change(row.before(), row.tested()) - intercept;
                RealVector gradient = new ArrayRealVector(curve.gradient(row.before(), row.tested())).subtract(centre);
                RealMatrix outer = gradient.outerProduct(gradient);
                information = information.add(outer);
                scores = scores.add(outer.scalarMultiply(residual * residual));
                double[] curvature = curve.curvature(row.before(), row.tested());
                for (int i = 0; i < size; i++) {
                    information.addToEntry(i, size - 1, -residual * curvature[i]);
                    information.setEntry(size - 1, i, information.getEntry(i, size - 1));
                }
                squares += residual * residual;
                fourthPowers += Math.pow(residual, 4);
            }
        }
        int n = sample.size();
        double variance = squares / n;
        RealMatrix inverse = invert(information);
        return new Errors(
                new Covariance(inverse.scalarMultiply(variance), Math.sqrt(variance / (2.0 * n))),
                new Covariance(
                        inverse.multiply(scores).multiply(inverse),
                        Math.sqrt((fourthPowers / squares - variance) / (4.0 * n))));
    }

    private static double intercept(Sample.Group group, Curve curve) {
        return group.rows().stream()
                .mapToDouble(row -> row.change() - curve.change(row.before(), row.tested()))
                .average()
                .orElseThrow();
    }

    private static RealVector meanGradient(Sample.Group group, Curve curve) {
        RealVector sum = new ArrayRealVector(Curve.PARAMETERS);
        for (Sample.Row row : group.rows()) {
            sum = sum.add(new ArrayRealVector(curve.gradient(row.before(), row.tested())));
        }
        return sum.mapDivide(group.rows().size());
    }

    /** Scales to a unit diagonal first, since beta is hundreds of times the alphas. */
    private static RealMatrix invert(RealMatrix matrix) {
        RealMatrix scale = new DiagonalMatrix(IntStream.range(0, Curve.PARAMETERS)
                .mapToDouble(i -> 1 / Math.sqrt(matrix.getEntry(i, i)))
                .toArray());
        try {
            RealMatrix inverse = new CholeskyDecomposition(
                            scale.multiply(matrix).multiply(scale), 1e-9, 1e-14)
                    .getSolver()
                    .getInverse();
            return scale.multiply(inverse).multiply(scale);
        } catch (MathIllegalArgumentException notPositiveDefinite) {
            return matrix.scalarMultiply(Double.NaN);
        }
    }
}
