package org.undercount.core.powerlaw.calibration;

import java.util.List;
import org.undercount.core.sampling.Dice;

/** One chain's present state. Moves offer it new ones, which it judges by the surveys' likelihood. */
final class Walker {
    private static final List<Parameter> PARAMETERS = List.of(Parameter.values());

    final Hierarchy model;
    final Dice dice;

    private final Point point;
    private State state;
    private double logConstant;

    /** It starts at random, from a range far wider than any posterior that many surveys give. */
    Walker(Hierarchy model, Dice dice) {
        this.model = model;
        this.dice = dice;
        point = model.point();
        double[] shared = Parameter.scattered(dice);
        state = new State(shared, new double[model.size()], new double[model.size()], new double[model.size()]);
        for (int region = 0; region < model.size(); region++) {
            state.exponents()[region] =
                    Parameter.EXPONENT.in(shared) + Parameter.EXPONENT_SD.in(shared) * dice.uniform(-2, 2);
            state.initials()[region] =
                    Parameter.INITIAL.in(shared) + Parameter.INITIAL_SD.in(shared) * dice.uniform(-2, 2);
        }
        evaluate(state);
        logConstant = model.logConstant(point.errorVariance);
    }

    /** The live state. A move may change only the populations' means and spreads in it, which the likelihood does not see. */
    State state() {
        return state;
    }

    /** Offers one region new logits. The ratio covers their priors and the proposal. */
    void offer(int region, double exponent, double initial, double logRatio) {
        point.setLogits(exponent, initial);
        double logKernel = model.regions().get(region).logKernel(point);
        if (dice.accepts(logRatio + logKernel - state.logKernels()[region])) {
            state.exponents()[region] = exponent;
            state.initials()[region] = initial;
            state.logKernels()[region] = logKernel;
        }
    }

    /** Offers a changed copy of the state. The ratio covers the regions' priors and the proposal. */
    boolean offer(State proposed, double logRatio) {
        double ratio = logRatio + logPrior(proposed.shared()) - logPrior(state.shared());
        if (!Double.isFinite(ratio)) {
            return false;
        }
        double errorVariance = point.errorVariance;
        evaluate(proposed);
        double constant = point.errorVariance == errorVariance ? logConstant : model.logConstant(point.errorVariance);
        if (dice.accepts(ratio + constant - logConstant + sum(proposed.logKernels()) - sum(state.logKernels()))) {
            state = proposed;
            logConstant = constant;
            return true;
        }
        point.setShared(state.shared());
        return false;
    }

    private void evaluate(State draw) {
        point.setShared(draw.shared());
        for (int region = 0; region < model.size(); region++) {
            point.setLogits(draw.exponents()[region], draw.initials()[region]);
            draw.logKernels()[region] = model.regions().get(region).logKernel(point);
        }
    }

    private static double logPrior(double[] shared) {
        double sum = 0;
        for (int i = 0; i < shared.length; i++) {
            sum += PARAMETERS.get(i).logPrior(shared[i]);
        }
        return sum;
    }

    private static double sum(double[] values) {
        double sum = 0;
        for (double value : values) {
            sum += value;
        }
        return sum;
    }
}
