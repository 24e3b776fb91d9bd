package org.undercount.io.table;

import java.io.BufferedInputStream;
import java.io.EOFException;
import java.io.FilterInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.stream.IntStream;
import java.util.zip.GZIPInputStream;
import java.util.zip.ZipException;
import org.undercount.core.InputException;
import org.undercount.core.Progress;
import org.undercount.io.Source;

/** A file's content: unpacked if it is gzipped, held to the limit on size, and known by its first bytes. */
final class Bytes {
    static final int HEAD = 1 << 17;
    private static final int BUFFER = 1 << 16;
    private static final long PROGRESS_STEP = 1 << 22;

    private final Source source;
    private final Progress progress;

    Bytes(Source source, Progress progress) {
        this.source = source;
        this.progress = progress;
    }

    String name() {
        return source.name();
    }

    InputStream open() throws IOException {
        InputStream raw = source.open();
        try {
            long size = raw.available();
            InputStream in = new BufferedInputStream(raw, BUFFER);
            in.mark(2);
            boolean gzipped = in.read() == 0x1f && in.read() == 0x8b;
            in.reset();
            return new Metered(gzipped ? new GZIPInputStream(in, BUFFER) : in, raw, size);
        } catch (IOException e) {
            raw.close();
            throw e;
        }
    }

    byte[] first(int count) {
        try (InputStream in = open()) {
            return in.readNBytes(count);
        } catch (IOException e) {
            throw failure(e);
        }
    }

    /** A damaged archive is the input's fault; any other failure to read is the machine's. */
    RuntimeException failure(IOException e) {
        return e instanceof ZipException || e instanceof EOFException
                ? new InputException(name() + " is a damaged or truncated gzip file. Download or pack it again.", e)
                : new UncheckedIOException(e);
    }

    static boolean startsWith(byte[] bytes, int... prefix) {
        return bytes.length >= prefix.length
                && IntStream.range(0, prefix.length).allMatch(i -> (bytes[i] & 0xff) == prefix[i]);
    }

    private final class Metered extends FilterInputStream {
        private final InputStream raw;
        private final long size;
        private long count;

        Metered(InputStream unpacked, InputStream raw, long size) {
            super(unpacked);
            this.raw = raw;
            this.size = size;
        }

        @Override
        public int read(byte[] into, int offset, int length) throws IOException {
            int read = in.read(into, offset, length);
            long before = count;
            count += Math.max(0, read);
            if (count > Limits.TEXT_BYTES) {
                throw new InputException(name() + " holds more than " + (Limits.TEXT_BYTES >> 30)
                        + " GB of text. Split it, or keep only the columns that are needed.");
            }
            if (count / PROGRESS_STEP > before / PROGRESS_STEP) {
                progress.update("Reading " + name(), size > 0 ? Math.max(0, 1 - (double) raw.available() / size) : 0);
            }
            return read;
        }
    }
}
