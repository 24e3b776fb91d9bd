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
    /** The running jobs share the heap that one command would get on the command line. */
    static Engine standard() {
        return new Engine(Workflows.all(), Worker.class, Runtime.getRuntime().maxMemory() / Limits.RUNNING_JOBS);
    }
}
