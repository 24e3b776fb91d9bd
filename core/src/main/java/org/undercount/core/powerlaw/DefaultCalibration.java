package org.undercount.core.powerlaw;

import java.util.LinkedHashMap;
import java.util.Map;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.apache.commons.rng.UniformRandomProvider;
import org.undercount.core.RandomStreams;
import org.undercount.core.draws.NormalScores;
import org.undercount.core.method.Calibration;

/** The calibration for data without surveys: a normal summary of the posterior for COVID-19 in the US states in 2020. */
public final class DefaultCalibration {
    private static final int DRAWS = 512;

    private DefaultCalibration() {}

    public static Calibration of(long seed) {
        NormalScores scores = new NormalScores(DRAWS);
        UniformRandomProvider random = RandomStreams.of(seed, "default-calibration", "");
        double[] ridge = scores.shuffled(random);
        double[] across = scores.shuffled(random);
        double[] spread = scores.shuffled(random);
        double correlation = -0.958;
        Map<String, double[]> draws = new LinkedHashMap<>();
        draws.put("exponent", each(d -> Logit.inverse(0.198 + 0.227 * ridge[d])));
        draws.put("exponent_sd", each(d -> Math.exp(-1.586 + 0.240 * spread[d])));
        draws.put(
                "infectious_days",
                each(d -> Math.min(
                        PowerLawSettings.LONGEST_INFECTIOUS_DAYS,
                        Math.exp(2.353
                                + 0.315
                                        * (correlation * ridge[d]
                                                + Math.sqrt(1 - correlation * correlation) * across[d])))));
        draws.put("initial_seroprevalence", each(d -> 0));
        draws.put("survey_error", each(d -> 0.268));
        return new Calibration("power-law", Map.of(), draws, Map.of(), Map.of());
    }

    private static double[] each(IntToDoubleFunction value) {
        return IntStream.range(0, DRAWS).mapToDouble(value).toArray();
    }
}
