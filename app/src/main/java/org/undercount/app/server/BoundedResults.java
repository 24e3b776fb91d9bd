package org.undercount.app.server;

import java.io.BufferedOutputStream;
import java.io.FilterOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.concurrent.atomic.AtomicLong;
import java.util.stream.Stream;
import org.undercount.io.output.Destination;

/** A job's result files, which together may not pass a size. */
final class BoundedResults implements Destination {
    private final Path folder;
    private final long limit;
    private final AtomicLong written = new AtomicLong();

    BoundedResults(Path folder, long limit) throws IOException {
        this.folder = Files.createDirectory(folder);
        this.limit = limit;
    }

    @Override
    public OutputStream create(String fileName) throws IOException {
        return new BufferedOutputStream(new FilterOutputStream(Files.newOutputStream(folder.resolve(fileName))) {
            @Override
            public void write(byte[] bytes, int offset, int length) throws IOException {
                count(length);
                out.write(bytes, offset, length);
            }

            @Override
            public void write(int value) throws IOException {
                count(1);
                out.write(value);
            }
        });
    }

    private void count(int bytes) throws IOException {
        if (written.addAndGet(bytes) > limit) {
            throw new IOException("the results pass the server's limit of " + Limits.megabytes(limit)
                    + ". Ask for fewer regions, days or measures, or use the command line");
        }
    }

    List<Outcome.ResultFile> files() throws IOException {
        try (Stream<Path> files = Files.list(folder)) {
            return files.map(file -> new Outcome.ResultFile(
                            file.getFileName().toString(), file.toFile().length()))
                    .sorted(Comparator.comparing(Outcome.ResultFile::name))
                    .toList();
        }
    }
}
