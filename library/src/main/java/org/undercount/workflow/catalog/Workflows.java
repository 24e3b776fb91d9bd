package org.undercount.workflow.catalog;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.undercount.workflow.Workflow;

/** Every command that writes results, in the order of the help. */
public final class Workflows {
    private Workflows() {}

    public static List<Workflow> all() {
        List<Workflow> all = new ArrayList<>();
        // demo

        // check

        // estimate

        // calibrate

        // validate

        // trends

        // risk

        return all;
    }

    public static Optional<Workflow> named(String name) {
        return all().stream().filter(workflow -> workflow.name().equals(name)).findFirst();
    }
}
