package org.undercount.workflow.risk;

import org.undercount.workflow.CommonOptions;
import java.util.List;
import org.undercount.core.report.Notes;
import org.undercount.core.option.Option;
import java.util.Optional;
import org.undercount.core.outbreak.OutbreakOptions;
import org.undercount.core.outbreak.RiskCurve;
import org.undercount.workflow.Run;
import org.undercount.core.outbreak.Scenario;
import org.undercount.core.outbreak.Simulation;
import org.undercount.workflow.Workflow;

/** Is an epidemic already under way behind a few reported cases? */
public final class RiskWorkflow implements Workflow {
    private static final Option<Long> REPORTED =
            Option.integer("reported", "N", 0, 1_000_000_000, "The reported cases to answer for (default 1).");

    @Override public String name() { return "risk"; }

    @Override public String title() { return "Risk of an unseen epidemic"; }

    @Override public String description() {
        return "Give the risk that an epidemic is already under way behind a few reported cases, and the time left to act.";
    }

    @Override public List<String> examples() {
        return List.of("--reported 1", "--reported 3 --quiet-days 21", "--re 1.1,1.5,3 --detection 0.05,0.1,0.4",
                "us-counties.csv --date 2020-03-16 --validate-days 7");
    }

    @Override public List<Option<?>> options() {
        return CommonOptions.join(List.of(REPORTED), OutbreakOptions.SCENARIO, OutbreakOptions.SIMULATION);
    }

    @Override public void run(Run run) {
        List<Scenario> scenarios = OutbreakOptions.scenarios(run.options());
        Simulation simulation = OutbreakOptions.simulation(run.options(), run.seed());
        Curves simulated = new Curves(simulation, run);
        List<RiskCurve> curves = simulated.of(scenarios);
        Notes notes = run.notes();
        long reported = run.options().get(REPORTED).orElse(1L);
        CountAnswer answer = new CountAnswer(reported, notes);
        answer.give(curves);
        if (reported == 1) {
            answer.giveForTraveller(curves.get(0), run.options().has(REPORTED) ? Optional.of(simulated) : Optional.empty());
        }
        CurveReport.add(curves, notes);
        Assumptions.state(scenarios, simulation, notes);
    }
}
