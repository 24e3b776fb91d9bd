package org.undercount.app.cli;

import java.io.IOException;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.concurrent.Callable;
import org.undercount.core.option.Option;
import org.undercount.core.option.Options;
import org.undercount.core.report.Notes;
import org.undercount.io.output.ResultFolder;
import org.undercount.workflow.CommonOptions;
import org.undercount.workflow.Run;
import org.undercount.workflow.Runner;
import org.undercount.workflow.Workflow;
import picocli.CommandLine.Model.ArgSpec;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.Model.PositionalParamSpec;

/** A workflow as a subcommand, with its options and help taken from the workflow's own declarations. */
final class WorkflowCommand implements Callable<Integer> {
    private final Workflow workflow;
    private final CommandSpec spec = CommandSpec.wrapWithoutInspection(this);
    private final Map<String, ArgSpec> arguments = new LinkedHashMap<>();
    private final OptionSpec out = OptionSpec.builder("--out")
            .paramLabel("DIR")
            .type(Path.class)
            .defaultValue("undercount-out")
            .description("The folder for the results (default undercount-out).")
            .build();
    private final OptionSpec quiet = OptionSpec.builder("--quiet")
            .type(boolean.class)
            .initialValue(false)
            .description("Print no progress and no summary, only errors and grave warnings.")
            .build();

    WorkflowCommand(Workflow workflow) {
        this.workflow = workflow;
        for (Option<?> option : Runner.options(workflow)) {
            ArgSpec argument = argument(option);
            arguments.put(option.name(), argument);
            spec.add(argument);
        }
        spec.add(out)
                .add(quiet)
                .add(OptionSpec.builder("-h", "--help")
                        .usageHelp(true)
                        .description("Show this help.")
                        .build());
        spec.usageMessage()
                .description(literal(workflow.description()))
                .abbreviateSynopsis(true)
                .sortOptions(false)
                .longOptionsMaxWidth(28)
                .footerHeading("%nExamples:%n")
                .footer(workflow.examples().stream()
                        .map(example -> literal(("  undercount " + workflow.name() + " " + example).stripTrailing()))
                        .toArray(String[]::new));
    }

    CommandSpec spec() {
        return spec;
    }

    private static ArgSpec argument(Option<?> option) {
        String description = literal(option.description()
                + (option.choices().isEmpty() ? "" : " Choose from: " + String.join(", ", option.choices()) + "."));
        if (option.name().equals(CommonOptions.DATA.name())) {
            return PositionalParamSpec.builder()
                    .index("0")
                    .arity("0..1")
                    .type(Path.class)
                    .converters(text -> Path.of(""))
                    .paramLabel(option.label())
                    .description(description)
                    .build();
        }
        OptionSpec.Builder builder = OptionSpec.builder(option.flag()).description(description);
        if (option.kind() == Option.Kind.FLAG) {
            return builder.type(boolean.class).build();
        }
        builder.paramLabel(option.label()).completionCandidates(option.choices().isEmpty() ? null : option.choices());
        if (option.kind() == Option.Kind.FILE) {
            // The type only tells shell completion to offer files; the text is what the workflow gets.
            return builder.type(Path.class).converters(text -> Path.of("")).build();
        }
        return builder.type(option.repeatable() ? String[].class : String.class).build();
    }

    /** Picocli reads help as a format string. */
    private static String literal(String text) {
        return text.replace("%", "%%");
    }

    /** After Ctrl-C, removes the half-written files. */
    private void discard(ResultFolder folder) {
        try {
            folder.close();
        } catch (IOException e) {
            spec.commandLine()
                    .getErr()
                    .println("undercount: could not remove unfinished files; the next run will. " + e.getMessage());
        }
    }

    @Override
    public Integer call() throws IOException {
        Map<String, List<String>> texts = new TreeMap<>();
        arguments.forEach((name, argument) -> {
            if (spec.commandLine().getParseResult().matchedArgs().contains(argument)) {
                texts.put(
                        name,
                        argument.type() == boolean.class
                                ? List.of(String.valueOf((Object) argument.getValue()))
                                : argument.originalStringValues());
            }
        });
        Options options = new Options(texts);
        Runner.checkOptions(workflow, options);
        Path path = out.getValue();
        boolean silent = quiet.getValue();
        Notes notes;
        try (TerminalProgress progress = new TerminalProgress(silent);
                ResultFolder folder = new ResultFolder(
                        path,
                        () -> spec.commandLine()
                                .getErr()
                                .println("undercount: waiting for another run that writes to " + path))) {
            Runtime.getRuntime().addShutdownHook(new Thread(() -> discard(folder)));
            LocalFiles files = new LocalFiles();
            notes = Runner.run(workflow, new Run(options, files, folder, progress))
                    .notes();
            folder.commit(files.opened());
        } catch (OutOfMemoryError e) {
            return Failures.explain(e, spec.commandLine().getErr());
        }
        if (!silent) {
            Summary.print(notes, path, spec.commandLine().getOut());
        }
        if (notes.trusted()) {
            return 0;
        }
        spec.commandLine()
                .getErr()
                .println("undercount: the results were written, but should not be trusted. The report says why.");
        return Failures.NOT_TRUSTED;
    }
}
