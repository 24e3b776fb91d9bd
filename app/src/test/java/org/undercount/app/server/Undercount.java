package org.undercount.app.server;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.undercount.app.cli.Main;

/** The command line as a process of its own, with both outputs on one stream. */
final class Undercount {
    private Undercount() {}

    static ProcessBuilder command(List<String> javaOptions, String... arguments) {
        List<String> words = new ArrayList<>(List.of(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "-XX:TieredStopAtLevel=1",
                "-XX:+UseSerialGC"));
        words.addAll(javaOptions);
        words.addAll(List.of("-cp", System.getProperty("java.class.path"), Main.class.getName()));
        words.addAll(List.of(arguments));
        ProcessBuilder builder = new ProcessBuilder(words).redirectErrorStream(true);
        builder.environment().remove("UNDERCOUNT_TOKEN");
        return builder;
    }
}
