package org.undercount.core.outbreak;

/**
 * The chance that an outbreak never dies out, given at least x reports, from the generating function G(s) of the reports
 * in chains that die out. With quiet days it is given exactly x reports and then none for that long.
 */
public final class ExactRisk {
    /** Closer to 1 than this, rounding cannot tell a growing outbreak from a dying one. */
    private static final double CRITICAL = 1 + 1e-7;

    private ExactRisk() {}

    /** The risk for each count from 0 to {@code mostReported}. It is NaN where the reports are all but impossible. */
    public static double[] curve(Scenario scenario, int mostReported) {
        int size = mostReported + 1;
        double[] risks = new double[size];
        if (reproduction(scenario) <= CRITICAL) {
            return risks;
        }
        double extinction = smallestFixedPoint(scenario, 1);
        if (scenario.quietDays() > 0) {
            return QuietRisk.curve(scenario, extinction, size);
        }
        PowerSeries ownMark = scenario.countIndexCase() ? PowerSeries.of(size, 0, 1) : PowerSeries.of(size, 1);
        PowerSeries dying = Prospects.lifelong(scenario, dyingChain(scenario, size), ownMark)
                .atOnset()
                .toThe(scenario.importations());
        double survival = 1 - StrictMath.pow(extinction, scenario.importations());
        double reached = 1;
        for (int count = 0; count < size; count++) {
            risks[count] = survival / Math.max(survival, reached);
            reached -= dying.term(count);
        }
        return risks;
    }

    /** The mean number whom one person infects, which isolation brings below Re. */
    public static double reproduction(Scenario scenario) {
        return tangent(scenario, 1, 1).term(1);
    }

    /** Each term of G is linear in itself, always with the same slope, once the terms before it are known. */
    private static PowerSeries dyingChain(Scenario scenario, int size) {
        double[] terms = new double[size];
        terms[0] = smallestFixedPoint(scenario, 0);
        double slope = tangent(scenario, terms[0], 0).term(1);
        for (int power = 1; power < size; power++) {
            Prospects person =
                    Prospects.lifelong(scenario, PowerSeries.of(power + 1, terms), PowerSeries.of(power + 1, 0, 1));
            terms[power] = person.atOnset().term(power) / (1 - slope);
        }
        return PowerSeries.of(size, terms);
    }

    /** G at a number s. The map is convex, so Newton's method climbs from 0 to the smallest solution. */
    private static double smallestFixedPoint(Scenario scenario, double s) {
        double chain = 0;
        while (true) {
            PowerSeries tangent = tangent(scenario, chain, s);
            double next = chain + (tangent.term(0) - chain) / (1 - tangent.term(1));
            if (!(next > chain && next < 1)) {
                return chain;
            }
            chain = next;
        }
    }

    /** One person's G and its derivative, as a function of the G of those whom they infect. */
    private static PowerSeries tangent(Scenario scenario, double chain, double s) {
        return Prospects.lifelong(scenario, PowerSeries.of(2, chain, 1), PowerSeries.of(2, s))
                .atOnset();
    }
}
