package org.undercount.io.output;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Stream;

/**
 * Replaces several files in a folder at one instant. Each name first becomes a link through {@code current} to its old
 * content. One rename then points {@code current} at the new files, and the links become plain files again. So a kill at
 * any moment leaves all old or all new. Without links, as on Windows, the files are renamed one after another, and the next
 * run finishes what a kill interrupted.
 */
final class Swap {
    private static final Path WORK = Path.of(".undercount-work");
    private static final Path CURRENT = WORK.resolve("current");

    private final Path folder;
    private final Path work;

    Swap(Path folder) {
        this.folder = folder;
        work = folder.resolve(WORK);
    }

    /** Where to write a new file. */
    Path stage(String name) throws IOException {
        return Files.createDirectories(work.resolve("new")).resolve(name);
    }

    void replace(Set<String> fresh, Set<String> stale) throws IOException {
        Set<String> names = new TreeSet<>(fresh);
        names.addAll(stale);
        if (keepOld(names)) {
            for (String name : names) {
                link(folder.resolve(name), CURRENT.resolve(name));
            }
            link(folder.resolve(CURRENT), Path.of("new"));
        } else {
            Files.move(work.resolve("new"), work.resolve("ready"), StandardCopyOption.ATOMIC_MOVE);
            for (String name : stale) {
                Files.deleteIfExists(folder.resolve(name));
            }
        }
        settle();
    }

    /** Leaves plain files and no work folder, whatever step an earlier swap had reached. */
    void settle() throws IOException {
        if (!Files.isDirectory(work, LinkOption.NOFOLLOW_LINKS)) {
            return;
        }
        for (Path file : list(folder)) {
            if (Files.isSymbolicLink(file)
                    && Files.readSymbolicLink(file).equals(CURRENT.resolve(file.getFileName()))) {
                if (Files.exists(file)) {
                    Files.move(
                            folder.resolve(CURRENT).resolve(file.getFileName()), file, StandardCopyOption.ATOMIC_MOVE);
                } else {
                    Files.delete(file);
                }
            }
        }
        if (Files.isDirectory(work.resolve("ready"))) {
            for (Path file : list(work.resolve("ready"))) {
                Files.move(file, folder.resolve(file.getFileName()), StandardCopyOption.ATOMIC_MOVE);
            }
        }
        delete(work);
    }

    /** Returns false where the file system has no links. */
    private boolean keepOld(Set<String> names) {
        if (!folder.getFileSystem().supportedFileAttributeViews().contains("posix")) {
            return false;
        }
        try {
            Path old = Files.createDirectory(work.resolve("old"));
            for (String name : names) {
                if (Files.exists(folder.resolve(name))) {
                    Files.createLink(old.resolve(name), folder.resolve(name).toRealPath());
                }
            }
            link(folder.resolve(CURRENT), old.getFileName());
            return true;
        } catch (IOException | UnsupportedOperationException e) {
            return false;
        }
    }

    private void link(Path from, Path to) throws IOException {
        Files.move(Files.createSymbolicLink(work.resolve("link"), to), from, StandardCopyOption.ATOMIC_MOVE);
    }

    private static void delete(Path path) throws IOException {
        if (Files.isDirectory(path, LinkOption.NOFOLLOW_LINKS)) {
            for (Path child : list(path)) {
                delete(child);
            }
        }
        Files.delete(path);
    }

    private static List<Path> list(Path directory) throws IOException {
        try (Stream<Path> children = Files.list(directory)) {
            return children.toList();
        }
    }
}
