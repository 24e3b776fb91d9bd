package org.undercount.core.outbreak;

import org.undercount.core.InputException;
import org.undercount.core.Words;

/**
 * When a simulated outbreak counts as an epidemic. Neither number includes the index cases.
 *
 * @param size the people who must have become infectious, which also ends the run
 * @param peak the people who must once have been infectious together
 */
public record EpidemicRule(int size, int peak) {
    public static final EpidemicRule PAPER = new EpidemicRule(2000, 50);

    /** The infections, index cases included, to which the lead time is measured. */
    public static final int MILESTONE = 1000;

    public EpidemicRule {
        if (peak > size) {
            throw new InputException("--epidemic-peak cannot be " + peak + ", which is more than --epidemic-size."
                    + " Give a whole number from 0 to " + Words.count((double) size) + ".");
        }
    }
}
