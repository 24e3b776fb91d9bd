package org.undercount.workflow.risk;

import java.util.List;
import org.undercount.core.Words;
import org.undercount.core.outbreak.ExactRisk;
import org.undercount.core.outbreak.Scenario;
import org.undercount.core.outbreak.Simulation;
import org.undercount.core.report.Notes;

/** What the risk rests on, and whom to credit. */
final class Assumptions {
    private Assumptions() {}

    /** The scenarios differ only in Re and detection. */
    static void state(List<Scenario> scenarios, Simulation simulation, Notes notes) {
        Scenario shared = scenarios.get(0);
        notes.caution(
                "The risk rests on the assumed Re and detection, which are not learnt from data; the defaults describe"
                        + " COVID-19 in March 2020."
                        + (scenarios.size() > 1 ? "" : " See how much they matter with --re 1.1,1.5,3."));
        notes.assume(
                (shared.importations() == 1 ? "One infectious person" : shared.importations() + " infectious people")
                        + " brought the infection in, and nobody has since. Their own reports are "
                        + (shared.countIndexCase()
                                ? "counted."
                                : "not counted. A count of 0 still assumes that the infection arrived."));
        notes.assume("A person is latent for " + Words.number(shared.latentDays(), 4)
                + " days on average, and then infectious for "
                + Words.number(shared.infectiousDays(), 4) + " days in " + Words.count(shared.stages(), "stage")
                + ". The dispersion of infections is " + Words.number(shared.dispersion(), 4)
                + ". Nobody is immune, and behaviour does not change.");
        notes.assume(
                shared.isolation()
                        ? "A reported person is isolated: after that day, they stop being infectious on leaving their present stage."
                        : "A report does not shorten the infectious period.");
        notes.assume(
                "Each scenario has " + Words.count(simulation.runs(), "simulated outbreak") + ". One is an epidemic if "
                        + Words.count((double) simulation.rule().size()) + " people become infectious, at least "
                        + Words.count((double) simulation.rule().peak()) + " of them at one time.");
        List<String> contained = scenarios.stream()
                .filter(scenario -> scenario.re() <= 1 || ExactRisk.reproduction(scenario) <= 1)
                .map(scenario -> "(" + Phrases.scenario(scenario) + ")")
                .toList();
        if (!contained.isEmpty()) {
            notes.caution(
                    "A case causes at most one more on average, isolation included, under " + Words.list(contained, 4)
                            + ". Every such outbreak dies out, so its exact risk is 0, though a few may first grow large enough to"
                            + " count as simulated epidemics.");
        }
        notes.cite("Javan, Fox and Meyers (2020), on estimating the unseen emergence of COVID-19 in the US.");
    }
}
