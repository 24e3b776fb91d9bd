package org.undercount.core.outbreak;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;

/**
 * For an infectious person in each state, the generating function of the reports still to come from that person and all
 * who descend from them. A mark is what the person's own report multiplies by: s to count it, 1 to ignore it, 0 to rule it out.
 */
record Prospects(Scenario scenario, List<PowerSeries> unreported, List<PowerSeries> reported) {

    /** The factor for one infectious day, if each person infected on it has the generating function {@code chain}. */
    static PowerSeries infectiousDay(Scenario scenario, PowerSeries chain) {
        double scale = scenario.re() / scenario.dispersion();
        return chain.affine(1, -1).affine(1, scale).power(-scenario.dailyDispersion());
    }

    /** The prospects over all the days to come, solved from the last stage backwards. */
    static Prospects lifelong(Scenario scenario, PowerSeries chain, PowerSeries mark) {
        double advance = scenario.advance();
        double report = scenario.report();
        PowerSeries day = infectiousDay(scenario, chain);
        PowerSeries reportedStage =
                day.times(day.affine(1, advance - 1).power(-1)).affine(0, advance);
        PowerSeries unreportedStay =
                day.times(day.affine(1, (1 - report) * (advance - 1)).power(-1));
        Deque<PowerSeries> unreported = new ArrayDeque<>();
        Deque<PowerSeries> reported = new ArrayDeque<>();
        PowerSeries unreportedNext = PowerSeries.of(chain.size(), 1);
        PowerSeries reportedNext = unreportedNext;
        for (int stage = scenario.stages() - 1; stage >= 0; stage--) {
            PowerSeries reportedHere = scenario.isolation() ? reportedStage : reportedStage.times(reportedNext);
            PowerSeries found = mark.times(reportedHere.or(advance, reportedNext));
            unreportedNext =
                    unreportedStay.times(unreportedNext.affine(0, advance).or(report, found));
            reportedNext = reportedHere;
            unreported.addFirst(unreportedNext);
            reported.addFirst(reportedNext);
        }
        return new Prospects(scenario, List.copyOf(unreported), List.copyOf(reported));
    }

    /** The prospects of somebody who has just become infectious. */
    PowerSeries atOnset() {
        return unreported.get(0);
    }

    Prospects resized(int size) {
        return new Prospects(
                scenario,
                unreported.stream().map(series -> series.resized(size)).toList(),
                reported.stream().map(series -> series.resized(size)).toList());
    }

    /** The prospects one morning earlier, given the factor for that day's infections. */
    Prospects dayBefore(PowerSeries day, PowerSeries mark) {
        int stages = scenario.stages();
        double advance = scenario.advance();
        PowerSeries recovered = PowerSeries.of(day.size(), 1);
        List<PowerSeries> unreportedBefore = new ArrayList<>();
        List<PowerSeries> reportedBefore = new ArrayList<>();
        for (int stage = 0; stage < stages; stage++) {
            boolean last = stage == stages - 1;
            PowerSeries missed = unreported.get(stage).or(advance, last ? recovered : unreported.get(stage + 1));
            PowerSeries known = reported.get(stage).or(advance, last ? recovered : reported.get(stage + 1));
            unreportedBefore.add(day.times(missed.or(scenario.report(), mark.times(known))));
            if (!scenario.isolation()) {
                reportedBefore.add(day.times(known));
            } else {
                reportedBefore.add(
                        stage == 0 ? day.times(reported.get(0).or(advance, recovered)) : reportedBefore.get(0));
            }
        }
        return new Prospects(scenario, unreportedBefore, reportedBefore);
    }
}
