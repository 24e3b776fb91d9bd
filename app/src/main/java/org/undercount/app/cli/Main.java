package org.undercount.app.cli;

import org.undercount.workflow.Version;
import org.undercount.workflow.Workflow;
import org.undercount.workflow.catalog.Workflows;
import picocli.CommandLine;
import picocli.CommandLine.Model.CommandSpec;

/** The command line. */
public final class Main {
    private Main() {}

    public static void main(String[] arguments) {
        System.exit(commandLine().execute(arguments));
    }

    public static CommandLine commandLine() {
        CommandSpec root = CommandSpec.create()
                .name("undercount")
                .version("undercount " + Version.CURRENT)
                .mixinStandardHelpOptions(true);
        root.usageMessage()
                .description("Estimates infections from testing counts, with honest intervals.")
                .footer(
                        "",
                        "Start with:  undercount demo",
                        "For a command's options and examples:  undercount COMMAND --help");
        for (Workflow workflow : Workflows.all()) {
            root.addSubcommand(workflow.name(), new WorkflowCommand(workflow).spec());
        }
        root.addSubcommand("serve", new ServeCommand().spec());
        return new CommandLine(root)
                .setExpandAtFiles(false)
                .setUsageHelpAutoWidth(true)
                .setParameterExceptionHandler(Failures::badUsage)
                .setExecutionExceptionHandler((fault, command, parsed) -> Failures.explain(fault, command.getErr()));
    }
}
