package org.undercount.app.process;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;
import org.undercount.app.cli.Main;

/** The command line as a real process, on the tests' own class path. */
record Program(List<String> wrapper, Path javaHome, List<String> javaOptions, Class<?> main) {
    static final Program PLAIN =
            new Program(List.of(), Path.of(System.getProperty("java.home")), List.of(), Main.class);

    /** Only a hang takes this long. */
    private static final int PATIENCE_SECONDS = 300;

    /** What a process left: its exit code, and its standard output and error together. */
    record Exit(int code, String text) {}

    /** A process that closing kills, so that no failed test leaves one behind. */
    record Running(Process process, Path log) implements AutoCloseable {
        String text() throws IOException {
            return new String(Files.readAllBytes(log), StandardCharsets.UTF_8);
        }

        Exit finish() throws IOException, InterruptedException {
            assertThat(process.waitFor(PATIENCE_SECONDS, TimeUnit.SECONDS))
                    .as("the process ended")
                    .isTrue();
            return new Exit(process.exitValue(), text());
        }

        /** Waits until something holds, which it must before the process ends. */
        void await(Callable<Boolean> condition) throws Exception {
            long end = System.nanoTime() + TimeUnit.SECONDS.toNanos(PATIENCE_SECONDS);
            for (boolean alive = true; !condition.call(); alive = process.isAlive()) {
                if (!alive || System.nanoTime() > end) {
                    throw new AssertionError("It never happened. The process said: " + text());
                }
                Thread.sleep(1);
            }
        }

        @Override
        public void close() throws IOException {
            process.destroyForcibly().onExit().join();
            Files.delete(log);
        }
    }

    Program under(String... command) {
        return new Program(List.of(command), javaHome, javaOptions, main);
    }

    Program on(Path otherJavaHome) {
        return new Program(wrapper, otherJavaHome, javaOptions, main);
    }

    Program with(String... options) {
        return new Program(wrapper, javaHome, List.of(options), main);
    }

    Program running(Class<?> otherMain) {
        return new Program(wrapper, javaHome, javaOptions, otherMain);
    }

    Running start(Object... arguments) throws IOException {
        List<String> command = new ArrayList<>(wrapper);
        // These runs are too short for the optimising compiler to pay.
        command.addAll(List.of(
                javaHome.resolve("bin/java").toString(),
                "-XX:TieredStopAtLevel=1",
                "-XX:+UseSerialGC",
                "-XX:-UsePerfData"));
        command.addAll(javaOptions);
        command.addAll(List.of("-cp", System.getProperty("java.class.path"), main.getName()));
        Stream.of(arguments).map(Object::toString).forEach(command::add);
        Path log = Files.createTempFile("undercount-test", ".log");
        return new Running(
                new ProcessBuilder(command)
                        .redirectErrorStream(true)
                        .redirectOutput(log.toFile())
                        .start(),
                log);
    }

    Exit run(Object... arguments) throws IOException, InterruptedException {
        try (Running running = start(arguments)) {
            return running.finish();
        }
    }

    void succeed(Object... arguments) throws IOException, InterruptedException {
        Exit exit = run(arguments);
        assertThat(exit.code()).as(exit.text()).isZero();
    }

    /** Whether a command of the system exists and succeeds. */
    static boolean works(String... command) throws InterruptedException {
        try {
            return new ProcessBuilder(command)
                            .redirectErrorStream(true)
                            .redirectOutput(ProcessBuilder.Redirect.DISCARD)
                            .start()
                            .waitFor()
                    == 0;
        } catch (IOException e) {
            return false;
        }
    }
}
