package org.undercount.io;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import org.undercount.core.InputException;

/** An input file, wherever it lives: on disk, on standard input, in an upload or in memory. */
public interface Source {
    /** What messages call it. */
    String name();

    /** A fresh stream from the first byte. It may be called more than once. */
    InputStream open() throws IOException;

    static Source of(String name, byte[] bytes) {
        return new Source() {
            @Override
            public String name() {
                return name;
            }

            @Override
            public InputStream open() {
                return new ByteArrayInputStream(bytes);
            }
        };
    }

    /** Refuses at once a path that cannot be read. */
    static Source of(String name, Path path) {
        if (Files.isDirectory(path)) {
            throw new InputException(name + " is a folder. Name a file in it.");
        }
        if (!Files.exists(path)) {
            throw new InputException(
                    "There is no file " + name + ". Check the spelling and the folder that you are in.");
        }
        if (!Files.isReadable(path)) {
            throw new InputException(name + " cannot be read. Check its permissions.");
        }
        return new Source() {
            @Override
            public String name() {
                return name;
            }

            @Override
            public InputStream open() throws IOException {
                return Files.newInputStream(path);
            }
        };
    }
}
