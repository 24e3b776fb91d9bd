package org.undercount.core.outbreak;

import org.apache.commons.rng.core.source64.SplitMix64;

/** Simulates outbreaks one after another from one random stream, a day at a time. */
final class Outbreak {
    private final int importations;
    private final int quietDays;
    private final EpidemicRule rule;
    private final SplitMix64 random;
    private final Tally tally;
    private final IndexCases index;
    private final People people;

    Outbreak(Scenario scenario, EpidemicRule rule, Chances chances, long seed, Tally tally) {
        importations = scenario.importations();
        quietDays = scenario.quietDays();
        this.rule = rule;
        this.tally = tally;
        random = new SplitMix64(seed);
        index = new IndexCases(scenario, chances);
        people = new People(scenario, chances, random);
    }

    void run() {
        index.draw(random);
        if (index.lastDay() == 0) {
            tally.addBarren(importations);
        } else {
            follow();
        }
    }

    private void follow() {
        int day = index.firstDay() - 1;
        int reported = 0;
        int peak = 0;
        int milestoneDay = Tally.NEVER;
        boolean travellerFirst = false;
        // The day on which the present count will have stood for the quiet days.
        int due = quietDays;
        if (due <= day) {
            tally.observe(0, due, importations);
        }
        people.clear();
        while (people.any() || day < index.lastDay()) {
            // A run that has reached its size goes on only to show whether the quiet days stay quiet.
            boolean ended = people.cases() >= rule.size();
            if (ended && due <= day) {
                break;
            }
            day++;
            int ownReports = index.reports(day);
            int reports = ownReports + people.passDay(index.infections(day));
            if (!ended) {
                peak = Math.max(peak, people.infectious());
            } else if (reports > 0) {
                due = 0;
                break;
            }
            int infected = people.cases() + importations;
            if (milestoneDay == Tally.NEVER && infected >= EpidemicRule.MILESTONE) {
                milestoneDay = day;
            }
            if (reports > 0) {
                reported += reports;
                due = day + quietDays;
                travellerFirst |= ownReports == 1 && reported == 1;
            }
            if (due == day) {
                tally.observe(reported, due, infected);
            }
        }
        if (due > day) {
            tally.observe(reported, due, people.cases() + importations);
        }
        boolean large = people.cases() >= rule.size();
        tally.endRun(large && peak >= rule.peak(), milestoneDay, travellerFirst);
        if (large) {
            tally.addStopped(reported);
        }
    }
}
