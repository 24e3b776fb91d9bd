package org.undercount.core.powerlaw.calibration;

import java.util.List;
import org.undercount.core.sampling.Dice;

/**
 * Moves that need no {@link Sketch}, and so carry a chain wherever the sketch is poor. They interweave the centred and the
 * non-centred form of the hierarchy (Yu and Meng, 2011): one suits regions that the surveys pin down, the other the rest.
 */
final class PlainMoves {
    /** Each costs a pass over all surveys, so the shared parameters take turns. */
    private static final int SHARED_MOVES = 2;

    private final Walker walker;
    private final Dice dice;
    private final List<Parameter> free;
    private int turn;

    PlainMoves(Walker walker) {
        this.walker = walker;
        dice = walker.dice;
        free = walker.model.free();
    }

    void sweep() {
        if (free.contains(Parameter.EXPONENT)) {
            movePopulation(Parameter.EXPONENT, Parameter.EXPONENT_SD);
        }
        if (free.contains(Parameter.INITIAL)) {
            movePopulation(Parameter.INITIAL, Parameter.INITIAL_SD);
        }
        moveRegions();
        for (int i = 0; i < SHARED_MOVES; i++) {
            turn = (turn + 1) % free.size();
            moveWithRegions(free.get(turn));
        }
    }

    /** With the regions held still, the mean is normal, and the spread takes a few steps of a random walk. */
    private void movePopulation(Parameter mean, Parameter spread) {
        double[] shared = walker.state().shared();
        double[] logits = walker.state().logits(mean);
        double sum = 0;
        for (double logit : logits) {
            sum += logit;
        }
        double perRegion = Math.exp(-2 * shared[spread.index]);
        double ofPrior = 1 / (mean.priorSd * mean.priorSd);
        double precision = logits.length * perRegion + ofPrior;
        double centre = (sum * perRegion + mean.priorMean * ofPrior) / precision + dice.normal() / Math.sqrt(precision);
        shared[mean.index] = centre;
        double squares = 0;
        for (double logit : logits) {
            squares += (logit - centre) * (logit - centre);
        }
        for (int i = 0; i < 3; i++) {
            double now = shared[spread.index];
            double next = now + 1.7 * dice.normal() / Math.sqrt(logits.length);
            double ofRegions = logits.length * (now - next) + squares / 2 * (Math.exp(-2 * now) - Math.exp(-2 * next));
            if (dice.accepts(spread.logPrior(next) - spread.logPrior(now) + ofRegions)) {
                shared[spread.index] = next;
            }
        }
    }

    /** Each region turns its two standardised logits toward a draw from the population, a move that leaves the prior as it is. */
    private void moveRegions() {
        State state = walker.state();
        double exponentMean = Parameter.EXPONENT.in(state.shared());
        double exponentSd = Parameter.EXPONENT_SD.in(state.shared());
        double initialMean = Parameter.INITIAL.in(state.shared());
        double initialSd = Parameter.INITIAL_SD.in(state.shared());
        for (int region = 0; region < state.exponents().length; region++) {
            walker.offer(
                    region,
                    turned(state.exponents()[region], exponentMean, exponentSd),
                    turned(state.initials()[region], initialMean, initialSd),
                    0);
        }
    }

    private double turned(double logit, double mean, double sd) {
        double size = dice.uniform();
        double fresh = Math.min(1, 2 * size * size * size);
        return mean + Math.sqrt(1 - fresh * fresh) * (logit - mean) + fresh * sd * dice.normal();
    }

    /** A random walk in one shared parameter, in which the regions keep their standardised logits. */
    private void moveWithRegions(Parameter parameter) {
        State next = walker.state().copy();
        double step = dice.step() * (parameter == Parameter.DAYS ? 0.3 : 1);
        next.shared()[parameter.index] += step;
        double[] logits = next.logits(parameter);
        switch (parameter) {
            case EXPONENT, INITIAL -> {
                for (int region = 0; region < logits.length; region++) {
                    logits[region] += step;
                }
            }
            case EXPONENT_SD, INITIAL_SD -> {
                double mean =
                        (parameter == Parameter.EXPONENT_SD ? Parameter.EXPONENT : Parameter.INITIAL).in(next.shared());
                double factor = Math.exp(step);
                for (int region = 0; region < logits.length; region++) {
                    logits[region] = mean + factor * (logits[region] - mean);
                }
            }
            case DAYS, ERROR -> {}
        }
        walker.offer(next, 0);
    }
}
