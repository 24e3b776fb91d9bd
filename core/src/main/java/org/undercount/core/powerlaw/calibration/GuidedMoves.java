package org.undercount.core.powerlaw.calibration;

import org.undercount.core.sampling.Dice;
import org.undercount.core.sampling.FittedProposal;

/**
 * Moves that follow a {@link Guide}. Were it exact, the first would draw each region afresh, and the second would move the
 * shared parameters as if the regions were integrated out, with no ridge and no funnel to slow it.
 */
final class GuidedMoves {
    private final Walker walker;
    private final Dice dice;
    private final FittedProposal proposal;
    private Guide guide;
    private Guide spare;

    GuidedMoves(Walker walker, Sketch sketch, FittedProposal proposal) {
        this.walker = walker;
        this.proposal = proposal;
        dice = walker.dice;
        guide = new Guide(sketch);
        spare = new Guide(sketch);
    }

    void sweep(boolean tuning) {
        guide.follow(walker.state().shared());

        for (int region = 0; region < walker.model.size(); region++) {
            redraw(region);
        }
        boolean accepted = moveShared();

        if (tuning) {
            proposal.tune(accepted);
        }
    }

    private void redraw(int region) {
        State state = walker.state();
        if (!guide.locate(region, state.initials()[region])) {
            return;
        }
        double score = guide.score(state.exponents()[region]);
        double factor = guide.priorFactor();
        double logShape = guide.logShape(score);
        if (!guide.choose(region, dice.uniform())) {
            return;
        }
        // Student's t with 4 degrees of freedom, so that the chain does not stick where the guide is too narrow.
        double drawn = dice.normal() * Math.sqrt(4 / dice.chiSquared(4));
        double tails = (4 + drawn * drawn) / (4 + score * score);
        double logRatio = guide.logShape(drawn)
                - logShape
                + Math.log(tails * tails * Math.sqrt(tails) * guide.priorFactor() / factor);
        walker.offer(region, guide.exponent(drawn), guide.initial(), logRatio);
    }

    /** Proposes all shared parameters at once, and carries each region to the same quantiles of the guide that they give. */
    private boolean moveShared() {
        State next = walker.state().copy();
        double logRatio = proposal.propose(next.shared(), dice);
        spare.follow(next.shared());
        for (int region = 0; region < walker.model.size(); region++) {
            logRatio += carry(region, next);
        }
        if (!walker.offer(next, logRatio)) {
            return false;
        }
        Guide old = guide;
        guide = spare;
        spare = old;
        return true;
    }

    private double carry(int region, State next) {
        if (!guide.locate(region, next.initials()[region]) || !spare.choose(region, guide.probability())) {
            return Double.NEGATIVE_INFINITY;
        }
        double score = guide.score(next.exponents()[region]);
        next.initials()[region] = spare.initial();
        next.exponents()[region] = spare.exponent(score);
        return spare.logShape(score) - guide.logShape(score) + Math.log(spare.priorFactor() / guide.priorFactor());
    }
}
