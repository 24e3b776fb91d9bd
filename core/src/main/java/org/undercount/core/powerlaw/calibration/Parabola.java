package org.undercount.core.powerlaw.calibration;

/**
 * A parabola, {@code level + pull * a - precision * a^2 / 2}, that stands for a region's log likelihood where the exponent's
 * logit is likely to be; a is that logit less an origin. It is a variational normal fit, by Gauss-Hermite quadrature on three
 * points, and each fit starts from the one before.
 */
final class Parabola {
    private static final int MOST_TRIES = 20;

    double level;
    double pull;
    double precision;

    private final SurveyedRegion region;
    private final Point point;
    private final double origin;
    private final double spread;
    private double centre;
    private double width;

    /** Before the region's surveys are seen, the logit is normal with mean {@code origin} and standard deviation {@code spread}. */
    Parabola(SurveyedRegion region, Point point, double origin, double spread) {
        this.region = region;
        this.point = point;
        this.origin = origin;
        this.spread = spread;
        width = spread;
    }

    /** Fits it at a logit of initial seroprevalence. */
    void fit(double initial) {
        for (int tries = 0; tries < MOST_TRIES; tries++) {
            double reach = Math.sqrt(3) * width;
            double below = logKernel(centre - reach, initial);
            double here = logKernel(centre, initial);
            double above = logKernel(centre + reach, initial);
            precision = Math.max(0, (2 * here - below - above) / (reach * reach));
            pull = (above - below) / (2 * reach) + precision * centre;
            level = (below + 4 * here + above) / 6 - pull * centre + precision * (centre * centre + width * width) / 2;
            double total = precision + 1 / (spread * spread);
            double step = pull / total - centre;
            double widening = 1 / (Math.sqrt(total) * width);
            boolean settled = Math.abs(step) < 0.5 * width && Math.abs(widening - 1) < 0.2;
            // Whole steps can swing for ever against the wall of a one-sided likelihood.
            boolean damped = tries >= 3;
            centre += Math.max(-spread, Math.min(spread, damped ? step / 2 : step));
            width *= damped ? Math.sqrt(widening) : widening;
            if (settled) {
                return;
            }
        }
    }

    private double logKernel(double exponent, double initial) {
        point.setLogits(origin + exponent, initial);
        return region.logKernel(point);
    }
}
