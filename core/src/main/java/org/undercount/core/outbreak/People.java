package org.undercount.core.outbreak;

import java.util.Arrays;
import org.apache.commons.rng.core.source64.SplitMix64;

/** The latent and infectious people of one run, without the index cases. */
final class People {
    private static final int BITS = CountTable.CELL_BITS;
    private static final int DRAWS_PER_NUMBER = Long.SIZE / BITS;

    private final CountTable onsetTable;
    private final CountTable infectionTable;
    private final CountTable advanceTable;
    private final Wait reportWait;
    private final SplitMix64 random;
    private final int stages;
    private final boolean isolation;

    /** The unreported by stage, and after them the reported by stage. */
    private final int[] infectious;

    private int latent;
    private int unreported;
    private int reported;
    private int cases;

    /** The days of unreported people that will pass before the next report. Most days only count it down. */
    private int untilReport;

    People(Scenario scenario, Chances chances, SplitMix64 random) {
        onsetTable = chances.onsets;
        infectionTable = chances.infections;
        advanceTable = chances.advances;
        reportWait = chances.untilReport;
        this.random = random;
        stages = scenario.stages();
        isolation = scenario.isolation();
        infectious = new int[stages + scenario.reportedStages()];
        untilReport = reportWait.draw(random);
    }

    int infectious() {
        return unreported + reported;
    }

    boolean any() {
        return latent + infectious() > 0;
    }

    /** Those who have become infectious so far. */
    int cases() {
        return cases;
    }

    void clear() {
        if (any()) {
            Arrays.fill(infectious, 0);
        }
        latent = 0;
        unreported = 0;
        reported = 0;
        cases = 0;
    }

    /** Moves everybody on by a day, adds those whom the index cases infect, and returns the day's reports. */
    int passDay(int infectedByIndex) {
        long bits = random.nextLong();
        int onsets = onsetTable.draw(latent, bits, random);
        latent += infectedByIndex + infectionTable.draw(infectious(), bits >>> BITS, random) - onsets;
        cases += onsets;
        reported -= advance(stages, infectious.length, 0);
        int reports = 0;
        if (untilReport < unreported) {
            reports = report();
        } else {
            untilReport -= unreported;
        }
        unreported += onsets - advance(0, stages, onsets);
        return reports;
    }

    /** Moves people along a run of stages, and returns those who leave the last. */
    private int advance(int from, int to, int entering) {
        int moving = entering;
        int drawsLeft = 0;
        long bits = 0;
        for (int at = from; at < to; at++) {
            if (drawsLeft-- == 0) {
                bits = random.nextLong();
                drawsLeft = DRAWS_PER_NUMBER - 1;
            }
            int leaving = advanceTable.draw(infectious[at], bits, random);
            bits >>>= BITS;
            infectious[at] += moving - leaving;
            moving = leaving;
        }
        return moving;
    }

    /** With the unreported in a row by stage, the countdown names each one who is reported today. */
    private int report() {
        int[] people = infectious;
        int reports = 0;
        int place = untilReport;
        do {
            int stage = 0;
            int ahead = 0;
            for (int at = 0; at < stages - 1; at++) {
                ahead += people[at];
                stage += (ahead - place - 1) >>> 31;
            }
            // On the day of the report a person still moves like the unreported.
            int next = stage + advanceTable.draw(1, random.nextLong(), random);
            int stays = (next - stages) >>> 31;
            people[stage]--;
            people[isolation ? stages : stages + next - 1 + stays] += stays;
            reported += stays;
            unreported--;
            reports++;
            place += reportWait.draw(random);
        } while (place < unreported);
        untilReport = place - unreported;
        return reports;
    }
}
