package org.undercount.benchmarks;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Map;
import java.util.concurrent.CancellationException;
import java.util.function.DoubleSupplier;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;

/** Times whole processes, from the start of the launcher to its exit. */
final class Processes {
    static final Path WORK = Path.of("benchmarks/target/work");
    static final Path OUT = WORK.resolve("out");

    private Processes() {}

    record Finished(int status, double seconds, String output) {}

    static Finished run(Map<String, String> environment, Object... command) {
        try {
            Path log = Files.createDirectories(WORK).resolve("last.log");
            ProcessBuilder builder = new ProcessBuilder(
                            Stream.of(command).map(Object::toString).toList())
                    .redirectErrorStream(true)
                    .redirectOutput(log.toFile());
            builder.environment().putAll(environment);
            long began = System.nanoTime();
            int status = builder.start().waitFor();
            return new Finished(status, (System.nanoTime() - began) / 1e9, Files.readString(log));
        } catch (IOException e) {
            return new Finished(127, Double.NaN, String.valueOf(e.getMessage()));
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw new CancellationException("interrupted");
        }
    }

    /** The median seconds of undercount under a heap limit. A run that writes no results ends the benchmarks. */
    static double undercount(int repeats, String heap, Object... arguments) {
        Object[] command = Stream.of(new Object[] {"./undercount"}, arguments, new Object[] {"--out", OUT})
                .flatMap(Stream::of)
                .toArray();
        return median(repeats, () -> {
            Finished run = run(Map.of("UNDERCOUNT_JAVA_OPTS", "-Xmx" + heap), command);
            if (run.status() != 0 && run.status() != 3) {
                throw new IllegalStateException(Arrays.toString(command) + " failed: " + run.output());
            }
            return run.seconds();
        });
    }

    static double median(int repeats, DoubleSupplier measurement) {
        return DoubleStream.generate(measurement).limit(repeats).sorted().toArray()[repeats / 2];
    }
}
