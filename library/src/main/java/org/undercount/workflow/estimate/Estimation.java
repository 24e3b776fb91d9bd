package org.undercount.workflow.estimate;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiConsumer;
import org.undercount.core.Finding;
import org.undercount.core.InputException;
import org.undercount.core.method.Fit;
import org.undercount.core.method.Levels;
import org.undercount.core.method.Measure;
import org.undercount.core.method.Method;
import org.undercount.core.method.RegionEstimates;
import org.undercount.core.method.Study;
import org.undercount.core.method.Trend;
import org.undercount.core.report.Block;
import org.undercount.core.report.Explorer;
import org.undercount.core.report.Notes;
import org.undercount.core.report.Section;
import org.undercount.workflow.CommonOptions;
import org.undercount.workflow.MethodChoice;
import org.undercount.workflow.Run;
import org.undercount.workflow.input.Inputs;

/** Runs the chosen methods, and streams each region's estimates to the tables and the report. */
public final class Estimation {
    private final Run run;
    private final Study study;

    private final List<MethodResult> results = new ArrayList<>();
    private final Notes methodNotes = new Notes();

    private Estimation(Run run) {
        this.run = run;
        study = Inputs.study(run);
    }

    /** {@code references} are further curves for the report, by region, such as a simulation's truth. */
    public static void run(Run run, Map<String, List<Explorer.Curve>> references) {
        new Estimation(run).estimate(references);
    }

    private void estimate(Map<String, List<Explorer.Curve>> references) {

        List<Method> methods = MethodChoice.of(study, MethodChoice.suited(study));
        if (run.options().has(CommonOptions.SURVEYS) && methods.stream().noneMatch(Method::usesSurveys)) {
            methodNotes.caution("This method does not learn from surveys. They are only drawn in the report.");
        }
        Curves curves = new Curves(
                study,
                methods.stream().flatMap(method -> measures(method).stream()).toList(),
                methods.size() > 1);
        Disagreement disagreement = new Disagreement(study);
        List<String> refusals = new ArrayList<>();
        try (EstimateTables tables = new EstimateTables(run, run.options().isSet(EstimateWorkflow.HUBVERSE), study)) {
            for (Method method : methods) {
                try {
                    results.add(estimate(method, tables.levels(), (estimates, newest) -> {
                        tables.write(method.name(), estimates);
                        curves.add(method.name(), estimates, newest);
                        if (methods.size() > 1) {
                            disagreement.add(method.name(), estimates);
                        }
                    }));
                } catch (InputException refusal) {
                    if (methods.size() == 1) {
                        throw refusal;
                    }
                    refusals.add(method.name() + " could not run: " + refusal.getMessage());
                    methodNotes.find(Finding.general(
                            Finding.Kind.METHOD_SKIPPED, refusals.get(refusals.size() - 1), "the other methods ran"));
                }
            }
        }
        if (results.isEmpty()) {
            throw new InputException(String.join("\n", refusals));
        }
        Notes notes = run.notes();
        Answers.give(results, notes);
        notes.write("latest.csv", LatestTable.file(results));
        notes.show(Section.of("Where and when", curves.explorer(results, notes.findings(), references)));
        LatestTable.trendMap(results.get(0)).ifPresent(map -> notes.show(Section.of("Rising or falling", map)));
        if (results.size() > 1) {
            disagreement.describe(results, notes);
        }
        notes.show(new Section(
                "Newest values",
                results.stream().<Block>map(LatestTable::ranking).toList()));
        refusals.forEach(notes::caution);
        notes.addAll(methodNotes);
    }

    /** The sink also gets the newest date that the method can reach. */
    private MethodResult estimate(Method method, Levels levels, BiConsumer<RegionEstimates, LocalDate> sink) {
        List<Measure> measures = measures(method);
        if (measures.isEmpty()) {
            throw new InputException(method.name() + " has none of the measures in --measure. It has "
                    + String.join(
                            ", ", method.measures().stream().map(Measure::key).toList()) + ".");
        }
        Fit fit = method.fit(MethodChoice.studyFor(method, study));
        Trend trend = fit.trend();
        LocalDate reach = study.dataEnd().minusDays(trend.lag());
        LocalDate newest = reach.isBefore(study.lastDate()) ? reach : study.lastDate();
        List<Latest> latest = new ArrayList<>();
        List<Finding> findings = new ArrayList<>();
        fit.estimate(measures, levels, estimates -> {
            sink.accept(estimates, newest);
            latest.add(Latest.of(
                    estimates, measures, trend, study.find(estimates.region().id())));
            findings.addAll(estimates.findings());
        });
        if (latest.stream().allMatch(region -> region.values().isEmpty())) {
            throw new InputException(method.name() + " has no estimate for any region"
                    + findings.stream()
                            .findFirst()
                            .map(first -> ". " + first.region() + ": " + first.detail())
                            .orElse("")
                    + ". Its newest possible date here is " + reach
                    + ". Give more days of data, a shorter --window, or wider --from and --to.");
        }
        methodNotes.addAll(fit.notes());
        methodNotes.find(findings);
        return new MethodResult(
                method.name(), measures, trend.measure(), latest, fit.notes().trusted(), fit.boundsAreScenarios());
    }

    private List<Measure> measures(Method method) {
        Optional<List<String>> chosen = run.options().get(EstimateWorkflow.MEASURE);
        return method.measures().stream()
                .filter(measure ->
                        chosen.map(keys -> keys.contains(measure.key())).orElse(true))
                .toList();
    }
}
