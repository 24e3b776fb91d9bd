package org.undercount.core.method;

/** The quantiles to report. Every set starts with the median and the 95% bounds. */
public enum Levels {
    INTERVAL(0.5, 0.025, 0.975),
    /** The 23 levels that the forecast hubs ask for. */
    HUBVERSE(
            0.5, 0.025, 0.975, 0.01, 0.05, 0.1, 0.15, 0.2, 0.25, 0.3, 0.35, 0.4, 0.45, 0.55, 0.6, 0.65, 0.7, 0.75, 0.8,
            0.85, 0.9, 0.95, 0.99);

    @SuppressWarnings("ImmutableEnumChecker") // Never handed out.
    private final double[] probabilities;

    Levels(double... probabilities) {
        this.probabilities = probabilities;
    }

    public int size() {
        return probabilities.length;
    }

    public double probability(int index) {
        return probabilities[index];
    }
}
