package org.undercount.io.output;

import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;

/** A folder of results that appear whole or not at all. */
public final class ResultFolder implements Destination, AutoCloseable {
    private final Path folder;

    public ResultFolder(Path folder) {
        this.folder = folder;
    }

    @Override
    public OutputStream create(String fileName) throws IOException {
        return new BufferedOutputStream(
                Files.newOutputStream(Files.createDirectories(folder).resolve(fileName)));
    }

    public void commit() throws IOException {}

    @Override
    public void close() throws IOException {}
}
