package org.undercount.io.output;

import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.Collection;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.concurrent.CancellationException;
import java.util.zip.CRC32C;
import java.util.zip.CheckedOutputStream;
import java.util.zip.Checksum;
import org.jspecify.annotations.Nullable;
import org.undercount.core.InputException;

/**
 * A folder of results that appear whole or not at all. Files are written aside and swapped in by {@link #commit}. The
 * folder may hold the user's own files too: only what an earlier run wrote is ever replaced or removed.
 */
public final class ResultFolder implements Destination, AutoCloseable {
    private final Path folder;
    private final Runnable onWait;
    private final Swap swap;
    private final Map<String, Checksum> written = new TreeMap<>();
    private @Nullable Ledger ledger;
    private boolean closed;

    /** Nothing is created before the first file. {@code onWait} is called if another run is writing there then. */
    public ResultFolder(Path folder, Runnable onWait) throws IOException {
        this.folder = folder;
        this.onWait = onWait;
        swap = new Swap(folder);
        Path existing = folder.toAbsolutePath();
        while (!Files.exists(existing) && existing.getParent() != null) {
            existing = existing.getParent();
        }
        if (!Files.isDirectory(existing)) {
            throw new FileSystemException(existing.toString(), null, "it is a file, not a folder");
        }
        if (!Files.isWritable(existing)) {
            throw new AccessDeniedException(existing.toString());
        }
    }

    @Override
    public synchronized OutputStream create(String fileName) throws IOException {
        if (!ledger().lists(fileName) && Files.exists(folder.resolve(fileName), LinkOption.NOFOLLOW_LINKS)) {
            throw new InputException(
                    folder.resolve(fileName) + " was not written by undercount, and the results would replace it."
                            + " Move it, or choose another folder with --out.");
        }
        Checksum checksum = new CRC32C();
        written.put(fileName, checksum);
        return new BufferedOutputStream(new CheckedOutputStream(Files.newOutputStream(swap.stage(fileName)), checksum));
    }

    /** Replaces the earlier results. Those among {@code inputs}, such as a calibration in use, and those since edited, stay. */
    public synchronized void commit(Collection<Path> inputs) throws IOException {
        Ledger earlier = ledger();
        Map<String, Long> ours = new TreeMap<>();
        written.forEach((name, checksum) -> ours.put(name, checksum.getValue()));
        Set<String> stale = new TreeSet<>();
        for (Ledger.Entry entry : earlier.entries()) {
            Path file = folder.resolve(entry.name());
            if (written.containsKey(entry.name())
                    || !Files.isRegularFile(file, LinkOption.NOFOLLOW_LINKS)
                    || checksum(file) != entry.checksum()) {
                continue;
            }
            if (isAmong(file, inputs)) {
                ours.put(entry.name(), entry.checksum());
            } else {
                stale.add(entry.name());
            }
        }
        // Until the swap is over either set may be the one in the folder, so the ledger lists both.
        earlier.append(ours);
        swap.replace(written.keySet(), stale);
        earlier.rewrite(ours);
    }

    /** Discards all that was not committed. A shutdown hook may call it while the run goes on. */
    @Override
    public synchronized void close() throws IOException {
        closed = true;
        Ledger held = ledger;
        ledger = null;
        if (held != null) {
            try (held) {
                swap.settle();
            }
        }
    }

    private Ledger ledger() throws IOException {
        if (closed) {
            throw new CancellationException("the run was stopped");
        }
        if (ledger == null) {
            // An existing folder may be reached through a link, which createDirectories refuses on some JDKs.
            ledger = Ledger.lock(Files.isDirectory(folder) ? folder : Files.createDirectories(folder), onWait);
            swap.settle();
        }
        return ledger;
    }

    private static boolean isAmong(Path file, Collection<Path> inputs) throws IOException {
        for (Path input : inputs) {
            if (Files.exists(input) && Files.isSameFile(file, input)) {
                return true;
            }
        }
        return false;
    }

    private static long checksum(Path file) throws IOException {
        try (CheckedOutputStream sink = new CheckedOutputStream(OutputStream.nullOutputStream(), new CRC32C())) {
            Files.copy(file, sink);
            return sink.getChecksum().getValue();
        }
    }
}
