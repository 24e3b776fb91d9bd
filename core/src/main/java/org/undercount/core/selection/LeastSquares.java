package org.undercount.core.selection;

/** The best alphas for a given beta. */
final class LeastSquares {
    /** A column with less than this share of its own left after the others is taken as a combination of them. */
    private static final double SINGULAR = 1e-11;

    private final Sample sample;
    private final double typicalShare;

    /** A curve and its residual sum of squares, which is infinite when the rows do not determine the alphas. */
    record Solution(Curve curve, double squares) {}

    LeastSquares(Sample sample) {
        this.sample = sample;
        double[] shares = sample.rows().mapToDouble(Sample.Row::tested).sorted().toArray();
        typicalShare = shares[shares.length / 2];
    }

    /** The median of tests per person. */
    double typicalShare() {
        return typicalShare;
    }

    /**
     * The powers of e = exp(beta x) are nearly collinear for a small beta. Those of e - c, with c a typical e, span the same
     * curves and are not, so the normal equations are solved in them.
     */
    Solution at(double beta) {
        double c = Math.exp(beta * typicalShare);
        double[][] products = crossProducts(beta, c);
        double total = products[3][3];
        double[] diagonal = {products[0][0], products[1][1], products[2][2]};
        for (int pivot = 0; pivot < 3; pivot++) {
            if (!(products[pivot][pivot] > SINGULAR * diagonal[pivot] && total > SINGULAR)) {
                return new Solution(new Curve(0, 0, 0, beta), Double.POSITIVE_INFINITY);
            }
            for (int i = pivot + 1; i < 4; i++) {
                for (int j = i; j < 4; j++) {
                    products[i][j] -= products[pivot][i] * products[pivot][j] / products[pivot][pivot];
                }
            }
        }
        double cubic = products[2][3] / products[2][2];
        double square = (products[1][3] - products[1][2] * cubic) / products[1][1];
        double linear = (products[0][3] - products[0][1] * square - products[0][2] * cubic) / products[0][0];
        Curve curve = new Curve(linear - 2 * c * square + 3 * c * c * cubic, square - 3 * c * cubic, cubic, beta);
        return new Solution(curve, Math.max(products[3][3], 1e-15 * total));
    }

    /** The upper triangle of the sums of products of the three columns and the change, about each region's means if it has an intercept. */
    private double[][] crossProducts(double beta, double c) {
        double[][] products = new double[4][4];
        double[] z = new double[4];
        for (Sample.Group group : sample.groups()) {
            double[] sums = new double[4];
            for (Sample.Row row : group.rows()) {
                double later = Math.exp(beta * row.tested()) - c;
                double earlier = Math.exp(beta * row.before()) - c;
                z[0] = later - earlier;
                z[1] = later * later - earlier * earlier;
                z[2] = later * later * later - earlier * earlier * earlier;
                z[3] = row.change();
                addProducts(products, z, 1);
                for (int i = 0; i < 4; i++) {
                    sums[i] += z[i];
                }
            }
            if (sample.hasIntercepts()) {
                addProducts(products, sums, -1.0 / group.rows().size());
            }
        }
        return products;
    }

    private static void addProducts(double[][] products, double[] z, double weight) {
        for (int i = 0; i < 4; i++) {
            for (int j = i; j < 4; j++) {
                products[i][j] += weight * z[i] * z[j];
            }
        }
    }
}
