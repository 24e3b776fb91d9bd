package org.undercount.benchmarks;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.Random;
import java.util.function.Consumer;
import org.undercount.core.data.Region;
import org.undercount.io.places.Counties;

/** Simulated input files at the scale of every US county. */
final class LargeFiles {
    private static final LocalDate START = LocalDate.of(2020, 3, 1);

    private LargeFiles() {}

    /** A tidy table: counties of their real sizes, with waves, growing testing, weekends and counting noise. */
    static Path tidy(int regions, int days) {
        return write("tidy-" + regions + "-" + days + ".csv", "region,date,positives,tests,population", out -> {
            Random random = new Random(1);
            for (Region county : Counties.all().stream().limit(regions).toList()) {
                double phase = random.nextGaussian();
                for (int day = 0; day < days; day++) {
                    double rate = 0.0003
                            * (1 + 12 / (1 + Math.exp((200 - day) / 60.0)))
                            * (day % 7 < 2 ? 0.6 : 1.1)
                            * Math.exp(0.1 * random.nextGaussian());
                    long tests = count(rate * county.population(), random);
                    long positives =
                            Math.min(tests, count(tests * 0.06 * Math.exp(Math.sin(day / 35.0 + phase)), random));
                    out.println(county.id() + "," + START.plusDays(day) + "," + positives + "," + tests + ","
                            + (long) county.population());
                }
            }
        });
    }

    /** A row for each test. */
    static Path lineList(int rows) {
        return write("line-list-" + rows + ".csv", "id,region,date,result", out -> {
            Random random = new Random(1);
            for (int row = 0; row < rows; row++) {
                out.println(row + ",District " + random.nextInt(100) + "," + START.plusDays(random.nextInt(700))
                        + (random.nextInt(12) == 0 ? ",positive" : ",negative"));
            }
        });
    }

    private static long count(double mean, Random random) {
        return Math.max(0, Math.round(mean + Math.sqrt(mean) * random.nextGaussian()));
    }

    private static Path write(String name, String header, Consumer<PrintWriter> rows) {
        try {
            Path file = Files.createDirectories(Processes.WORK).resolve(name);
            if (!Files.exists(file)) {
                Path part = file.resolveSibling("part");
                try (PrintWriter out = new PrintWriter(Files.newBufferedWriter(part))) {
                    out.println(header);
                    rows.accept(out);
                }
                Files.move(part, file);
            }
            return file;
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
