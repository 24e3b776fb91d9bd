package org.undercount;

import de.siegmar.fastcsv.reader.CsvReader;
import de.siegmar.fastcsv.reader.NamedCsvRecord;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;
import org.undercount.core.report.Notes;

/** What an analysis found: the answer in words, and the same files that the command writes. */
public final class Results {
    private final List<String> summary;
    private final boolean trusted;
    private final List<String> names;
    private final Function<String, Input> files;

    Results(Notes notes, List<String> names, Function<String, Input> files) {
        summary = Stream.of(notes.answers(), notes.cautions(), notes.reading())
                .flatMap(List::stream)
                .toList();
        trusted = notes.trusted();
        this.names = names;
        this.files = files;
    }

    /** The answer, how far to trust it, and how the input was read, as paragraphs for people. */
    public List<String> summary() {
        return summary;
    }

    /** False where the command would exit with 3, as when chains disagree. Check it before using the numbers. */
    public boolean trusted() {
        return trusted;
    }

    /** The names of the result files. */
    public List<String> fileNames() {
        return names;
    }

    /**
     * A result file, such as {@code report.html}, or a {@code calibration.json} for another analysis.
     *
     * @throws IllegalArgumentException if there is none of this name
     */
    public Input file(String name) {
        if (!names.contains(name)) {
            throw new IllegalArgumentException(
                    "There is no result " + name + ". There are: " + String.join(", ", names));
        }
        return files.apply(name);
    }

    /**
     * The rows of a result table, such as {@code latest.csv} or {@code findings.csv}.
     *
     * @throws IllegalArgumentException if there is none of this name
     */
    public List<Row> table(String name) {
        try (CsvReader<NamedCsvRecord> csv =
                CsvReader.builder().ofNamedCsvRecord(file(name).open())) {
            return csv.stream()
                    .map(record -> new Row(record.getHeader(), record.getFields()))
                    .toList();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
