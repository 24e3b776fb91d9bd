package org.undercount.app.process;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import org.undercount.io.output.ResultFolder;

/** Does nothing but replace results, so that a kill is likely to land in the instant that takes a real run. */
final class Rewriter {
    private Rewriter() {}

    /** Two sets in turn, so that each commit adds a file, replaces some and removes one. */
    static List<String> names(long round) {
        return List.of("a.csv", "b.csv", "c.csv", round % 2 == 0 ? "even.csv" : "odd.csv");
    }

    public static void main(String[] arguments) throws IOException {
        for (long round = 0; round < 1_000_000; round++) {
            try (ResultFolder folder = new ResultFolder(Path.of(arguments[0]), () -> {})) {
                for (String name : names(round)) {
                    try (OutputStream file = folder.create(name)) {
                        file.write(Long.toString(round).getBytes(StandardCharsets.UTF_8));
                    }
                }
                folder.commit(List.of());
            }
            if (round == 1) {
                System.out.println("going");
            }
        }
    }
}
