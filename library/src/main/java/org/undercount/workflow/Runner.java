package org.undercount.workflow;

import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeMap;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.undercount.core.Finding;
import org.undercount.core.InputException;
import org.undercount.core.option.Option;
import org.undercount.core.option.Options;
import org.undercount.core.report.Notes;
import org.undercount.core.report.Report;
import org.undercount.io.Source;
import org.undercount.io.output.TableWriter;
import org.undercount.io.page.ReportPage;
import tools.jackson.core.JsonGenerator;
import tools.jackson.core.ObjectWriteContext;
import tools.jackson.core.PrettyPrinter;
import tools.jackson.core.json.JsonFactory;
import tools.jackson.core.util.DefaultIndenter;
import tools.jackson.core.util.DefaultPrettyPrinter;

/** Runs a workflow, and adds what every run writes: the findings, the record of the run and the report. */
public final class Runner {
    private static final Pattern PLAIN_WORD = Pattern.compile("[\\w@%+=:,./-]+");

    private Runner() {}

    /** Every option that the workflow takes. */
    public static List<Option<?>> options(Workflow workflow) {
        return CommonOptions.join(workflow.options(), CommonOptions.EVERYWHERE);
    }

    /** Refuses unknown options and bad values, without reading a file. */
    public static void checkOptions(Workflow workflow, Options given) {
        List<Option<?>> known = options(workflow);
        given.texts().forEach((name, texts) -> {
            Option<?> option = known.stream()
                    .filter(one -> one.name().equals(name))
                    .findFirst()
                    .orElseThrow(() -> new InputException(workflow.name() + " has no option --" + name
                            + ". See undercount " + workflow.name() + " --help."));
            if (texts.size() > 1 && !option.repeatable()) {
                throw new InputException(option.flag() + " was given " + texts.size() + " times. Give it once.");
            }
            given.all(option);
        });
    }

    public static Report run(Workflow workflow, Run run) {
        checkOptions(workflow, run.options());
        Optional<Source> shapes = run.options().get(CommonOptions.SHAPES).map(run::open);
        shapes.ifPresent(ReportPage::checkShapes);
        workflow.run(run);
        run.progress().update("Writing the report", 0);
        Notes notes = run.notes();
        notes.tables().forEach((name, table) -> TableWriter.write(table, run.create(name)));
        try (TableWriter findings = run.table("findings.csv", "region", "date", "kind", "detail", "action")) {
            for (Finding finding : notes.findings()) {
                findings.row(List.of(
                        finding.region(),
                        Objects.toString(finding.date(), ""),
                        finding.kind().label(),
                        finding.detail(),
                        finding.action()));
            }
        }
        writeRecord(workflow, run);
        Report report = new Report(workflow.title(), Version.CURRENT, commandLine(workflow, run.options()), notes);
        try (OutputStream page = run.create("report.html")) {
            ReportPage.write(report, shapes, page);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return report;
    }

    /** The command that repeats a run, quoted for a POSIX shell. */
    public static String commandLine(Workflow workflow, Options given) {
        List<String> words = new ArrayList<>(List.of("undercount", workflow.name()));
        for (Option<?> option : options(workflow)) {
            for (String text : recorded(given).getOrDefault(option.name(), List.of())) {
                if (option.kind() == Option.Kind.FLAG) {
                    words.addAll(Boolean.parseBoolean(text) ? List.of(option.flag()) : List.of());
                } else if (option.name().equals(CommonOptions.DATA.name())) {
                    words.add(2, text);
                } else {
                    words.addAll(List.of(option.flag(), text));
                }
            }
        }
        return words.stream()
                .map(word -> PLAIN_WORD.matcher(word).matches() ? word : "'" + word.replace("'", "'\\''") + "'")
                .collect(Collectors.joining(" "));
    }

    /** The thread count changes no result, so it must not change the bytes of any file either. */
    private static Map<String, List<String>> recorded(Options given) {
        Map<String, List<String>> texts = new TreeMap<>(given.texts());
        texts.remove(CommonOptions.THREADS.name());
        return texts;
    }

    private static void writeRecord(Workflow workflow, Run run) {
        ObjectWriteContext indented = new ObjectWriteContext.Base() {
            @Override
            public PrettyPrinter getPrettyPrinter() {
                return new DefaultPrettyPrinter().withObjectIndenter(new DefaultIndenter("  ", "\n"));
            }
        };
        try (JsonGenerator json = new JsonFactory().createGenerator(indented, run.create("run.json"))) {
            json.writeStartObject();
            json.writeStringProperty("version", Version.CURRENT);
            json.writeStringProperty("command", workflow.name());
            json.writeStringProperty("command_line", commandLine(workflow, run.options()));
            json.writeNumberProperty("seed", run.seed());
            json.writeBooleanProperty("trusted", run.notes().trusted());
            json.writeObjectPropertyStart("options");
            recorded(run.options())
                    .forEach((name, texts) ->
                            json.writeName(name).writeArray(texts.toArray(String[]::new), 0, texts.size()));
            json.writeEndObject();
            json.writeArrayPropertyStart("inputs");
            run.inputHashes()
                    .forEach((name, hash) -> json.writeStartObject()
                            .writeStringProperty("file", name)
                            .writeStringProperty("sha256", hash)
                            .writeEndObject());
            json.writeEndArray();
            json.writeEndObject();
            json.writeRaw('\n');
        }
    }
}
