package org.undercount.core.tracking;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.DoubleUnaryOperator;
import org.undercount.core.Interval;
import org.undercount.core.RandomStreams;
import org.undercount.core.data.Survey;
import org.undercount.core.report.Table;
import org.undercount.core.report.Unit;

/** The shared coefficients on the scales that people read, and the learnt SDs. */
final class Parameters {
    private static final int CHAINS = 4;
    private static final int ITERATIONS = 1000;

    private Parameters() {}

    /** A coefficient, and the increasing or decreasing map from it to the figure that is shown. */
    private record Parameter(String key, String meaning, Effect effect, int place, DoubleUnaryOperator scale) {
        double value(Posterior posterior, double departure) {
            return scale.applyAsDouble(effect.mean + posterior.mode()[at(posterior)] + departure);
        }

        int at(Posterior posterior) {
            return posterior.layout().at(effect) + place;
        }
    }

    /** Independent draws, laid out as chains so that the usual tools read them. */
    static Map<String, double[][]> draws(Posterior posterior, long seed) {
        // Draws come in mirrored pairs, and only one of each pair is kept.
        double[][] departures = new Normals(RandomStreams.of(seed, "tracking parameters", ""), 2 * CHAINS * ITERATIONS)
                .correlated(posterior.covariance());
        Map<String, double[][]> draws = new LinkedHashMap<>();
        for (Parameter parameter : of(posterior)) {
            double[][] chains = new double[CHAINS][ITERATIONS];
            for (int d = 0; d < CHAINS * ITERATIONS; d++) {
                chains[d / ITERATIONS][d % ITERATIONS] =
                        parameter.value(posterior, departures[parameter.at(posterior)][2 * d]);
            }
            draws.put(parameter.key(), chains);
        }
        return draws;
    }

    static Map<String, Double> spreads(Posterior posterior) {
        Map<String, Double> spreads = new LinkedHashMap<>();
        Effect.ALL.stream()
                .filter(Effect::hasLearntSd)
                .forEach(effect ->
                        spreads.put(effect.key() + "_sd", posterior.spreads().of(effect)));
        spreads.put("survey_error", posterior.spreads().surveyError());
        return spreads;
    }

    static Table table(Posterior posterior) {
        Table table = Table.of(
                new Table.Column("variable", "Parameter", Unit.TEXT),
                new Table.Column("meaning", "Meaning", Unit.TEXT),
                new Table.Column("median", "Median", Unit.NUMBER),
                new Table.Column("lower", "Lower", Unit.NUMBER),
                new Table.Column("upper", "Upper", Unit.NUMBER));
        for (Parameter parameter : of(posterior)) {
            int at = parameter.at(posterior);
            double reach = Interval.Z95 * Math.sqrt(posterior.covariance()[at][at]);
            double one = parameter.value(posterior, -reach);
            double other = parameter.value(posterior, reach);
            table.add(
                    parameter.key(),
                    parameter.meaning(),
                    parameter.value(posterior, 0),
                    Math.min(one, other),
                    Math.max(one, other));
        }
        return table;
    }

    private static List<Parameter> of(Posterior posterior) {
        DoubleUnaryOperator same = DoubleUnaryOperator.identity();
        List<Parameter> all = new ArrayList<>(List.of(
                new Parameter(
                        "infections_per_positive",
                        "Infections for each positive, at 2 tests per 1,000 people a day and 7% positivity, before drift",
                        Effect.LEVEL,
                        0,
                        Math::exp),
                new Parameter(
                        "exponent",
                        "How fast infections per positive fall as testing widens",
                        Effect.EXPONENT,
                        0,
                        same),
                new Parameter("positivity_slope", "How fast they rise with positivity", Effect.POSITIVITY, 0, same)));
        if (posterior.saw(Survey.Kind.PCR)) {
            all.add(new Parameter(
                    "swab_lead_days", "Days that a swab is positive before the report", Effect.SWAB_LEAD, 0, same));
            all.add(new Parameter(
                    "swab_days", "Days over which most positive swabs fade", Effect.SWAB_DAYS, 0, Math::exp));
            all.add(new Parameter(
                    "swab_tail", "Weight of swabs that stay positive for weeks", Effect.SWAB_TAIL, 0, Math::exp));
        }
        List<String> assays = posterior.layout().assays();
        for (int place = 0; place < assays.size(); place++) {
            String assay = assays.get(place);
            all.add(new Parameter(
                    "assay_factor[" + assay + "]",
                    "What this assay finds, relative to the model's own level",
                    Effect.ASSAY,
                    place,
                    Math::exp));
            if (assay.startsWith("antibody")) {
                all.add(new Parameter(
                        "antibody_half_life_days[" + assay + "]",
                        "Days until this assay misses half of past infections, in a typical region",
                        Effect.WANING,
                        place,
                        logit -> Math.log(2) / Course.waningRate(logit)));
            }
        }
        return all;
    }
}
