package org.undercount.workflow.validate;

import java.time.LocalDate;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.undercount.core.InputException;
import org.undercount.core.Words;
import org.undercount.core.data.Series;
import org.undercount.core.method.Measure;
import org.undercount.core.method.Method;
import org.undercount.core.method.Study;
import org.undercount.core.option.Option;
import org.undercount.core.scoring.Contest;
import org.undercount.core.scoring.ModelComparison;
import org.undercount.io.read.EstimatesFile;
import org.undercount.workflow.Run;
import org.undercount.workflow.input.Inputs;

/** The comparison with another model's results. */
final class OtherModel {
    static final Option<String> AGAINST =
            Option.file("against", "FILE", "Another model's results to compare with, laid out as estimates.csv.");
    static final Option<String> MEASURE = Option.choice(
            "measure",
            ModelComparison.MEASURES.stream().map(Measure::key).toList(),
            "What --against compares (default: prevalence, or else the first measure that both sides have).");

    private OtherModel() {}

    static Contest compare(Run run, Study study, List<Method> methods) {
        String file = run.options().get(AGAINST).orElseThrow();
        Map<Measure, Map<String, Map<LocalDate, Double>>> medians = read(run, file, study);
        List<Measure> common = ModelComparison.MEASURES.stream()
                .filter(medians::containsKey)
                .filter(measure ->
                        methods.stream().anyMatch(method -> method.measures().contains(measure)))
                .toList();
        Optional<Measure> asked = run.options().get(MEASURE).flatMap(Measure::withKey);
        Measure measure = common.stream()
                .filter(one -> asked.orElse(one) == one)
                .findFirst()
                .orElseThrow(() -> new InputException(file + " and the method do not both have "
                        + asked.map(Measure::key).orElse("any measure") + " for these regions. "
                        + (common.isEmpty()
                                ? "Check the file's measure and region columns, or choose another --method."
                                : "Give --measure "
                                        + String.join(
                                                " or ",
                                                common.stream()
                                                        .map(Measure::key)
                                                        .toList()) + ".")));
        Map<Boolean, List<Method>> able = methods.stream()
                .collect(Collectors.partitioningBy(method -> method.measures().contains(measure)));
        able.getOrDefault(false, List.of())
                .forEach(method -> run.notes()
                        .caution(method.name() + " does not estimate " + measure.key() + ", so it was not scored."));
        run.notes()
                .read("Compared " + measure.key() + " with " + file + ", on the days when both medians are above 0.");
        return ModelComparison.of(
                study,
                able.getOrDefault(true, List.of()),
                measure,
                medians.getOrDefault(measure, Map.of()),
                run.notes());
    }

    private static Map<Measure, Map<String, Map<LocalDate, Double>>> read(Run run, String file, Study study) {
        Map<Measure, Map<String, Map<LocalDate, Double>>> medians = new EnumMap<>(Measure.class);
        List<EstimatesFile.Estimate> estimates = Inputs.estimates(
                run, file, study.series().stream().map(Series::region).toList());
        List<String> models = estimates.stream()
                .map(EstimatesFile.Estimate::method)
                .distinct()
                .toList();
        if (models.size() > 1) {
            throw new InputException(file + " has results of " + Words.list(models, 5)
                    + ". Keep the rows of one method, and run validate once for each.");
        }
        for (EstimatesFile.Estimate estimate : estimates) {
            medians.computeIfAbsent(estimate.measure(), measure -> new TreeMap<>())
                    .computeIfAbsent(estimate.region(), region -> new TreeMap<>())
                    .put(estimate.date(), estimate.value().median());
        }
        return medians;
    }
}
