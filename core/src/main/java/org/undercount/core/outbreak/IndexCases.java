package org.undercount.core.outbreak;

import java.util.Arrays;
import org.apache.commons.rng.core.source64.SplitMix64;

/**
 * What the index cases of one run do, by day. Nothing else in the run affects them, so their whole course is drawn first.
 * Most infect nobody, and such a run then needs no days simulated at all.
 */
final class IndexCases {
    private final Scenario scenario;
    private final Chances chances;
    private int[] infections = new int[64];
    private int[] reports = new int[64];
    private int firstDay;
    private int lastDay;

    IndexCases(Scenario scenario, Chances chances) {
        this.scenario = scenario;
        this.chances = chances;
    }

    void draw(SplitMix64 random) {
        for (int day = firstDay; day <= lastDay; day++) {
            infections[day] = 0;
            reports[day] = 0;
        }
        firstDay = Integer.MAX_VALUE;
        lastDay = 0;
        for (int i = 0; i < scenario.importations(); i++) {
            drawOne(random);
        }
    }

    /** The first day with an infection or a counted report. It lies after {@link #lastDay} if there is none. */
    int firstDay() {
        return firstDay;
    }

    int lastDay() {
        return lastDay;
    }

    int infections(int day) {
        return day <= lastDay ? infections[day] : 0;
    }

    int reports(int day) {
        return day <= lastDay ? reports[day] : 0;
    }

    private void drawOne(SplitMix64 random) {
        int reportDay = 1 + chances.untilReport.draw(random);
        int isolatedAfter = scenario.isolation() ? reportDay : Integer.MAX_VALUE;
        int end = 0;
        for (int stage = 0; stage < scenario.stages() && end <= isolatedAfter; stage++) {
            end += 1 + chances.untilAdvance.draw(random);
        }
        if (scenario.countIndexCase() && reportDay <= end) {
            mark(reportDay);
            reports[reportDay]++;
        }
        int day = 0;
        while ((day += 1 + chances.untilInfection.draw(end, random)) <= end) {
            mark(day);
            infections[day] += 1 + chances.furtherInfections.draw(random);
        }
    }

    private void mark(int day) {
        if (day >= infections.length) {
            infections = Arrays.copyOf(infections, 2 * day);
            reports = Arrays.copyOf(reports, 2 * day);
        }
        firstDay = Math.min(firstDay, day);
        lastDay = Math.max(lastDay, day);
    }
}
