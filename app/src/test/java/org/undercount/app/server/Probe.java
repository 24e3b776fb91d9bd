package org.undercount.app.server;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.concurrent.locks.LockSupport;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.undercount.core.InputException;
import org.undercount.core.option.Option;
import org.undercount.core.report.Table;
import org.undercount.io.Source;
import org.undercount.io.output.TableWriter;
import org.undercount.workflow.CommonOptions;
import org.undercount.workflow.Run;
import org.undercount.workflow.Workflow;

/** A small workflow that adds up the numbers in a file, or misbehaves as it is asked to. Its main runs a worker. */
final class Probe implements Workflow {
    private static final Option<String> DO =
            Option.choice("do", List.of("add", "spin", "hoard", "flood", "crash", "doubt"), "What to do.");
    private static final Option<List<Double>> TIMES =
            Option.number("times", "X", -9, 9, "Factors.").commaSeparated();
    private static final Option<String> NAME =
            Option.text("name", "TEXT", "A row's name.").repeated();

    public static void main(String[] arguments) throws IOException {
        Worker.serve(List.of(new Probe()));
    }

    static Engine engine() {
        return new Engine(List.of(new Probe()), Probe.class, 64 << 20);
    }

    @Override
    public String name() {
        return "probe";
    }

    @Override
    public String title() {
        return "Probe";
    }

    @Override
    public String description() {
        return "Adds up a file.";
    }

    @Override
    public List<String> examples() {
        return List.of();
    }

    @Override
    public List<Option<?>> options() {
        return List.of(CommonOptions.DATA, CommonOptions.SURVEYS, DO, TIMES, NAME);
    }

    @Override
    public void run(Run run) {
        switch (run.options().get(DO).orElse("add")) {
            case "spin" -> {
                run.progress().update("Spinning", 0.25);
                while (true) {
                    // It heeds neither Progress nor an interrupt, like a reader deep in a huge file.
                    LockSupport.parkNanos(1_000_000);
                }
            }
            case "hoard" ->
                run.notes()
                        .answer("Kept "
                                + Stream.generate(() -> new long[1 << 20])
                                        .limit(100)
                                        .toList()
                                        .size());
            case "flood" -> {
                try (TableWriter table = run.table("flood.csv", "n")) {
                    IntStream.range(0, 1_000_000).forEach(n -> table.row(List.of(n)));
                }
            }
            case "crash" -> throw new IllegalStateException("as asked");
            case "doubt" -> run.notes().distrust("Do not trust this.");
            default -> add(run);
        }
    }

    private static void add(Run run) {
        double sum = Stream.of(CommonOptions.DATA, CommonOptions.SURVEYS)
                .flatMap(option -> run.options().get(option).stream())
                .mapToDouble(name -> sum(run.open(name)))
                .sum();
        Table table = Table.withHeader("region", "sum", "gap");
        for (String name : run.options().has(NAME) ? run.options().all(NAME) : List.of("11")) {
            run.options().get(TIMES).orElse(List.of(1.0)).forEach(factor -> table.add(name, sum * factor, Double.NaN));
        }
        run.notes().write("sums.csv", table);
        run.notes().answer("The sum is " + (long) sum + ".");
    }

    private static double sum(Source file) {
        try (InputStream in = file.open()) {
            return new String(in.readAllBytes(), StandardCharsets.UTF_8)
                    .lines()
                    .filter(line -> !line.isBlank())
                    .mapToDouble(Double::parseDouble)
                    .sum();
        } catch (NumberFormatException e) {
            throw new InputException(file.name() + " holds a line that is no number.", e);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
