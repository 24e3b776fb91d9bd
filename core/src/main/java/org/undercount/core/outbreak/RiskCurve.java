package org.undercount.core.outbreak;

import java.util.List;
import org.undercount.core.Interval;

/**
 * One scenario's results for each reported count from 0.
 *
 * @param travellerRisk the risk at one report that is known to be an index case's; no value unless those are counted
 */
public record RiskCurve(Scenario scenario, List<Point> points, Interval travellerRisk) {
    /** Every curve has points up to this count, with or without values. */
    public static final int ALWAYS_REPORTED = 50;

    /** A curve goes on to this count as far as it has values. */
    public static final int MOST_REPORTED = 100;

    /** Fewer runs than this give no value. */
    public static final int FEWEST_RUNS = 100;

    /**
     * What holds on the first day with this count, or after the scenario's quiet days.
     *
     * @param runs how many runs showed the count
     * @param risk the share of epidemics among them, with its Monte Carlo interval
     * @param infections the people who had become infectious, index cases included
     * @param weeks until {@link EpidemicRule#MILESTONE} infections, in the runs that got there
     * @param cutShort whether over 5% of the large outbreaks ended before this count, which leaves infections too low
     */
    public record Point(
            int reported,
            int runs,
            Interval risk,
            double exact,
            Interval infections,
            Interval weeks,
            boolean cutShort) {}

    /** The point for a count. Where the curve has no value for it, the nearest below that has one, or else the first. */
    public Point at(double reported) {
        int count = (int) Math.max(0, Math.min(reported, points.size() - 1));
        while (count > 0 && !points.get(count).risk().isPresent()) {
            count--;
        }
        return points.get(count);
    }
}
