package org.undercount.app.server;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Consumer;

/** The server's handle on one {@link Worker}. */
final class WorkerProcess implements AutoCloseable {
    /** Starts a worker's own lines, since the JVM may print to standard output too. */
    static final String EVENT = "event ";

    /** The exit code of {@code -XX:+ExitOnOutOfMemoryError}. */
    private static final int OUT_OF_MEMORY = 3;

    private final Engine engine;
    private final Path scratch;
    private final Process process;
    private final BufferedReader lines;

    /** Its standard error is thrown away, since nothing from a user's file may reach a log. */
    WorkerProcess(Engine engine, Path scratch) throws IOException {
        this.engine = engine;
        this.scratch = scratch;
        ProcessBuilder builder = new ProcessBuilder(
                        Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                        "-Xmx" + engine.heapBytes() / 1024 + "k",
                        "-XX:+UseSerialGC",
                        "-XX:+ExitOnOutOfMemoryError",
                        "-XX:-UsePerfData",
                        "-Djava.io.tmpdir=" + scratch,
                        "-cp",
                        System.getProperty("java.class.path"),
                        engine.worker().getName())
                .redirectError(ProcessBuilder.Redirect.DISCARD);
        // Options meant for the server's JVM, such as another collector, could keep this one from starting.
        builder.environment()
                .keySet()
                .removeAll(List.of("UNDERCOUNT_TOKEN", "JAVA_TOOL_OPTIONS", "JDK_JAVA_OPTIONS", "_JAVA_OPTIONS"));
        process = builder.start();
        lines = process.inputReader(StandardCharsets.UTF_8);
    }

    /** Returns when the task has ended, or the process has. */
    Outcome run(Task task, Consumer<Event> listener) throws IOException {
        OutputStream in = process.getOutputStream();
        in.write(Json.MAPPER.writeValueAsBytes(task));
        in.write('\n');
        in.flush();
        for (String line = lines.readLine(); line != null; line = lines.readLine()) {
            if (line.startsWith(EVENT)) {
                Event event = Json.MAPPER.readValue(line.substring(EVENT.length()), Event.class);
                if (event instanceof Event.End end) {
                    return end.outcome();
                }
                listener.accept(event);
            }
        }
        int code = process.onExit().join().exitValue();
        return Outcome.failed(
                code == OUT_OF_MEMORY
                        ? "The job ran out of memory, with " + (engine.heapBytes() >> 20)
                                + " MB allowed, half of the server's. Ask for fewer regions, days or measures, or start the server with more, as in UNDERCOUNT_JAVA_OPTS=-Xmx8g."
                        : "The job's process ended with the code " + code + ". Try again, or use the command line.");
    }

    boolean isAlive() {
        return process.isAlive();
    }

    /** Makes {@link #run} return. Any thread may call it. */
    void kill() {
        process.toHandle().destroyForcibly();
    }

    @Override
    public void close() {
        process.destroyForcibly().onExit().join();
        Workspace.delete(scratch);
    }
}
