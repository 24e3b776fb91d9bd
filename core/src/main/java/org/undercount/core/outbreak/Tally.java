package org.undercount.core.outbreak;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.undercount.core.Interval;

/** What many runs showed at each reported count. It holds whole numbers alone, so tallies add up alike in any order. */
final class Tally {
    static final int NEVER = -1;
    private static final int COUNTS = RiskCurve.MOST_REPORTED + 1;

    private final int[] epidemics = new int[COUNTS];
    private final Histogram[] infections = new Histogram[COUNTS];
    private final Histogram[] daysLeft = new Histogram[COUNTS];
    /** Runs that reached the epidemic size, by their last count; the final place holds all higher counts. */
    private final int[] stopped = new int[COUNTS];

    private int travellerRuns;
    private int travellerEpidemics;

    // The counts that the present run has shown, and when. How it ends is not yet known.
    private final int[] seenCounts = new int[COUNTS];
    private final int[] seenDays = new int[COUNTS];
    private int seen;

    Tally() {
        for (int count = 0; count < COUNTS; count++) {
            infections[count] = new Histogram();
            daysLeft[count] = new Histogram();
        }
    }

    /** A whole run in which the index cases infected nobody and no report counted. */
    void addBarren(int importations) {
        infections[0].add(importations, 1);
    }

    void observe(int reported, int day, int infected) {
        if (reported < COUNTS) {
            infections[reported].add(infected, 1);
            seenCounts[seen] = reported;
            seenDays[seen++] = day;
        }
    }

    void endRun(boolean epidemic, int milestoneDay, boolean travellerFirst) {
        int outcome = epidemic ? 1 : 0;
        for (int i = 0; i < seen; i++) {
            epidemics[seenCounts[i]] += outcome;
            if (milestoneDay != NEVER) {
                daysLeft[seenCounts[i]].add(milestoneDay - seenDays[i], 1);
            }
            if (travellerFirst && seenCounts[i] == 1) {
                travellerRuns++;
                travellerEpidemics += outcome;
            }
        }
        seen = 0;
    }

    void addStopped(int reported) {
        stopped[Math.min(reported, COUNTS - 1)]++;
    }

    void addAll(Tally other) {
        for (int count = 0; count < COUNTS; count++) {
            epidemics[count] += other.epidemics[count];
            stopped[count] += other.stopped[count];
            infections[count].addAll(other.infections[count]);
            daysLeft[count].addAll(other.daysLeft[count]);
        }
        travellerRuns += other.travellerRuns;
        travellerEpidemics += other.travellerEpidemics;
    }

    RiskCurve curve(Scenario scenario, double[] exact) {
        List<RiskCurve.Point> points = new ArrayList<>();
        int allStopped = Arrays.stream(stopped).sum();
        int stoppedShort = 0;
        for (int count = 0; count < COUNTS; count++) {
            int runs = infections[count].total();
            points.add(new RiskCurve.Point(
                    count,
                    runs,
                    risk(epidemics[count], runs),
                    exact[count],
                    spread(infections[count], 1),
                    spread(daysLeft[count], 7),
                    stoppedShort > 0.05 * allStopped));
            stoppedShort += stopped[count];
        }
        while (points.size() > RiskCurve.ALWAYS_REPORTED + 1
                && !points.get(points.size() - 1).risk().isPresent()) {
            points.remove(points.size() - 1);
        }
        return new RiskCurve(scenario, List.copyOf(points), risk(travellerEpidemics, travellerRuns));
    }

    private static Interval risk(int epidemics, int runs) {
        return runs < RiskCurve.FEWEST_RUNS ? Interval.NONE : Shares.wilson(epidemics, runs);
    }

    private static Interval spread(Histogram values, double unit) {
        return values.total() < RiskCurve.FEWEST_RUNS ? Interval.NONE : values.interval(unit);
    }
}
