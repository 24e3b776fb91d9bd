package org.undercount.core.outbreak;

/**
 * The exact risk after x reports and then D days with none.
 *
 * <p>The count reaches x on day t and stays there for D days if it is x from t to t + D, but not from t - 1 to t + D. Each
 * of the two chances is a term of a generating function, found by stepping back from the last quiet day. Summed over t they
 * give the chance of what was seen. Ending on each person's chance of extinction, in place of 1, gives the chance of seeing
 * it in an outbreak that dies out.
 */
final class QuietRisk {
    /** The sum over days stops once a day adds less than this share to every count. */
    private static final double SETTLED = 1e-12;
    /** Risks below this are lost in the rounding of the sums. */
    private static final double RESOLUTION = 1e-9;
    /** Below this, a chance has lost its digits to underflow. */
    private static final double IMPOSSIBLE = 1e-280;

    private QuietRisk() {}

    static double[] curve(Scenario scenario, double extinction, int size) {
        double[] seen = chanceOfQuiet(scenario, 1, size);
        double[] seenAndOver = chanceOfQuiet(scenario, extinction, size);
        double[] risks = new double[size];
        for (int count = 0; count < size; count++) {
            double risk = 1 - seenAndOver[count] / seen[count];
            risks[count] = seen[count] < IMPOSSIBLE ? Double.NaN : risk < RESOLUTION ? 0 : Math.min(1, risk);
        }
        return risks;
    }

    /** Each chain that is still running after the quiet days weighs {@code weight}. */
    private static double[] chanceOfQuiet(Scenario scenario, double weight, int size) {
        PowerSeries chain = PowerSeries.of(1, weight);
        Prospects afterwards = Prospects.lifelong(scenario, chain, PowerSeries.of(1, 1));
        Morning quiet = new Morning(chain, afterwards, afterwards);
        PowerSeries noReport = PowerSeries.of(1, 0);
        for (int day = 0; day < scenario.quietDays(); day++) {
            quiet = quiet.dayBefore(noReport);
        }
        Morning since = quiet.resized(size);
        Morning sinceEarlier = quiet.dayBefore(noReport).resized(size);
        double[] chances = new double[size];
        chances[0] = since.outbreak().term(0);
        PowerSeries counted = PowerSeries.of(size, 0, 1);
        boolean settled = false;
        for (int day = 1; !settled; day++) {
            since = since.dayBefore(counted);
            PowerSeries standing = since.outbreak();
            PowerSeries stoodBefore = sinceEarlier.outbreak();
            // Early on, a day can add nothing only because no report can have come yet.
            settled = day > 4 * scenario.generationDays();
            for (int count = 1; count < size; count++) {
                double arriving = standing.term(count) - stoodBefore.term(count);
                chances[count] += arriving;
                settled &= !(arriving > SETTLED * chances[count] + IMPOSSIBLE);
            }
            sinceEarlier = sinceEarlier.dayBefore(counted);
        }
        return chances;
    }

    /** Everybody's prospects on one morning. */
    private record Morning(PowerSeries latent, Prospects infectious, Prospects index) {
        Morning dayBefore(PowerSeries mark) {
            Scenario scenario = infectious.scenario();
            PowerSeries day = Prospects.infectiousDay(scenario, latent);
            Prospects before = infectious.dayBefore(day, mark);
            return new Morning(
                    latent.or(scenario.onset(), infectious.atOnset()),
                    before,
                    scenario.countIndexCase() ? before : index.dayBefore(day, PowerSeries.of(mark.size(), 1)));
        }

        Morning resized(int size) {
            return new Morning(latent.resized(size), infectious.resized(size), index.resized(size));
        }

        PowerSeries outbreak() {
            return index.atOnset().toThe(index.scenario().importations());
        }
    }
}
