package org.undercount.core.testing;

import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Assumptions;

/** Finds the real data for tests. Without it a test is skipped, except in CI, where it fails. */
public final class RealData {
    private RealData() {}

    /** A file in the folder that UNDERCOUNT_DATA names, such as {@code us/states.csv}. */
    public static Path file(String name) {
        String folder = System.getenv("UNDERCOUNT_DATA");
        require(folder != null && !folder.isEmpty(), "set UNDERCOUNT_DATA to the folder of real data");
        Path file = Path.of(folder).toAbsolutePath().resolve(name);
        require(Files.exists(file), "UNDERCOUNT_DATA lacks " + name);
        return file;
    }

    /** A table of reference answers, from the folder {@code expected} beside the data. */
    public static Path expected(String name) {
        return file("../expected/" + name);
    }

    /** Skips the test when something that it needs, such as a browser, is absent. */
    public static void require(boolean present, String cure) {
        if (present) {
            return;
        }
        if ("true".equals(System.getenv("CI"))) {
            throw new AssertionError("A test may not be skipped in CI: " + cure);
        }
        System.err.println("Skipping a test: " + cure);
        Assumptions.abort(cure);
    }
}
