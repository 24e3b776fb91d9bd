package org.undercount.core.outbreak;

import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.DoubleConsumer;
import org.undercount.core.RandomStreams;
import org.undercount.core.Workers;

/** Simulates many outbreaks, and sets the exact solution beside them. */
public record Simulation(EpidemicRule rule, int runs, long seed) {
    /** Each batch has a random stream of its own, so it does not matter which thread takes it. */
    private static final int BATCH = 10_000;

    /** {@code done} hears the finished share from any thread, and may throw to cancel. */
    public RiskCurve curve(Scenario scenario, Workers workers, DoubleConsumer done) {
        return tally(scenario, workers, done).curve(scenario, ExactRisk.curve(scenario, RiskCurve.MOST_REPORTED));
    }

    Tally tally(Scenario scenario, Workers workers, DoubleConsumer done) {
        Chances chances = new Chances(scenario);
        int batches = (runs + BATCH - 1) / BATCH;
        long[] seeds =
                RandomStreams.of(seed, "outbreak", "batches").longs(batches).toArray();
        AtomicInteger next = new AtomicInteger();
        List<Tally> tallies = workers.map(Math.min(workers.threads(), batches), worker -> {
            Tally tally = new Tally();
            int batch;
            while ((batch = next.getAndIncrement()) < batches) {
                if (Thread.currentThread().isInterrupted()) {
                    throw new CancellationException("interrupted");
                }
                done.accept((double) batch / batches);
                Outbreak outbreak = new Outbreak(scenario, rule, chances, seeds[batch], tally);
                for (int left = Math.min(BATCH, runs - batch * BATCH); left > 0; left--) {
                    outbreak.run();
                }
            }
            return tally;
        });
        Tally all = tallies.get(0);
        tallies.subList(1, tallies.size()).forEach(all::addAll);
        return all;
    }
}
