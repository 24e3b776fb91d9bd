package org.undercount.app.cli;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.nio.channels.Channels;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import org.undercount.core.InputException;
import org.undercount.io.Source;

/** What a file's name means on the command line. Standard input and pipes are copied, since readers pass more than once. */
final class LocalFiles implements Function<String, Source> {
    /** The copy of a pipe stops here, past the largest file that any reader takes. */
    private static final long MOST_BYTES = 8L << 30;

    private final List<Path> opened = new ArrayList<>();

    /** The files on disk that were asked for. */
    List<Path> opened() {
        return opened;
    }

    @Override
    public Source apply(String name) {
        try {
            if (name.equals("-")) {
                return copy("standard input", System.in);
            }
            Path path = Path.of(name);
            if (Files.exists(path) && !Files.isRegularFile(path) && !Files.isDirectory(path)) {
                try (InputStream pipe = Files.newInputStream(path)) {
                    return copy(name, pipe);
                }
            }
            opened.add(path);
            return Source.of(name, path);
        } catch (InvalidPathException e) {
            throw new InputException(
                    "'" + name + "' cannot be a file's name here. Rename the file, or use a UTF-8 locale.", e);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** The copy is deleted on close, which on POSIX means at once: health data leave no trace, even after a kill. */
    private static Source copy(String name, InputStream in) throws IOException {
        FileChannel copy = FileChannel.open(
                Files.createTempFile("undercount", null),
                StandardOpenOption.READ,
                StandardOpenOption.WRITE,
                StandardOpenOption.DELETE_ON_CLOSE);
        if (copy.transferFrom(Channels.newChannel(in), 0, MOST_BYTES) == MOST_BYTES) {
            throw new InputException(
                    name + " holds more than " + (MOST_BYTES >> 30) + " GB. Split it, or count it up by day first.");
        }
        return new Source() {
            @Override
            public String name() {
                return name;
            }

            @Override
            public InputStream open() {
                return new Replay(copy);
            }
        };
    }

    /** Reads a shared channel from the start, with a position of its own. */
    private static final class Replay extends InputStream {
        private final FileChannel channel;
        private long position;

        Replay(FileChannel channel) {
            this.channel = channel;
        }

        @Override
        public int read(byte[] into, int offset, int length) throws IOException {
            int count = channel.read(ByteBuffer.wrap(into, offset, length), position);
            position += Math.max(0, count);
            return count;
        }

        @Override
        public int read() throws IOException {
            byte[] one = new byte[1];
            return read(one, 0, 1) < 0 ? -1 : one[0] & 0xff;
        }
    }
}
