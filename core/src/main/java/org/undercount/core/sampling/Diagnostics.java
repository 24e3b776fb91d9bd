package org.undercount.core.sampling;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.undercount.core.Workers;
import org.undercount.core.report.Table;

/** Every variable's summary, and whether the chains can be trusted, by the rules of Vehtari and others (2021). */
public record Diagnostics(Map<String, Summary> variables) {
    public static final String FILE_NAME = "parameters.csv";
    public static final double RHAT_LIMIT = 1.01;
    public static final int LEAST_ESS = 400;
    public static final String PAPER =
            "Vehtari, Gelman, Simpson, Carpenter and Bürkner (2021), Rank-normalization, folding, and localization:"
                    + " an improved R-hat for assessing convergence of MCMC, Bayesian Analysis.";

    /** The draws are by variable, chain and iteration, and all of one shape. The variables keep their order. */
    public static Diagnostics of(Map<String, double[][]> draws, Workers workers) {
        List<String> names = List.copyOf(draws.keySet());
        List<double[][]> values = List.copyOf(draws.values());
        Map<String, Summary> variables = new LinkedHashMap<>();
        if (!names.isEmpty()) {
            Summariser summariser = new Summariser(values.get(0).length, values.get(0)[0].length);
            workers.stream(
                    names.size(),
                    i -> summariser.of(values.get(i)),
                    summary -> variables.put(names.get(variables.size()), summary));
        }
        return new Diagnostics(variables);
    }

    /** NaN if any variable has none, as with a chain that never moved. So too for the least sizes. */
    public double worstRhat() {
        return variables.values().stream().mapToDouble(Summary::rhat).max().orElse(Double.NaN);
    }

    public double leastBulkEss() {
        return variables.values().stream().mapToDouble(Summary::bulkEss).min().orElse(Double.NaN);
    }

    public double leastTailEss() {
        return variables.values().stream().mapToDouble(Summary::tailEss).min().orElse(Double.NaN);
    }

    public double leastEss() {
        return Math.min(leastBulkEss(), leastTailEss());
    }

    /** The variables whose R-hat or effective sample size falls short. */
    public List<String> failing() {
        return variables.entrySet().stream()
                .filter(one -> !(one.getValue().rhat() < RHAT_LIMIT
                        && Math.min(one.getValue().bulkEss(), one.getValue().tailEss()) >= LEAST_ESS))
                .map(Map.Entry::getKey)
                .toList();
    }

    /** The rows of {@code parameters.csv}. */
    public Table table() {
        Table table =
                Table.withHeader("variable", "median", "lower", "upper", "mean", "sd", "rhat", "ess_bulk", "ess_tail");
        variables.forEach((name, one) -> table.add(
                name,
                one.interval().median(),
                one.interval().lower(),
                one.interval().upper(),
                one.mean(),
                one.sd(),
                one.rhat(),
                one.bulkEss(),
                one.tailEss()));
        return table;
    }
}
