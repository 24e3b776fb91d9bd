package org.undercount.core.powerlaw;

import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import org.undercount.core.InputException;
import org.undercount.core.RandomStreams;
import org.undercount.core.draws.Quantiles;
import org.undercount.core.method.Calibration;

/**
 * Joint draws of the parameters for any region, from a calibration and the options that fix them. A region takes its own
 * draws, such as {@code exponent[NY]}, where there are any; otherwise it draws from the population's {@code exponent} and
 * {@code exponent_sd}; and without the latter all regions share the former.
 */
public final class Posterior {
    private final Map<String, double[]> draws;
    private final long seed;
    private final int size;
    private final Function<String, double[]> exponent;
    private final Function<String, double[]> infectiousDays;
    private final Function<String, double[]> initialSeroprevalence;

    public Posterior(Calibration calibration, PowerLawSettings settings, long seed) {
        draws = byInfectiousDays(calibration.draws());
        this.seed = seed;
        size = surveyError().length;
        exponent = parameter("exponent", settings.exponent());
        infectiousDays = parameter("infectious_days", settings.infectiousDays());
        initialSeroprevalence = parameter("initial_seroprevalence", settings.initialSeroprevalence());
    }

    public int size() {
        return size;
    }

    public RegionDraws of(String region) {
        return new RegionDraws(
                exponent.apply(region), infectiousDays.apply(region), initialSeroprevalence.apply(region));
    }

    /** The standard deviation of a survey's log, beyond its sampling noise. */
    public double[] surveyError() {
        return draws("survey_error");
    }

    /** The same joint draws with T rising, which lets a trajectory treat long runs of them alike. */
    private static Map<String, double[]> byInfectiousDays(Map<String, double[]> draws) {
        double[] days = draws.get("infectious_days");
        if (days == null) {
            return draws;
        }
        int[] order = Quantiles.order(days);
        Map<String, double[]> sorted = new HashMap<>();
        draws.forEach((name, values) -> sorted.put(
                name, Arrays.stream(order).mapToDouble(d -> values[d]).toArray()));
        return sorted;
    }

    private Function<String, double[]> parameter(String name, Optional<Double> fixed) {
        if (fixed.isPresent()) {
            double[] constant = new double[size];
            Arrays.fill(constant, fixed.get());
            return region -> constant;
        }
        double[] shared = draws(name);
        double[] spread = draws.get(name + "_sd");
        if (spread == null) {
            return region -> draws.getOrDefault(name + "[" + region + "]", shared);
        }
        PopulationDistribution population =
                new PopulationDistribution(Arrays.stream(shared).map(Logit::of).toArray(), spread);
        return region -> {
            double[] own = draws.get(name + "[" + region + "]");
            return own != null ? own : population.draw(RandomStreams.of(seed, name, region));
        };
    }

    private double[] draws(String name) {
        double[] values = draws.get(name);
        if (values == null) {
            throw new InputException(
                    "The calibration has no draws of " + name + ". It is damaged: restore it, or run calibrate again.");
        }
        return values;
    }
}
