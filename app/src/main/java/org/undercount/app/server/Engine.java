package org.undercount.app.server;

import java.util.List;
import org.undercount.workflow.Workflow;
import org.undercount.workflow.catalog.Workflows;

/**
 * The commands that a server offers, and the process that runs them.
 *
 * @param worker a main class that serves the same workflows
 * @param heapBytes the heap of each worker
 */
record Engine(List<Workflow> workflows, Class<?> worker, long heapBytes) {
    /** A job gets the heap that the same command would get on the command line. */
    static Engine standard() {
        return new Engine(Workflows.all(), Worker.class, Runtime.getRuntime().maxMemory());
    }
}
