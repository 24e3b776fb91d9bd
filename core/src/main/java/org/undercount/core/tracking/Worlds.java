package org.undercount.core.tracking;

import java.time.LocalDate;
import java.util.Arrays;
import java.util.Collection;
import java.util.Map;
import java.util.TreeMap;
import org.undercount.core.Interval;
import org.undercount.core.RandomStreams;
import org.undercount.core.draws.Quantiles;

/**
 * Draws of the coefficients over all the days of the data. Past the surveys each path runs on under its prior, which is
 * why intervals widen as the last survey ages. Draw d has the same shared coefficients in every region.
 */
final class Worlds {
    static final int DRAWS = 1000;

    final Posterior posterior;
    private final int firstDay;
    private final int lastDay;
    private final Layout layout;
    private final long seed;
    private final double[][] fittedShared;
    private final double[][] shared;

    Worlds(Posterior posterior, Collection<Signal> signals, long seed) {
        this.posterior = posterior;
        firstDay = signals.stream().mapToInt(signal -> signal.first).min().orElseThrow();
        lastDay = signals.stream().mapToInt(Signal::last).max().orElseThrow();
        this.seed = seed;
        layout = posterior.layout().covering(firstDay, lastDay + SwabKernel.LONGEST_LEAD);
        fittedShared = normals("shared", "").correlated(posterior.covariance());
        shared = continued(fittedShared, false, "");
    }

    /**
     * One region's epidemic at the mode, and the draws around it.
     *
     * @param departures from the mode, by coefficient and then draw
     */
    @SuppressWarnings("ArrayRecordComponent")
    record Local(Course course, double[][] departures) {
        /** Draws of the departure of a quantity that has this gradient. */
        double[] along(double[] gradient) {
            return Matrices.times(gradient, departures);
        }

        double[] of(Effect effect, int place) {
            return departures[course.layout.at(effect) + place];
        }
    }

    Normals normals(String purpose, String key) {
        return new Normals(RandomStreams.of(seed, "tracking " + purpose, key), DRAWS);
    }

    Course course(Signal signal) {
        return new Course(
                layout,
                signal,
                posterior.start(),
                mode(posterior.local(signal.region()).mode()));
    }

    /** Infections per positive at the reference rates, on the knots that lie within the data. */
    Map<LocalDate, Interval> sharedDrift() {
        double[] mode = mode(new double[posterior.layout().regional()]);
        int level = layout.at(Effect.LEVEL);
        Knots knots = layout.knots(Effect.DRIFT);
        Map<LocalDate, Interval> factors = new TreeMap<>();
        for (int knot = 0; knot < knots.count(); knot++) {
            int day = knots.first() + knot * knots.step();
            int at = layout.at(Effect.DRIFT) + knot;
            if (day >= firstDay && day <= lastDay) {
                double[] draws = new double[DRAWS];
                Arrays.setAll(
                        draws,
                        d -> Math.exp(Effect.LEVEL.mean + mode[level] + mode[at] + shared[level][d] + shared[at][d]));
                factors.put(LocalDate.ofEpochDay(day), Quantiles.interval(draws));
            }
        }
        return factors;
    }

    /** The mode in the wider layout, where each path fades towards 0 beyond its fitted knots. */
    private double[] mode(double[] regional) {
        double[] fitted = Matrices.joined(posterior.mode(), regional);
        double[] mode = new double[layout.size()];
        for (Effect effect : Effect.ALL) {
            int before = knotsBefore(effect);
            int last = posterior.layout().size(effect) - 1;
            for (int i = 0; i < layout.size(effect); i++) {
                int nearest = Math.max(0, Math.min(last, i - before));
                mode[layout.at(effect) + i] = fitted[posterior.layout().at(effect) + nearest]
                        * StrictMath.pow(layout.correlation(effect), Math.abs(i - before - nearest));
            }
        }
        return mode;
    }

    Local local(Signal signal) {
        Posterior.Local local = posterior.local(signal.region());
        double[][] own = normals("region", signal.region()).correlated(local.conditional());
        for (int i = 0; i < own.length; i++) {
            Matrices.add(own[i], -1, Matrices.times(local.coupling()[i], fittedShared));
        }
        double[][] all = continued(own, true, signal.region());
        System.arraycopy(shared, 0, all, 0, layout.shared());
        return new Local(course(signal), all);
    }

    /** Moves the shared or the regional draws to their places in the wider layout, and fills the knots that it adds. */
    private double[][] continued(double[][] fitted, boolean regional, String region) {
        Layout narrow = posterior.layout();
        double[][] all = new double[layout.size()][];
        for (Effect effect : Effect.ALL) {
            if (effect.isRegional() == regional) {
                int first = layout.at(effect) + knotsBefore(effect);
                System.arraycopy(
                        fitted, narrow.at(effect) - (regional ? narrow.shared() : 0), all, first, narrow.size(effect));
                Normals earlier = normals("earlier " + effect.key(), region);
                for (int i = first - 1; i >= layout.at(effect); i--) {
                    all[i] = neighbour(effect, all[i + 1], earlier);
                }
                Normals later = normals("later " + effect.key(), region);
                for (int i = first + narrow.size(effect); i < layout.at(effect) + layout.size(effect); i++) {
                    all[i] = neighbour(effect, all[i - 1], later);
                }
            }
        }
        return all;
    }

    private double[] neighbour(Effect path, double[] knot, Normals normals) {
        double[] next = new double[DRAWS];
        Matrices.add(next, layout.correlation(path), knot);
        Matrices.add(next, new Prior(layout, posterior.spreads()).innovation(path), normals.next());
        return next;
    }

    private int knotsBefore(Effect effect) {
        return effect.shape == Effect.Shape.PATH
                ? (posterior.layout().knots(effect).first()
                                - layout.knots(effect).first())
                        / layout.knots(effect).step()
                : 0;
    }
}
