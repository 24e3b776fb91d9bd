package org.undercount.core.tracking;

/**
 * The chance that an infection gives a positive swab, by days since it was or would have been reported, averaged over a
 * survey's days. It starts {@code lead} days before the report, and follows exp(-a / days) + tail * exp(-a / 40) at age a.
 */
final class SwabKernel {
    static final int LONGEST_LEAD = 14;
    static final double TAIL_DAYS = 40;
    /** The days of positive swabs that one infection gives. Swabs tell the curve's shape but not this area. */
    static final double POSITIVE_DAYS = 11;
    /** Older infections add under 0.1% to a steady prevalence. */
    private static final int MEMORY = 200;

    final double lead;
    final double days;
    final double tail;
    /** Indexed by days before the survey's end plus {@link #LONGEST_LEAD}: the chance and its three derivatives. */
    final double[] chance;

    final double[] byLead;
    final double[] byLogDays;
    final double[] byLogTail;

    SwabKernel(double lead, double days, double tail, int surveyDays) {
        this.lead = Math.max(-LONGEST_LEAD, Math.min(LONGEST_LEAD, lead));
        this.days = days;
        this.tail = tail;
        int length = LONGEST_LEAD + surveyDays + MEMORY;
        chance = new double[length];
        byLead = new double[length];
        byLogDays = new double[length];
        byLogTail = new double[length];
        double area = days + tail * TAIL_DAYS;
        double weight = POSITIVE_DAYS / area / surveyDays;
        for (int i = 0; i < length; i++) {
            double oldest = i - LONGEST_LEAD + this.lead + 0.5;
            addIntegral(i, oldest, weight);
            addIntegral(i, oldest - surveyDays, -weight);
        }
        Matrices.add(byLogDays, -days / area, chance);
        Matrices.add(byLogTail, -tail * TAIL_DAYS / area, chance);
    }

    private void addIntegral(int i, double age, double weight) {
        if (age > 0) {
            double fast = Math.exp(-age / days);
            double slow = Math.exp(-age / TAIL_DAYS);
            double lingering = tail * TAIL_DAYS * (1 - slow);
            chance[i] += weight * (days * (1 - fast) + lingering);
            byLead[i] += weight * (fast + tail * slow);
            byLogDays[i] += weight * (days * (1 - fast) - age * fast);
            byLogTail[i] += weight * lingering;
        }
    }
}
