package org.undercount.core.sampling;

/**
 * Metropolis-Hastings proposals for a few coordinates, from a skewed Student's t distribution fitted to earlier draws. A
 * bold proposal is an independent draw from it, and a timid one a short step that leaves it invariant (a mixed
 * Crank-Nicolson step; Kamatani, 2018). Warm-up finds how bold to be. Each chain has its own.
 */
public final class FittedProposal {
    private static final int DEGREES = Integer.getInteger("df", 6);
    private static final double ACCEPTANCE = Double.parseDouble(System.getProperty("acc", "0.3"));
    /** A little past a right angle, so that a proposal leans to the far side of the centre. */
    private static final double BOLDEST = Double.parseDouble(System.getProperty("bold", "1.9"));
    private static final double SKEW = Double.parseDouble(System.getProperty("skew", "0.35"));
    private static final double TIMID_SHARE = Double.parseDouble(System.getProperty("timid", "0.1"));
    /** The mean of sqrt(1 + y^2) for a standard normal y. */
    private static final double MEAN_HYPOTENUSE = 1.3545;

    private final int[] coordinates;
    private final double[] centre;
    private final double[][] root;
    private final double[] skews;
    /** The angle by which a proposal turns from the present point toward an independent one. */
    public double angle = 0.7;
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
        double[] scores = new double[coordinates.length];
        double[] symmetric = new double[coordinates.length];
        double stretch = 1;
        for (int i = 0; i < scores.length; i++) {
            scores[i] = (point[coordinates[i]] - centre[i] - Vectors.dot(root[i], scores)) / root[i][i];
            symmetric[i] = skewed(scores[i] + MEAN_HYPOTENUSE * skews[i], -skews[i]);
            stretch /= skewSlope(symmetric[i], skews[i]);
        }
        double before = DEGREES + Vectors.dot(symmetric, symmetric);
        double turn = dice.uniform() < TIMID_SHARE ? angle * dice.uniform() / 2 : angle;
        double kept = Math.cos(turn);
        double fresh = Math.sin(turn) * Math.sqrt(before / dice.chiSquared(DEGREES + scores.length));
        for (int i = 0; i < scores.length; i++) {
            symmetric[i] = kept * symmetric[i] + fresh * dice.normal();
            scores[i] = skewed(symmetric[i], skews[i]) - MEAN_HYPOTENUSE * skews[i];
            stretch *= skewSlope(symmetric[i], skews[i]);
            point[coordinates[i]] = centre[i] + Vectors.dot(root[i], scores);
        }
        return (DEGREES + scores.length) / 2.0 * Math.log((DEGREES + Vectors.dot(symmetric, symmetric)) / before) + Math.log(stretch);
    }

    /** For warm-up only: learns from the fate of the last proposal. */
    public void tune(boolean accepted) {
        tunings++;
        angle = Math.min(BOLDEST, angle * Math.exp(((accepted ? 1 : 0) - ACCEPTANCE) * 5 / (tunings + 5)));
    }

    /** One row of Cholesky's factor, by Gram-Schmidt. It leaves the coordinate's standardised residuals in its column. */
    private void fit(int i, double[][] scores) {
        double[] rest = scores[i];
        centre[i] = Vectors.centre(rest, 0, rest.length);
        for (int j = 0; j < i; j++) {
            root[i][j] = Vectors.dot(rest, scores[j]) / rest.length;
            for (int draw = 0; draw < rest.length; draw++) {
                rest[draw] -= root[i][j] * scores[j][draw];
            }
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
