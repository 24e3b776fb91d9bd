package org.undercount.core.powerlaw.calibration;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.ToDoubleFunction;
import org.undercount.core.Workers;
import org.undercount.core.powerlaw.Logit;

/** Turns the sampler's states into the named variables that users see. Fixed parameters are not among them. */
final class Variables {
    private Variables() {}

    /** By variable, chain and iteration. */
    static Map<String, double[][]> of(Hierarchy model, List<List<State>> chains, Workers workers) {
        Map<String, ToDoubleFunction<State>> readers = new LinkedHashMap<>();
        for (Parameter parameter : Parameter.values()) {
            if (parameter.isFree(model.settings())) {
                readers.put(parameter.key, state -> parameter.shown(parameter.in(state.shared())));
            }
        }
        for (Parameter parameter : List.of(Parameter.EXPONENT, Parameter.INITIAL)) {
            for (int i = 0; parameter.isFree(model.settings()) && i < model.size(); i++) {
                int region = i;
                readers.put(
                        parameter.key(model.regions().get(region).id()),
                        state -> Logit.inverse(state.logits(parameter)[region]));
            }
        }
        List<String> names = List.copyOf(readers.keySet());
        List<ToDoubleFunction<State>> inOrder = List.copyOf(readers.values());
        Map<String, double[][]> variables = new LinkedHashMap<>();
        workers.stream(
                names.size(),
                i -> column(chains, inOrder.get(i)),
                column -> variables.put(names.get(variables.size()), column));
        return variables;
    }

    private static double[][] column(List<List<State>> chains, ToDoubleFunction<State> reader) {
        double[][] column = new double[chains.size()][chains.get(0).size()];
        for (int chain = 0; chain < column.length; chain++) {
            for (int draw = 0; draw < column[chain].length; draw++) {
                column[chain][draw] = reader.applyAsDouble(chains.get(chain).get(draw));
            }
        }
        return column;
    }
}
