package org.undercount.app.process;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;

/** What a result folder holds, as its reader sees it. */
final class Folders {
    static final String WORK = ".undercount-work";
    private static final String LEDGER = ".undercount";

    private Folders() {}

    /** The hash of each visible file that can be opened, by name. */
    static Map<String, String> contents(Path folder) throws IOException {
        Map<String, String> hashes = new TreeMap<>();
        for (Path file : list(folder)) {
            if (!name(file).startsWith(".") && Files.exists(file)) {
                hashes.put(name(file), hash(Files.readAllBytes(file)));
            }
        }
        return hashes;
    }

    static String hash(byte[] bytes) {
        try {
            return HexFormat.of().formatHex(MessageDigest.getInstance("SHA-256").digest(bytes));
        } catch (NoSuchAlgorithmException e) {
            throw new IllegalStateException(e);
        }
    }

    /** The folder has these contents as plain files, and no litter. */
    static void assertHoldsOnly(Path folder, Map<String, String> expected) throws IOException {
        assertThat(contents(folder)).isEqualTo(expected);
        assertThat(list(folder))
                .allMatch(file -> Files.isRegularFile(file, LinkOption.NOFOLLOW_LINKS)
                        && (name(file).equals(LEDGER) || expected.containsKey(name(file))));
    }

    private static String name(Path file) {
        return file.getFileName().toString();
    }

    private static List<Path> list(Path folder) throws IOException {
        try (Stream<Path> files = Files.list(folder)) {
            return files.toList();
        }
    }
}
