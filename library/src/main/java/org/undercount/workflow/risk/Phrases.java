package org.undercount.workflow.risk;

import org.undercount.core.Words;
import org.undercount.core.outbreak.Scenario;

/** The words that the answers, charts and tables of this command share. */
final class Phrases {
    private Phrases() {}

    static String re(Scenario scenario) {
        return "Re " + Words.number(scenario.re(), 6);
    }

    static String detection(Scenario scenario) {
        return Words.number(100 * scenario.detection(), 6) + "% detected";
    }

    static String scenario(Scenario scenario) {
        return re(scenario) + ", " + detection(scenario);
    }

    /** Never rounds a risk to a certainty. */
    static String risk(double risk) {
        return risk > 0.999 ? "over 99.9%" : risk < 0.001 ? "under 0.1%" : Words.percent(risk);
    }

    static String cases(double reported) {
        return Words.count(Math.round(reported), "reported case");
    }
}
