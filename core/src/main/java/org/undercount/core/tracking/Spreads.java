package org.undercount.core.tracking;

import java.util.Map;

/**
 * The standard deviations that are learnt from the surveys.
 *
 * @param surveyError of one survey's log, beyond sampling
 * @param clustering of one survey's log, in units of its sampling error: the design effect is 1 plus its square
 */
record Spreads(Map<Effect, Double> effects, double surveyError, double clustering) {
    static final Spreads PRIOR = new Spreads(Map.of(), 0.05, 0.8);
    /** The degrees of freedom of a survey's own error. Tails this heavy let one wild survey be set aside. */
    static final double FREEDOM = 4;
    /** The SD of the log-normal prior on every learnt SD. */
    private static final double PRIOR_WIDTH = 0.5;
    /** No SD passes this multiple of its prior median, so that surveys which make no sense cannot overflow the arithmetic. */
    private static final double MOST_GROWTH = 20;

    double of(Effect effect) {
        return effects.getOrDefault(effect, effect.sd);
    }

    /** What the surveys say about one SD: the fitted terms' squares in its units, and what those should sum to. */
    static final class Evidence {
        private double squares;
        private double expected;

        void add(double square, double freedom) {
            squares += square;
            expected += freedom;
        }

        /** One scoring step towards the mode of the marginal likelihood times the prior, on the log scale. */
        double improve(double sd, double priorMedian) {
            double precision = 1 / (PRIOR_WIDTH * PRIOR_WIDTH);
            double step =
                    (squares - expected - precision * Math.log(sd / priorMedian)) / (squares + expected + precision);
            return Math.min(MOST_GROWTH * priorMedian, sd * Math.exp(Math.max(-0.5, Math.min(0.5, step))));
        }
    }
}
