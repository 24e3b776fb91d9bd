package org.undercount.core.tracking;

/** Evenly spaced days, as epoch days, at which a path is held. Beyond the ends the path is flat. */
record Knots(int first, int step, int count) {
    /** Longer spans get wider steps, which keeps the cost of a fit linear in days. */
    private static final int MOST = 80;

    /** Knots that end on {@code last} and reach back to {@code first} or just before. */
    static Knots spanning(int first, int last, int leastStep) {
        int step = Math.max(leastStep, stepsOver(last - first, MOST - 1));
        int steps = stepsOver(last - first, step);
        return new Knots(last - steps * step, step, steps + 1);
    }

    int last() {
        return first + (count - 1) * step;
    }

    /** These knots, and as many more at either end as it takes to cover the days. */
    Knots covering(int from, int to) {
        int before = stepsOver(first - from, step);
        return new Knots(first - before * step, step, before + count + stepsOver(to - last(), step));
    }

    /** The path on a day, where {@code values[offset]} is its first knot. */
    double at(double[] values, int offset, int day) {
        int since = daysIn(day);
        int knot = offset + since / step;
        int rest = since % step;
        return rest == 0 ? values[knot] : values[knot] + (values[knot + 1] - values[knot]) * rest / step;
    }

    /** Adds {@code weight} times the gradient of {@link #at}. */
    void spread(double[] gradient, int offset, int day, double weight) {
        int since = daysIn(day);
        int knot = offset + since / step;
        double later = weight * (since % step) / step;
        gradient[knot] += weight - later;
        if (later != 0) {
            gradient[knot + 1] += later;
        }
    }

    private int daysIn(int day) {
        return Math.max(0, Math.min(day, last()) - first);
    }

    private static int stepsOver(int days, int step) {
        return Math.max(0, (days + step - 1) / step);
    }
}
