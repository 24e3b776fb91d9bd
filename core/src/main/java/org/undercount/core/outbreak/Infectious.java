package org.undercount.core.outbreak;

import java.util.Arrays;

import org.apache.commons.rng.core.source64.SplitMix64;

/** The infectious people of one run, by stage and without the index cases. */
final class Infectious {
    private final Chances chances;
    private final SplitMix64 random;
    private final int[] unreported;
    private final int[] reported;
    private int unreportedTotal;
    private int reportedTotal;

    /** The days of unreported people that will pass before the next report. Most days only count it down. */
    private int untilReport;

    Infectious(Scenario scenario, Chances chances, SplitMix64 random) {
        this.chances = chances;
        this.random = random;
        unreported = new int[scenario.stages()];
        reported = new int[scenario.reportedStages()];
        untilReport = chances.untilReport.draw(random);
    }

    int total() {
        return unreportedTotal + reportedTotal;
    }

    void clear() {
        Arrays.fill(unreported, 0);
        Arrays.fill(reported, 0);
        unreportedTotal = 0;
        reportedTotal = 0;
    }

    /** Moves everybody on by a day, adds those who become infectious, and returns the day's reports. */
    int passDay(int onsets) {
        reportedTotal -= advance(reported, 0);
        int reports = 0;
        if (untilReport < unreportedTotal) {
            reports = report();
        } else {
            untilReport -= unreportedTotal;
        }
        unreportedTotal += onsets - advance(unreported, onsets);
        return reports;
    }

    /** Returns those who leave the last stage. */
    private int advance(int[] stages, int entering) {
        CountTable advances = chances.advances;
        int moving = entering;
        for (int stage = 0; stage < stages.length; stage++) {
            int leaving = advances.draw(stages[stage], random);
            stages[stage] += moving - leaving;
            moving = leaving;
        }
        return moving;
    }

    /** With everybody in a row by stage, the countdown names the first to be reported. Those behind take their chance. */
    private int report() {
        int stage = 0;
        int passed = untilReport;
        while (passed >= unreported[stage]) {
            passed -= unreported[stage++];
        }
        int reports = 0;
        for (int first = 1; stage < unreported.length; stage++, passed = 0, first = 0) {
            int found = first + chances.reports.draw(unreported[stage] - passed - first, random);
            unreported[stage] -= found;
            reports += found;
            admit(stage, found);
        }
        unreportedTotal -= reports;
        untilReport = chances.untilReport.draw(random);
        return reports;
    }

    /** On the day of the report a person still moves like the unreported. */
    private void admit(int stage, int found) {
        boolean last = stage == unreported.length - 1;
        if (reported.length == 1 && !last) {
            reported[0] += found;
            reportedTotal += found;
            return;
        }
        int moved = chances.advances.draw(found, random);
        reported[Math.min(stage, reported.length - 1)] += found - moved;
        reportedTotal += found - moved;
        if (!last) {
            reported[stage + 1] += moved;
            reportedTotal += moved;
        }
    }
}
