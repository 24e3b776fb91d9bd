package org.undercount.core.outbreak;

import org.apache.commons.rng.core.source64.SplitMix64;

/** Simulates outbreaks one after another from one random stream, a day at a time. */
final class Outbreak {
    private final Scenario scenario;
    private final EpidemicRule rule;
    private final Chances chances;
    private final SplitMix64 random;
    private final Tally tally;
    private final IndexCases index;
    private final Infectious infectious;

    private int day;
    private int latent;
    /** People who have become infectious, without the index cases. */
    private int cases;
    private int peak;
    private int reported;
    private int milestoneDay;
    /** The day on which the present count will have stood for the quiet days. */
    private int observedOn;
    /** Whether the run's first report was an index case's, and no other came that day. */
    private boolean travellerFirst;

    Outbreak(Scenario scenario, EpidemicRule rule, Chances chances, long seed, Tally tally) {
        this.scenario = scenario;
        this.rule = rule;
        this.chances = chances;
        this.tally = tally;
        random = new SplitMix64(seed);
        index = new IndexCases(scenario, chances);
        infectious = new Infectious(scenario, chances, random);
    }

    void run() {
        index.draw(random);
        if (index.lastDay() == 0) {
            tally.addBarren(scenario.importations());
            return;
        }
        start();
        while (cases < rule.size() && isAlive()) {
            passDay();
        }
        boolean large = cases >= rule.size();
        boolean epidemic = large && peak >= rule.peak();
        int lastCount = reported;
        // A run that ends during the quiet days has yet to show that they stay quiet.
        while (observedOn > day && reported == lastCount && isAlive()) {
            passDay();
        }
        if (observedOn > day && reported == lastCount) {
            observe();
        }
        tally.endRun(epidemic, milestoneDay, travellerFirst);
        if (large) {
            tally.addStopped(lastCount);
            infectious.clear();
        }
    }

    private void start() {
        day = index.firstDay() - 1;
        latent = 0;
        cases = 0;
        peak = 0;
        reported = 0;
        milestoneDay = Tally.NEVER;
        travellerFirst = false;
        observedOn = scenario.quietDays();
        if (observedOn <= day) {
            observe();
        }
    }

    private boolean isAlive() {
        return latent + infectious.total() > 0 || day < index.lastDay();
    }

    private void passDay() {
        day++;
        int onsets = chances.onsets.draw(latent, random);
        latent += chances.infections.draw(infectious.total(), random) - onsets;
        int reports = infectious.passDay(onsets);
        if (day <= index.lastDay()) {
            latent += index.infections(day);
            reports += index.reports(day);
            travellerFirst |= index.reports(day) == 1 && reported + reports == 1;
        }
        cases += onsets;
        peak = Math.max(peak, infectious.total());
        if (milestoneDay == Tally.NEVER && cases + scenario.importations() >= EpidemicRule.MILESTONE) {
            milestoneDay = day;
        }
        if (reports > 0) {
            reported += reports;
            observedOn = day + scenario.quietDays();
        }
        if (observedOn == day) {
            observe();
        }
    }

    private void observe() {
        tally.observe(reported, observedOn, cases + scenario.importations());
    }
}
