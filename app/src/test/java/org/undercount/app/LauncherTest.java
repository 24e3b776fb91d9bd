package org.undercount.app;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Runs the checkout's launcher in a folder with a space in its name, with a stand-in for Maven that logs each build. */
class LauncherTest {
    @TempDir
    Path folder;

    private Path checkout;
    private Path tools;

    @BeforeEach
    void layOut() throws IOException {
        checkout = Files.createDirectories(folder.resolve("my checkout"));
        tools = Files.createDirectories(folder.resolve("tools"));
        Files.copy(Path.of("../undercount"), checkout.resolve("undercount"));
        Files.writeString(
                Files.createDirectories(checkout.resolve("core/src/main")).resolve("A.java"), "");
        for (String tool : List.of("sh", "dirname", "readlink", "find", "head", "tail", "mkdir", "touch", "mv", "rm")) {
            Files.createSymbolicLink(
                    tools.resolve(tool),
                    Stream.of("/usr/bin", "/bin")
                            .map(bin -> Path.of(bin, tool))
                            .filter(Files::exists)
                            .findFirst()
                            .orElseThrow());
        }
        for (String tool : List.of("javac", "node", "npm")) {
            script(tool, "");
        }
        script(
                "mvn",
                "echo noise; echo built >> builds; mkdir -p app/target/undercount/bin; echo 'echo \"ran $1\"' > app/target/undercount/bin/undercount");
    }

    private void script(String name, String body) throws IOException {
        assertThat(Files.writeString(tools.resolve(name), "#!/bin/sh\n" + body + "\n")
                        .toFile()
                        .setExecutable(true))
                .isTrue();
    }

    private record Outcome(int status, String out, String err) {}

    private Outcome launch() throws Exception {
        ProcessBuilder builder = new ProcessBuilder(
                        "/bin/sh", checkout.resolve("undercount").toString(), "two words")
                .directory(tools.toFile());
        builder.environment().clear();
        builder.environment().put("PATH", tools.toString());
        Process process = builder.start();
        return new Outcome(
                process.waitFor(),
                new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8),
                new String(process.getErrorStream().readAllBytes(), StandardCharsets.UTF_8));
    }

    @Test
    void buildsOnFirstUseAndAfterAChangeOnly() throws Exception {
        assertThat(launch().out()).isEqualTo("ran two words\n");
        assertThat(launch()).isEqualTo(new Outcome(0, "ran two words\n", ""));
        assertThat(Files.readAllLines(checkout.resolve("builds"))).hasSize(1);
        Files.setLastModifiedTime(
                checkout.resolve("core/src/main/A.java"), FileTime.fromMillis(System.currentTimeMillis() + 5000));
        assertThat(launch().status()).isZero();
        assertThat(Files.readAllLines(checkout.resolve("builds"))).hasSize(2);
    }

    @ParameterizedTest
    @CsvSource({"javac, JDK", "mvn, Maven", "node, Node"})
    void aMissingToolGetsOneLine(String tool, String name) throws Exception {
        Files.delete(tools.resolve(tool));
        Outcome outcome = launch();
        assertThat(outcome.status()).isEqualTo(1);
        assertThat(outcome.err()).hasLineCount(1).contains(name);
    }

    @Test
    void aFailedBuildRunsNothing() throws Exception {
        script("mvn", "echo broken; exit 1");
        Outcome outcome = launch();
        assertThat(outcome.status()).isEqualTo(1);
        assertThat(outcome.out()).isEmpty();
        assertThat(outcome.err()).contains("broken", "build.log");
    }
}
