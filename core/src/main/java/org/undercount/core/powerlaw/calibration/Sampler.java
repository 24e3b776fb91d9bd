package org.undercount.core.powerlaw.calibration;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.Stream;
import org.undercount.core.RandomStreams;
import org.undercount.core.method.Study;
import org.undercount.core.sampling.Dice;
import org.undercount.core.sampling.FittedProposal;

/**
 * Runs the chains. They start far apart, and after each round of warm-up pool their draws to fit the sketch and the
 * proposal. Nothing adapts while draws are kept, so the chains are then independent.
 */
final class Sampler {
    /** Draws in each round of warm-up, over all chains. */
    private static final int[] ROUNDS = {100, 200, 1000};

    private static final int WARM_UP_THINNING = 2;
    private static final int LEAST_ROUND = 25;
    private static final int TUNING_SWEEPS = 50;
    private static final int PROGRESS_EVERY = 20;

    private final Hierarchy model;
    private final Study study;
    private final List<Walker> walkers = new ArrayList<>();
    private final List<PlainMoves> plain = new ArrayList<>();
    private final List<GuidedMoves> guided = new ArrayList<>();
    /** Plain sweeps for each guided one. Few surveys leave a posterior too wide for any sketch, and make plain sweeps cheap. */
    private final double plainShare;

    Sampler(Hierarchy model, int chains, Study study) {
        this.model = model;
        this.study = study;
        for (int chain = 0; chain < chains; chain++) {
            walkers.add(new Walker(model, new Dice(RandomStreams.of(study.seed(), "calibration-chain", chain))));
            plain.add(new PlainMoves(walkers.get(chain)));
        }
        plainShare = Math.max(0.1, Math.min(3, 50.0 / model.surveys()));
    }

    void warmUp() {
        Dice dice = new Dice(RandomStreams.of(study.seed(), "calibration-start", ""));
        adapt(Stream.generate(() -> Parameter.scattered(dice))
                .limit(LEAST_ROUND)
                .toArray(double[][]::new));
        for (int round : ROUNDS) {
            int draws = Math.max(LEAST_ROUND, round / walkers.size());
            List<List<State>> chains = run("Warming up", draws, WARM_UP_THINNING, true);
            adapt(sharedOf(chains.stream()
                    .map(chain -> chain.subList(draws / 3, draws))
                    .toList()));
        }
        run("Warming up", TUNING_SWEEPS, 1, true);
    }

    /** Treats these draws as a further round of warm-up. */
    void learnFrom(List<List<State>> chains) {
        adapt(sharedOf(chains));
        run("Warming up", 4 * TUNING_SWEEPS, 1, true);
    }

    /** States by chain and iteration, each {@code thinning} sweeps after the last. */
    List<List<State>> sample(int draws, int thinning) {
        return run("Sampling", draws, thinning, false);
    }

    private static double[][] sharedOf(List<List<State>> chains) {
        return chains.stream().flatMap(List::stream).map(State::shared).toArray(double[][]::new);
    }

    private void adapt(double[][] draws) {
        Sketch sketch = new Sketch(model, draws, study.workers());
        int[] free = Stream.of(
                        Parameter.DAYS,
                        Parameter.INITIAL,
                        Parameter.INITIAL_SD,
                        Parameter.EXPONENT,
                        Parameter.EXPONENT_SD,
                        Parameter.ERROR)
                .filter(model.free()::contains)
                .mapToInt(parameter -> parameter.index)
                .toArray();
        guided.clear();
        walkers.forEach(walker -> guided.add(new GuidedMoves(walker, sketch, new FittedProposal(free, draws))));
    }

    private List<List<State>> run(String stage, int draws, int thinning, boolean tuning) {
        AtomicInteger done = new AtomicInteger();
        return study.workers().map(walkers.size(), chain -> {
            List<State> kept = new ArrayList<>(draws);
            for (int draw = 0; draw < draws; draw++) {
                if (draw % PROGRESS_EVERY == 0) {
                    study.progress()
                            .update(
                                    stage,
                                    Math.min(1, done.getAndAdd(PROGRESS_EVERY) / ((double) draws * walkers.size())));
                }
                for (int sweep = 0; sweep < thinning; sweep++) {
                    sweep(chain, tuning);
                }
                kept.add(walkers.get(chain).state().copy());
            }
            return kept;
        });
    }

    private void sweep(int chain, boolean tuning) {
        double share = tuning ? Math.max(0.5, plainShare) : plainShare;
        for (int left = (int) (share + walkers.get(chain).dice.uniform()); left > 0; left--) {
            plain.get(chain).sweep();
        }
        guided.get(chain).sweep(tuning);
    }
}
