package org.undercount;

import de.siegmar.fastcsv.writer.CsvWriter;
import java.io.IOException;
import java.io.InputStream;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.undercount.io.Source;

/** Something to read: a file, bytes in memory, or arrays of counts. Files may have any format that the command reads. */
public final class Input {
    private final String name;
    private final Optional<Path> path;
    private final Supplier<Source> source;

    private Input(String name, Optional<Path> path, Supplier<Source> source) {
        this.name = name;
        this.path = path;
        this.source = source;
    }

    /** A file, which is read when the analysis runs. */
    public static Input file(Path path) {
        return new Input(path.toString(), Optional.of(path), () -> Source.of(path.toString(), path));
    }

    /** A file's content, with the name that messages should call it. */
    public static Input bytes(String name, byte[] content) {
        Source source = Source.of(name, content.clone());
        return new Input(name, Optional.empty(), () -> source);
    }

    /** Counts from arrays. They are checked and repaired like those of a file. */
    public static Input counts(Counts... regions) {
        StringWriter text = new StringWriter();
        try (CsvWriter csv = CsvWriter.builder().build(text)) {
            csv.writeRecord("region", "date", "new_positives", "new_tests", "population");
            Stream.of(regions).flatMap(region -> region.rows().stream()).forEach(csv::writeRecord);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return bytes("counts", text.toString().getBytes(StandardCharsets.UTF_8));
    }

    /** The content, from its first byte. The caller closes the stream. */
    public InputStream open() throws IOException {
        return path.isPresent() ? Files.newInputStream(path.get()) : source().open();
    }

    String name() {
        return name;
    }

    Optional<Path> path() {
        return path;
    }

    Source source() {
        return source.get();
    }
}
