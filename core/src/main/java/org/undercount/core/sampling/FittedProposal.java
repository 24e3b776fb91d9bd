package org.undercount.core.sampling;

/**
 * Metropolis-Hastings proposals for a few coordinates, fitted to earlier draws. Given those before it, each coordinate has a
 * skewed Student's t distribution of its own; under one joint t, a chain far out in one tail would be offered far points in
 * all, and stick. A bold proposal is an independent draw, and a timid one a short Crank-Nicolson step that leaves the fit
 * invariant. Warm-up finds how bold to be. Each chain has its own.
 */
public final class FittedProposal {
    private static final int DEGREES = 7;
    /** With this scale the t distribution is a little wider than the draws. */
    private static final double SCALE = 0.9;

    private static final double ACCEPTANCE = 0.3;
    /** A little past a right angle, so that a proposal leans to the far side of the centre. */
    private static final double BOLDEST = 1.9;
    /** The skew parameter for each unit of the draws' skewness. */
    private static final double SKEW = 0.35;
    /** Some steps are short, for the places where the fit is poor. */
    private static final double TIMID_SHARE = 0.1;
    /** The mean of sqrt(1 + y^2) for a standard normal y. */
    private static final double MEAN_HYPOTENUSE = 1.3545;

    private final int[] coordinates;
    private final double[] centre;
    private final double[][] root;
    private final double[] skews;
    /** The angle by which a proposal turns from the present point toward an independent one. */
    private double angle = 0.7;

    private int tunings;

    /** The draws are by draw and then by coordinate. List the most skewed coordinates first. */
    public FittedProposal(int[] coordinates, double[][] draws) {
        this.coordinates = coordinates.clone();
        centre = new double[coordinates.length];
        root = new double[coordinates.length][coordinates.length];

        skews = new double[coordinates.length];
        double[][] scores = new double[coordinates.length][draws.length];
        for (int i = 0; i < coordinates.length; i++) {
            for (int draw = 0; draw < draws.length; draw++) {
                scores[i][draw] = draws[draw][coordinates[i]];
            }
            fit(i, scores);
        }
    }

    /** Changes the coordinates in place, and returns the log of the Hastings ratio. */
    public double propose(double[] point, Dice dice) {
        double turn = dice.uniform() < TIMID_SHARE ? angle * dice.uniform() / 2 : angle;
        double kept = Math.cos(turn);
        double fresh = Math.sin(turn);
        double[] before = new double[coordinates.length];
        double[] after = new double[coordinates.length];
        double tails = 1;
        double stretch = 1;
        for (int i = 0; i < coordinates.length; i++) {
            before[i] = (point[coordinates[i]] - centre[i] - Vectors.dot(root[i], before)) / root[i][i];
            double from = skewed(before[i] + MEAN_HYPOTENUSE * skews[i], -skews[i]);
            double spread = DEGREES * SCALE * SCALE + from * from;
            double to = kept * from + fresh * dice.normal() * Math.sqrt(spread / dice.chiSquared(DEGREES + 1));
            tails *= (DEGREES * SCALE * SCALE + to * to) / spread;
            stretch *= skewSlope(to, skews[i]) / skewSlope(from, skews[i]);
            after[i] = skewed(to, skews[i]) - MEAN_HYPOTENUSE * skews[i];
            point[coordinates[i]] = centre[i] + Vectors.dot(root[i], after);
        }
        return (DEGREES + 1) / 2.0 * Math.log(tails) + Math.log(stretch);
    }

    /** For warm-up only: learns from the fate of the last proposal. */
    public void tune(boolean accepted) {
        tunings++;
        angle = Math.min(BOLDEST, angle * Math.exp(((accepted ? 1 : 0) - ACCEPTANCE) * 5 / (tunings + 5)));
    }

    /** Regresses a coordinate on the earlier ones, and leaves its standardised residuals in its column. */
    private void fit(int i, double[][] scores) {
        double[] rest = scores[i];
        centre[i] = Vectors.centre(rest, 0, rest.length);
        for (int j = 0; j < i; j++) {
            root[i][j] = Vectors.removeProjection(rest, scores[j]);
        }
        // The added square lets a coordinate that has not moved yet start to.
        root[i][i] = Math.sqrt((Vectors.dot(rest, rest) + 1e-3) / rest.length);
        double cubes = 0;
        for (int draw = 0; draw < rest.length; draw++) {
            rest[draw] /= root[i][i];
            cubes += rest[draw] * rest[draw] * rest[draw];
        }
        skews[i] = Math.max(-0.4, Math.min(0.4, SKEW * cubes / rest.length));
    }

    /** sinh(asinh(y) + asinh(skew)), after Jones and Pewsey (2009). The opposite skew undoes it. */
    private static double skewed(double y, double skew) {
        return y * Math.sqrt(1 + skew * skew) + skew * Math.sqrt(1 + y * y);
    }

    private static double skewSlope(double y, double skew) {
        return Math.sqrt(1 + skew * skew) + skew * y / Math.sqrt(1 + y * y);
    }
}
