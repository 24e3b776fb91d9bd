package org.undercount.workflow;

import de.siegmar.fastcsv.reader.CsvReader;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.undercount.core.Progress;
import org.undercount.core.option.Options;
import org.undercount.core.report.Notes;
import org.undercount.io.Source;
import org.undercount.io.output.MemoryDestination;
import org.undercount.workflow.catalog.Workflows;

/** Runs a workflow in memory, for tests. */
public record TestRun(Notes notes, MemoryDestination files) {
    /** Options come in pairs of name and value, as in {@code "data", path, "exponent", 0.5}. */
    public static TestRun of(String command, Object... namesAndValues) {
        Map<String, List<String>> texts = new TreeMap<>();
        for (int i = 0; i < namesAndValues.length; i += 2) {
            texts.computeIfAbsent((String) namesAndValues[i], name -> new ArrayList<>())
                    .add(namesAndValues[i + 1].toString());
        }
        MemoryDestination files = new MemoryDestination();
        Run run = new Run(new Options(texts), name -> Source.of(name, Path.of(name)), files, Progress.NONE);
        return new TestRun(
                Runner.run(Workflows.named(command).orElseThrow(), run).notes(), files);
    }

    /** One of the small awkward tables among the test resources. */
    public static Path input(String name) {
        return Path.of("../library/src/test/resources/inputs", name)
                .toAbsolutePath()
                .normalize();
    }

    public String text(String fileName) {
        return new String(files.bytes(fileName).orElseThrow(), StandardCharsets.UTF_8);
    }

    /** The rows of a result table that have the given pairs of column and value. */
    public List<Map<String, String>> rows(String fileName, String... columnsAndValues) {
        return parse(text(fileName)).stream()
                .filter(row -> IntStream.range(0, columnsAndValues.length / 2)
                        .allMatch(i -> columnsAndValues[2 * i + 1].equals(row.get(columnsAndValues[2 * i]))))
                .toList();
    }

    public static List<Map<String, String>> parse(String csv) {
        return CsvReader.builder().ofNamedCsvRecord(csv).stream()
                .map(row -> row.getFieldsAsMap())
                .toList();
    }
}
