package org.undercount.core.outbreak;

import org.undercount.core.InputException;
import org.undercount.core.Words;

/**
 * The branching process of Javan, Fox and Meyers (2020), and what is known of the place.
 *
 * @param re the mean number of people whom one person infects, if never isolated
 * @param detection the daily chance of a report, times the infectious days
 * @param dispersion the negative binomial k of one person's infections
 * @param stages the number of geometric stages that make up the infectious period
 * @param isolation whether a reported person stops being infectious on leaving the present stage
 * @param countIndexCase whether an index case's own report is counted
 * @param importations the number of index cases, all infectious on day 0
 * @param quietDays the days without a report since the count reached its value
 */
public record Scenario(
        double re,
        double detection,
        double dispersion,
        double generationDays,
        double infectiousDays,
        int stages,
        boolean isolation,
        boolean countIndexCase,
        int importations,
        int quietDays) {

    /** The paper's main scenario, for COVID-19 in March 2020. */
    public static final Scenario PAPER = new Scenario(1.5, 0.1, 0.16, 6, 9.5, 7, true, false, 1, 0);

    public Scenario {
        if (stages > infectiousDays) {
            throw new InputException("--stages cannot be " + stages + " with " + Words.number(infectiousDays, 6)
                    + " infectious days, since a stage lasts at least a day. Give a whole number from 1 to "
                    + (int) infectiousDays + ".");
        }
        double shortest = 1 + infectiousDays / 2;
        if (generationDays < shortest - 1e-9) {
            throw new InputException(
                    "A generation time of " + Words.number(generationDays, 6) + " days is too short for "
                            + Words.number(infectiousDays, 6)
                            + " infectious days: it spans half of them and at least one latent day."
                            + " Give --generation-days of at least " + Words.number(shortest, 6)
                            + ", or --infectious-days of at most "
                            + Words.number(2 * (generationDays - 1), 6) + ".");
        }
    }

    public Scenario withRe(double other) {
        return new Scenario(
                other,
                detection,
                dispersion,
                generationDays,
                infectiousDays,
                stages,
                isolation,
                countIndexCase,
                importations,
                quietDays);
    }

    public Scenario withCountIndexCase(boolean counted) {
        return new Scenario(
                re,
                detection,
                dispersion,
                generationDays,
                infectiousDays,
                stages,
                isolation,
                counted,
                importations,
                quietDays);
    }

    public double latentDays() {
        return Math.max(1, generationDays - infectiousDays / 2);
    }

    /** The daily chance that a latent person becomes infectious. */
    double onset() {
        return 1 / latentDays();
    }

    /** The daily chance of leaving a stage. */
    double advance() {
        return stages / infectiousDays;
    }

    /** The daily chance that an unreported infectious person is reported. */
    double report() {
        return detection / infectiousDays;
    }

    /** The negative binomial size of one person's infections on one day. */
    double dailyDispersion() {
        return dispersion / infectiousDays;
    }

    /** The chance that an infectious person infects nobody on a given day. */
    double harmlessDay() {
        return StrictMath.pow(1 + re / dispersion, -dailyDispersion());
    }

    /** Under isolation every reported person is in a last stage, so that one pool holds them all. */
    int reportedStages() {
        return isolation ? 1 : stages;
    }
}
