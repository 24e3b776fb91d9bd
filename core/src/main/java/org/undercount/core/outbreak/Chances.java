package org.undercount.core.outbreak;

/** A scenario's distributions, tabulated once and shared by all threads. */
final class Chances {
    final CountTable onsets;
    final CountTable advances;
    final CountTable infections;

    /** One less than the people whom a person infects on a day with any. */
    final CountTable furtherInfections;

    final Wait untilAdvance;
    final Wait untilReport;
    final Wait untilInfection;

    Chances(Scenario scenario) {
        double scale = scenario.re() / scenario.dispersion();
        onsets = CountTable.binomial(scenario.onset());
        advances = CountTable.binomial(scenario.advance());
        infections = CountTable.negativeBinomial(scenario.dailyDispersion(), scale);
        furtherInfections = CountTable.of(CountTable.positiveWeights(scenario.dailyDispersion(), scale));
        untilAdvance = new Wait(scenario.advance());
        untilReport = new Wait(scenario.report());
        untilInfection = new Wait(1 - scenario.harmlessDay());
    }
}
