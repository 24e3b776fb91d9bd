package org.undercount.core.outbreak;

import org.undercount.core.Interval;

/** Shares of counted things. */
final class Shares {
    private Shares() {}

    /** The observed share with Wilson's 95% interval, which stays honest at 0 and at 1. */
    static Interval wilson(int successes, int trials) {
        double share = (double) successes / trials;
        double pull = Interval.Z95 * Interval.Z95 / trials;
        double centre = (share + pull / 2) / (1 + pull);
        double half = Math.sqrt(pull * (share * (1 - share) + pull / 4)) / (1 + pull);
        return new Interval(share, successes == 0 ? 0 : centre - half, successes == trials ? 1 : centre + half);
    }
}
