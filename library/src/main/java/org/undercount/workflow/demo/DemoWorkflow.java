package org.undercount.workflow.demo;

import java.io.ByteArrayOutputStream;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import org.undercount.core.data.Series;
import org.undercount.core.data.Survey;
import org.undercount.core.option.Option;
import org.undercount.core.report.Explorer;
import org.undercount.core.report.Explorer.Curve;
import org.undercount.core.report.Notes;
import org.undercount.core.report.Table;
import org.undercount.core.simulation.SimulatedCountry;
import org.undercount.io.Source;
import org.undercount.io.output.TableWriter;
import org.undercount.workflow.CommonOptions;
import org.undercount.workflow.MethodChoice;
import org.undercount.workflow.Run;
import org.undercount.workflow.Workflow;
import org.undercount.workflow.estimate.Estimation;

/** Simulates an epidemic, and then estimates it from the same files that a user would have. */
public final class DemoWorkflow implements Workflow {
    private static final String TESTS = "tests.csv";
    private static final String SURVEYS = "surveys.csv";

    @Override
    public String name() {
        return "demo";
    }

    @Override
    public String title() {
        return "A simulated epidemic, estimated from its tests";
    }

    @Override
    public String description() {
        return "Simulates a small country's epidemic, estimates it, and compares the estimate with the truth. It needs no file.";
    }

    @Override
    public List<String> examples() {
        return List.of("", "--seed 7 --method power-law");
    }

    @Override
    public List<Option<?>> options() {
        return List.of(MethodChoice.SEVERAL);
    }

    @Override
    public void run(Run run) {
        SimulatedCountry country = SimulatedCountry.of(run.seed());
        Map<String, Table> inputs = Map.of(TESTS, tests(country), SURVEYS, surveys(country));
        Run estimate = new Run(
                run.options().with(CommonOptions.DATA, TESTS).with(CommonOptions.SURVEYS, SURVEYS),
                name -> {
                    ByteArrayOutputStream file = new ByteArrayOutputStream();
                    TableWriter.write(Objects.requireNonNull(inputs.get(name)), file);
                    return Source.of(name, file.toByteArray());
                },
                run::create,
                run.progress());
        Estimation.run(estimate, truthCurves(country));

        Notes notes = run.notes();
        notes.answer("Simulated data. " + estimate.notes().answers().get(0));
        notes.caution(
                "These data are simulated, so the truth is known: the report draws it beside the estimate and the reported cases. Real data are less kind.");
        SimulatedCountry.ASSUMPTIONS.forEach(notes::assume);
        notes.addAll(estimate.notes().withoutHeadline());
        notes.write(TESTS, tests(country));
        notes.write(SURVEYS, surveys(country));
        notes.write("truth.csv", truth(country));
    }

    private static Map<String, List<Curve>> truthCurves(SimulatedCountry country) {
        Map<String, List<Curve>> curves = new HashMap<>();
        country.truth()
                .forEach((region, measures) ->
                        measures.forEach((measure, values) -> curves.computeIfAbsent(region, id -> new ArrayList<>())
                                .add(Curve.daily(
                                        measure.key(),
                                        "Simulated truth",
                                        Explorer.Role.REFERENCE,
                                        SimulatedCountry.START,
                                        values))));
        return curves;
    }

    private static Table tests(SimulatedCountry country) {
        Table table = Table.withHeader("region", "date", "positives", "tests", "population");
        for (Series series : country.series()) {
            for (int day = 0; day < series.length(); day++) {
                table.add(
                        series.region().id(),
                        series.date(day),
                        series.positives()[day],
                        series.tests()[day],
                        series.region().population());
            }
        }
        return table;
    }

    private static Table surveys(SimulatedCountry country) {
        Table table = Table.withHeader("region", "start", "end", "kind", "positives", "samples", "source");
        for (Survey survey : country.surveys()) {
            Survey.Counts counts = (Survey.Counts) survey.result();
            table.add(
                    survey.region(),
                    survey.start(),
                    survey.end(),
                    survey.kind().name().toLowerCase(Locale.ROOT),
                    counts.positives(),
                    counts.samples(),
                    survey.source());
        }
        return table;
    }

    private static Table truth(SimulatedCountry country) {
        Table table = Table.withHeader("region", "date", "measure", "value");
        country.truth()
                .forEach((region, measures) -> measures.forEach((measure, values) -> {
                    for (int day = 0; day < values.length; day++) {
                        table.add(region, SimulatedCountry.START.plusDays(day), measure.key(), values[day]);
                    }
                }));
        return table;
    }
}
