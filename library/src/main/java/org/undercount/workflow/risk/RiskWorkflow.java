package org.undercount.workflow.risk;

import java.util.List;
import java.util.Optional;
import org.undercount.core.InputException;
import org.undercount.core.option.Option;
import org.undercount.core.option.Options;
import org.undercount.core.outbreak.OutbreakOptions;
import org.undercount.core.outbreak.RiskCurve;
import org.undercount.core.outbreak.Scenario;
import org.undercount.core.outbreak.Simulation;
import org.undercount.core.report.Notes;
import org.undercount.workflow.CommonOptions;
import org.undercount.workflow.Run;
import org.undercount.workflow.Workflow;
import org.undercount.workflow.input.Inputs;

/** Is an epidemic already under way behind a few reported cases? */
public final class RiskWorkflow implements Workflow {
    private static final Option<Long> REPORTED =
            Option.integer("reported", "N", 0, 1_000_000_000, "The reported cases to answer for (default 1).");

    private static final Option<String> CASES = Option.file(
            CommonOptions.DATA.name(),
            "CASES",
            "Running totals of cases by place, or a testing file, or - for standard input. Without it, only the curve is made.");
    private static final List<Option<?>> FOR_PLACES =
            CommonOptions.join(List.of(Places.DATE, Places.VALIDATE_DAYS), Inputs.OPTIONS);

    @Override
    public String name() {
        return "risk";
    }

    @Override
    public String title() {
        return "Risk of an unseen epidemic";
    }

    @Override
    public String description() {
        return "Gives the risk that an epidemic is already under way behind a few reported cases, and the time left to act.";
    }

    @Override
    public List<String> examples() {
        return List.of(
                "--reported 1",
                "--reported 3 --quiet-days 21",
                "--re 1.1,1.5,3 --detection 0.05,0.1,0.4",
                "us-counties.csv --date 2020-03-16 --validate-days 7");
    }

    @Override
    public List<Option<?>> options() {
        return CommonOptions.join(
                List.of(CASES, REPORTED), OutbreakOptions.SCENARIO, OutbreakOptions.SIMULATION, FOR_PLACES);
    }

    @Override
    public void run(Run run) {
        Options options = run.options();
        List<Scenario> scenarios = OutbreakOptions.scenarios(options);
        Simulation simulation = OutbreakOptions.simulation(options, run.seed());
        Optional<Places> places = places(run);
        Curves simulated = new Curves(simulation, run);
        List<RiskCurve> curves = simulated.of(scenarios);
        Notes notes = run.notes();
        places.ifPresent(all -> new PlaceReport(all, curves).add(run));
        long reported = options.get(REPORTED).orElse(1L);
        if (places.isEmpty() || options.has(REPORTED)) {
            CountAnswer answer = new CountAnswer(reported, notes);
            answer.give(curves);
            if (reported == 1) {
                answer.giveForTraveller(curves.get(0), options.get(REPORTED).map(asked -> simulated));
            }
        }
        CurveReport.add(curves, notes);
        places.ifPresent(all -> options.get(Places.VALIDATE_DAYS)
                .ifPresent(days -> GrowthReport.add(all, days, scenarios.get(0), simulated, notes)));
        Assumptions.state(scenarios, simulation, notes);
        if (places.isPresent() && scenarios.get(0).quietDays() > 0) {
            notes.caution("--quiet-days is taken to hold in every place, whatever the file shows of its last report.");
        }
    }

    private static Optional<Places> places(Run run) {
        if (run.options().has(CASES)) {
            return Optional.of(Places.read(run));
        }
        FOR_PLACES.stream().filter(run.options()::has).findFirst().ifPresent(option -> {
            throw new InputException(
                    option.flag() + " needs a file of cases. Name one after risk, or leave the option out.");
        });
        return Optional.empty();
    }
}
