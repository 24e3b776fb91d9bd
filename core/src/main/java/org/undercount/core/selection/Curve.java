package org.undercount.core.selection;

/** Log positivity, up to a constant, when a share x of people is tested in a day: the sum of alpha_k exp(k beta x). */
record Curve(double alpha1, double alpha2, double alpha3, double beta) {
    static final int PARAMETERS = 4;

    double[] parameters() {
        return new double[] {alpha1, alpha2, alpha3, beta};
    }

    /** The change in log positivity as testing goes from one share of people to another. */
    double change(double from, double to) {
        return at(to) - at(from);
    }

    /** The derivatives of {@link #change} by the parameters. */
    double[] gradient(double from, double to) {
        double[] gradient = new double[PARAMETERS];
        double[] alpha = parameters();
        for (int k = 1; k <= 3; k++) {
            double later = Math.exp(k * beta * to);
            double earlier = Math.exp(k * beta * from);
            gradient[k - 1] = later - earlier;
            gradient[3] += alpha[k - 1] * k * (to * later - from * earlier);
        }
        return gradient;
    }

    /** The derivatives of {@link #gradient} by beta. The change is linear in the alphas, so no other second derivative is left. */
    double[] curvature(double from, double to) {
        double[] curvature = new double[PARAMETERS];
        double[] alpha = parameters();
        for (int k = 1; k <= 3; k++) {
            double later = k * to * Math.exp(k * beta * to);
            double earlier = k * from * Math.exp(k * beta * from);
            curvature[k - 1] = later - earlier;
            curvature[3] += alpha[k - 1] * k * (to * later - from * earlier);
        }
        return curvature;
    }

    /** Prevalence over positivity. */
    double correction(double tested) {
        return Math.exp(bounded(change(tested, 1)));
    }

    /** Keeps a log within bounds, so that even a wild curve gives numbers that can be summed and divided. */
    static double bounded(double log) {
        return Math.max(-100, Math.min(100, log));
    }

    private double at(double tested) {
        double e = Math.exp(beta * tested);
        return e * (alpha1 + e * (alpha2 + e * alpha3));
    }
}
