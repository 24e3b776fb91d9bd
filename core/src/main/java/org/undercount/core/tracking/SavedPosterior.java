package org.undercount.core.tracking;

import java.util.Arrays;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.undercount.core.InputException;
import org.undercount.core.method.Calibration;

/** A posterior as the named arrays of a calibration. Users keep these, so the names and their order are fixed. */
final class SavedPosterior {
    private static final double MODEL_VERSION = 1;
    private static final String FIXED_START = "initial_seroprevalence";

    private final Map<String, double[]> state;

    private SavedPosterior(Map<String, double[]> state) {
        this.state = state;
    }

    static Map<String, double[]> write(Posterior posterior) {
        Map<String, double[]> state = new TreeMap<>();
        Layout layout = posterior.layout();
        state.put("model", new double[] {MODEL_VERSION});
        writeNames(state, "assay", layout.assays());
        writeNames(state, "source", layout.sources());
        writeNames(state, "region", List.copyOf(posterior.regions().keySet()));
        for (Effect effect : Effect.ALL) {
            if (effect.shape == Effect.Shape.PATH) {
                Knots knots = layout.knots(effect);
                state.put(named("knots", effect.key()), new double[] {knots.first(), knots.step(), knots.count()});
            }
            if (effect.hasLearntSd()) {
                state.put(
                        named("sd", effect.key()),
                        new double[] {posterior.spreads().of(effect)});
            }
        }
        state.put("survey_error", new double[] {posterior.spreads().surveyError()});
        state.put("clustering", new double[] {posterior.spreads().clustering()});
        state.put("last_survey", new double[] {posterior.lastSurvey()});
        posterior.start().fixed().ifPresent(share -> state.put(FIXED_START, new double[] {share}));
        state.put("mode", posterior.mode());
        state.put("covariance", flat(posterior.covariance()));
        posterior.regions().forEach((id, local) -> {
            state.put(named("mode", id), local.mode());
            state.put(named("covariance", id), flat(local.conditional()));
            state.put(named("coupling", id), flat(local.coupling()));
            state.put(named("antibody_assay", id), new double[] {local.antibodyAssay()});
        });
        return state;
    }

    static Posterior read(Calibration calibration) {
        return new SavedPosterior(calibration.state()).posterior();
    }

    private Posterior posterior() {
        if (number("model") != MODEL_VERSION) {
            throw new InputException(
                    "The calibration is for a newer tracking model. Update undercount, or run calibrate again.");
        }
        Map<Effect, Knots> paths = new EnumMap<>(Effect.class);
        Map<Effect, Double> sds = new EnumMap<>(Effect.class);
        for (Effect effect : Effect.ALL) {
            if (effect.shape == Effect.Shape.PATH) {
                double[] knots = array(named("knots", effect.key()), 3);
                paths.put(effect, new Knots((int) knots[0], (int) knots[1], (int) knots[2]));
            }
            if (effect.hasLearntSd()) {
                sds.put(effect, number(named("sd", effect.key())));
            }
        }
        Layout layout = new Layout(names("assay"), names("source"), paths);
        int shared = layout.shared();
        int own = layout.regional();
        Map<String, Posterior.Local> locals = new TreeMap<>();
        for (String id : names("region")) {
            locals.put(
                    id,
                    new Posterior.Local(
                            array(named("mode", id), own),
                            matrix(named("covariance", id), own, own),
                            matrix(named("coupling", id), own, shared),
                            (int) number(named("antibody_assay", id))));
        }
        return new Posterior(
                layout,
                new Spreads(sds, number("survey_error"), number("clustering")),
                new Start(state.containsKey(FIXED_START) ? Optional.of(number(FIXED_START)) : Optional.empty()),
                array("mode", shared),
                matrix("covariance", shared, shared),
                locals,
                (int) number("last_survey"));
    }

    private static void writeNames(Map<String, double[]> state, String list, List<String> names) {
        for (int place = 0; place < names.size(); place++) {
            state.put(named(list, names.get(place)), new double[] {place});
        }
    }

    private List<String> names(String list) {
        return state.keySet().stream()
                .filter(key -> key.startsWith(list + "["))
                .sorted(Comparator.comparingDouble(this::number))
                .map(key -> key.substring(list.length() + 1, key.length() - 1))
                .toList();
    }

    private static String named(String variable, String name) {
        return variable + "[" + name + "]";
    }

    private static double[] flat(double[][] matrix) {
        return Stream.of(matrix).flatMapToDouble(DoubleStream::of).toArray();
    }

    private double[][] matrix(String key, int rows, int columns) {
        double[] flat = array(key, rows * columns);
        return IntStream.range(0, rows)
                .mapToObj(row -> Arrays.copyOfRange(flat, row * columns, (row + 1) * columns))
                .toArray(double[][]::new);
    }

    private double number(String key) {
        return array(key, 1)[0];
    }

    private double[] array(String key, int length) {
        double[] values = array(key);
        if (values.length != length) {
            throw damaged(key);
        }
        return values;
    }

    private double[] array(String key) {
        double[] values = state.get(key);
        if (values == null || values.length == 0 || !DoubleStream.of(values).allMatch(Double::isFinite)) {
            throw damaged(key);
        }
        return values;
    }

    private static InputException damaged(String key) {
        return new InputException(
                "The tracking calibration has no usable '" + key + "'. Run calibrate --method tracking again.");
    }
}
