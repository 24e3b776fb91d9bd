package org.undercount.workflow.risk;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.undercount.core.outbreak.RiskCurve;
import org.undercount.core.outbreak.Scenario;
import org.undercount.core.outbreak.Simulation;
import org.undercount.workflow.Run;

/** Simulates each scenario once, however many parts of the run ask for it. */
final class Curves {
    private final Simulation simulation;
    private final Run run;
    private final Map<Scenario, RiskCurve> known = new HashMap<>();

    Curves(Simulation simulation, Run run) {
        this.simulation = simulation;
        this.run = run;
    }

    RiskCurve of(Scenario scenario) {
        return of(List.of(scenario)).get(0);
    }

    List<RiskCurve> of(List<Scenario> scenarios) {
        List<RiskCurve> curves = new ArrayList<>();
        for (Scenario scenario : scenarios) {
            int before = curves.size();
            curves.add(known.computeIfAbsent(
                    scenario,
                    unknown -> simulation.curve(
                            unknown,
                            run.workers(),
                            done -> run.progress()
                                    .update("Simulating outbreaks", (before + done) / scenarios.size()))));
        }
        return curves;
    }
}
