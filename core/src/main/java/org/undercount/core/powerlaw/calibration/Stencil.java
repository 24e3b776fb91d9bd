package org.undercount.core.powerlaw.calibration;

/** The four neighbouring nodes of an even grid that interpolate a point, with Lagrange's weights. */
final class Stencil {
    private final int nodes;
    private final double perUnit;

    int first;
    double weight0;
    double weight1;
    double weight2;
    double weight3;

    /** The grid starts at 0. */
    Stencil(int nodes, double spacing) {
        this.nodes = nodes;
        perUnit = 1 / spacing;
    }

    void moveTo(double point) {
        first = Math.max(0, Math.min(nodes - 4, (int) (point * perUnit) - 1));
        double a = point * perUnit - first;
        double b = a - 1;
        double c = a - 2;
        double d = a - 3;
        double sixth = 1.0 / 6;
        weight0 = -sixth * b * c * d;
        weight1 = 0.5 * a * c * d;
        weight2 = -0.5 * a * b * d;
        weight3 = sixth * a * b * c;
    }
}
