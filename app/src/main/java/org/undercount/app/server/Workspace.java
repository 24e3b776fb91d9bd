package org.undercount.app.server;

import java.io.File;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** The server's folder for uploads and results, which only its user can read and which goes when it stops. */
final class Workspace implements AutoCloseable {
    private static final String PREFIX = "undercount-serve-";
    private static final Pattern NAME = Pattern.compile(PREFIX + "(\\d{1,10})-\\d+");

    private final Path root;

    Workspace(Path parent) throws IOException {
        root = Files.createTempDirectory(
                parent.toAbsolutePath(), PREFIX + ProcessHandle.current().pid() + "-");
        sweep(parent);
    }

    Path newFolder(String name) {
        try {
            return Files.createDirectory(root.resolve(name));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** Deletes what this user's killed servers left. */
    private void sweep(Path parent) throws IOException {
        try (DirectoryStream<Path> folders = Files.newDirectoryStream(parent, PREFIX + "*")) {
            for (Path folder : folders) {
                Matcher name = NAME.matcher(folder.getFileName().toString());
                if (name.matches()
                        && ProcessHandle.of(Long.parseLong(name.group(1))).isEmpty()
                        && isOurs(folder)) {
                    delete(folder);
                }
            }
        }
    }

    private boolean isOurs(Path folder) {
        try {
            return Files.getOwner(folder, LinkOption.NOFOLLOW_LINKS).equals(Files.getOwner(root));
        } catch (IOException e) {
            return false;
        }
    }

    /** Deletes all that it can, and follows no link. What resists goes with the workspace, or at the next start. */
    static void delete(Path path) {
        File[] children = Files.isDirectory(path, LinkOption.NOFOLLOW_LINKS)
                ? path.toFile().listFiles()
                : null;
        if (children != null) {
            Stream.of(children).map(File::toPath).forEach(Workspace::delete);
        }
        path.toFile().delete();
    }

    @Override
    public void close() {
        delete(root);
    }
}
