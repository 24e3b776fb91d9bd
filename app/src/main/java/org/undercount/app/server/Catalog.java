package org.undercount.app.server;

import java.util.List;
import java.util.Locale;
import org.undercount.core.catalog.Methods;
import org.undercount.core.option.Option;
import org.undercount.workflow.Runner;
import org.undercount.workflow.Version;
import org.undercount.workflow.Workflow;

/** The answer of {@code GET /commands}: all that a client needs in order to offer the commands. */
record Catalog(String version, StatedLimits limits, List<Command> commands, List<MethodEntry> methods) {
    record StatedLimits(
            long uploadBytes,
            int runningJobs,
            int openJobs,
            int keptJobs,
            long resultBytes,
            long keptBytes,
            long jobSeconds,
            long keepSeconds) {}

    record Command(String name, String title, String description, List<OptionEntry> options) {}

    record OptionEntry(
            String name, String kind, String label, String description, List<String> choices, boolean repeatable) {}

    record MethodEntry(String name, List<String> options) {}

    static Catalog of(List<Workflow> workflows, Limits limits) {
        return new Catalog(
                Version.CURRENT,
                new StatedLimits(
                        limits.uploadBytes(),
                        limits.runningJobs(),
                        limits.openJobs(),
                        limits.keptJobs(),
                        limits.resultBytes(),
                        limits.keptBytes(),
                        limits.jobTime().toSeconds(),
                        limits.keepTime().toSeconds()),
                workflows.stream().map(Catalog::command).toList(),
                Methods.all().stream()
                        .map(method -> new MethodEntry(
                                method.name(),
                                method.options().stream().map(Option::name).toList()))
                        .toList());
    }

    private static Command command(Workflow workflow) {
        return new Command(
                workflow.name(),
                workflow.title(),
                workflow.description(),
                Runner.options(workflow).stream()
                        .map(option -> new OptionEntry(
                                option.name(),
                                option.kind().name().toLowerCase(Locale.ROOT),
                                option.label(),
                                option.description(),
                                option.choices(),
                                option.repeatable()))
                        .toList());
    }
}
