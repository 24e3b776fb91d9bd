package org.undercount.core.powerlaw.calibration;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.undercount.core.InputException;
import org.undercount.core.Words;
import org.undercount.core.method.Study;
import org.undercount.core.option.Option;
import org.undercount.core.sampling.Diagnostics;
import org.undercount.core.sampling.Summary;
import org.undercount.core.sampling.Waic;

/**
 * The posterior's draws, sampled until the chains agree or it is not worth the wait.
 *
 * @param chains states by chain and iteration
 * @param variables the same draws as users see them
 * @param thinning the sweeps between two draws
 */
record Sampling(
        Hierarchy model,
        List<List<State>> chains,
        Map<String, double[][]> variables,
        Diagnostics diagnostics,
        int thinning) {
    private static final long DEFAULT_CHAINS = 4;
    private static final long DEFAULT_DRAWS = 2500;
    /** Regions times draws. With many regions the default is fewer draws, to spare time and memory. */
    private static final long REGIONAL_DRAWS = 500_000;

    private static final long FEWEST_DEFAULT_DRAWS = 500;

    private static final int FIRST_THINNING = 4;
    /** At the limit of 400, R-hat passes 1.01 by chance in a third of runs. */
    private static final int AIMED_ESS = 1000;
    /** For WAIC and figures. */
    private static final int ENOUGH_DRAWS = 4000;
    /** Surveys times sweeps, counting a region as 8 surveys: a few minutes of one core. */
    private static final double MOST_WORK = 1e9;
    /** A region's draw is held as a state and as variables. */
    private static final int BYTES_PER_REGION = 5 * Double.BYTES;

    static final Option<Long> CHAINS = Option.integer(
            "chains", "N", 1, 64, "The Markov chains that calibrate the power law (default " + DEFAULT_CHAINS + ").");
    static final Option<Long> DRAWS = Option.integer(
            "draws",
            "N",
            10,
            1_000_000,
            "The draws to keep from each chain (default " + Words.count(DEFAULT_DRAWS) + ").");

    static Sampling of(Hierarchy model, Study study) {
        int chains = study.options().get(CHAINS).orElse(DEFAULT_CHAINS).intValue();
        long usual = Math.max(FEWEST_DEFAULT_DRAWS, Math.min(DEFAULT_DRAWS, REGIONAL_DRAWS / model.size()));
        int draws = study.options().get(DRAWS).orElse(usual).intValue();
        long total = (long) chains * draws;
        if (total * (model.size() + 5) * BYTES_PER_REGION
                > 0.7 * Runtime.getRuntime().maxMemory()) {
            throw new InputException(
                    Words.count(total, "draw") + " of " + Words.count(model.size(), "region")
                            + " do not fit in memory. Give fewer --draws or --chains, or allow more, as in UNDERCOUNT_JAVA_OPTS=-Xmx4g.");
        }
        Sampler sampler = new Sampler(model, chains, study);
        sampler.warmUp();
        double mostThinning = Math.min(500, MOST_WORK / (total * (model.surveys() + 8.0 * model.size() + 40)));
        int thinning = FIRST_THINNING;
        while (true) {
            Sampling attempt = attempt(model, sampler.sample(draws, thinning), thinning, study);
            // Thinning cannot make up for too few draws.
            if (attempt.meetsAim() || total < 2 * AIMED_ESS || 2 * thinning > mostThinning) {
                return attempt;
            }
            double shortfall = 2 * AIMED_ESS / attempt.diagnostics.leastEss();
            thinning = (int) Math.min(mostThinning, thinning * (shortfall < 6 ? Math.max(2, shortfall) : 6));
            sampler.learnFrom(attempt.chains);
        }
    }

    private static Sampling attempt(Hierarchy model, List<List<State>> chains, int thinning, Study study) {
        study.progress().update("Checking the chains", 0);
        Map<String, double[][]> variables = Variables.of(model, chains, study.workers());
        return new Sampling(model, chains, variables, Diagnostics.of(variables, study.workers()), thinning);
    }

    private boolean meetsAim() {
        return converged() && diagnostics.leastBulkEss() >= AIMED_ESS;
    }

    boolean converged() {
        return diagnostics.failing().isEmpty();
    }

    Summary summary(String variable) {
        return Objects.requireNonNull(diagnostics.variables().get(variable), variable);
    }

    int draws() {
        return chains.get(0).size();
    }

    /** At most this many states, evenly spaced through all chains. */
    List<State> spaced(int most) {
        long total = (long) chains.size() * draws();
        State[] states = new State[(int) Math.min(most, total)];
        for (int i = 0; i < states.length; i++) {
            long index = i * total / states.length;
            states[i] = chains.get((int) (index / draws())).get((int) (index % draws()));
        }
        return List.of(states);
    }

    /** A few thousand draws of a shared parameter's {@link Parameter#value}. */
    double[] values(Parameter parameter) {
        List<State> states = spaced(ENOUGH_DRAWS);
        double[] values = new double[states.size()];
        Arrays.setAll(values, draw -> parameter.in(states.get(draw).shared()));
        return values;
    }

    /** One term for each region, since its surveys share two parameters. */
    Waic waic(Study study) {
        List<State> states = spaced(ENOUGH_DRAWS);
        double[] errors = values(Parameter.ERROR);
        return Waic.of(study.workers()
                .map(model.size(), region -> {
                    double[] logDensities = new double[errors.length];
                    for (int draw = 0; draw < errors.length; draw++) {
                        logDensities[draw] = states.get(draw).logKernels()[region]
                                + model.regions().get(region).logConstant(errors[draw] * errors[draw]);
                    }
                    return logDensities;
                })
                .toArray(double[][]::new));
    }
}
