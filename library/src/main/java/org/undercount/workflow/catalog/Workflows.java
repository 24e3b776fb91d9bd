package org.undercount.workflow.catalog;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.undercount.workflow.Workflow;
import org.undercount.workflow.calibrate.Calibrate;
import org.undercount.workflow.check.Check;
import org.undercount.workflow.demo.DemoWorkflow;
import org.undercount.workflow.estimate.EstimateWorkflow;
import org.undercount.workflow.risk.RiskWorkflow;
import org.undercount.workflow.trends.TrendsWorkflow;
import org.undercount.workflow.validate.Validate;

/** Every command that writes results, in the order of the help. */
public final class Workflows {
    private Workflows() {}

    public static List<Workflow> all() {
        List<Workflow> all = new ArrayList<>();
        all.add(new DemoWorkflow());

        all.add(new Check());

        all.add(new EstimateWorkflow());

        all.add(new Calibrate());

        all.add(new Validate());

        all.add(new TrendsWorkflow());

        all.add(new RiskWorkflow());

        return all;
    }

    public static Optional<Workflow> named(String name) {
        return all().stream().filter(workflow -> workflow.name().equals(name)).findFirst();
    }
}
