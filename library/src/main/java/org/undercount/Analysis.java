package org.undercount;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.concurrent.CancellationException;
import java.util.function.BooleanSupplier;
import java.util.function.Function;
import java.util.function.Supplier;
import org.undercount.core.InputException;
import org.undercount.core.Progress;
import org.undercount.core.option.Options;
import org.undercount.core.report.Notes;
import org.undercount.io.Source;
import org.undercount.io.output.Destination;
import org.undercount.io.output.MemoryDestination;
import org.undercount.io.output.ResultFolder;
import org.undercount.workflow.CommonOptions;
import org.undercount.workflow.Run;
import org.undercount.workflow.Runner;
import org.undercount.workflow.Workflow;
import org.undercount.workflow.catalog.Workflows;

/** An analysis that is ready to run. It is immutable: each setting returns a new one, so it can be shared between threads. */
public final class Analysis {
    private final Workflow workflow;
    private final Options options;
    private final Map<String, Input> inputs;
    private final ProgressListener listener;
    private final BooleanSupplier cancelled;

    private Analysis(
            Workflow workflow,
            Options options,
            Map<String, Input> inputs,
            ProgressListener listener,
            BooleanSupplier cancelled) {
        this.workflow = workflow;
        this.options = options;
        this.inputs = inputs;
        this.listener = listener;
        this.cancelled = cancelled;
    }

    static Analysis of(String command) {
        return new Analysis(
                Workflows.named(command).orElseThrow(), Options.NONE, Map.of(), (stage, fraction) -> {}, () -> false);
    }

    /**
     * Sets any option of the command, by its name without the dashes. The value is a String, a Number, a Boolean, a
     * LocalDate, a Path or an {@link Input}. A Collection stands for a list between commas, or for an option given several
     * times.
     *
     * @throws BadInputException if the command has no such option, or the value is not allowed
     */
    public Analysis option(String name, Object value) {
        if (value instanceof Path path) {
            return option(name, Input.file(path));
        }
        if (value instanceof Input input) {
            Map<String, Input> more = new HashMap<>(inputs);
            String key = inputs.getOrDefault(input.name(), input) == input ? input.name() : name + "-" + input.name();
            more.put(key, input);
            return new Analysis(workflow, options, more, listener, cancelled).option(name, key);
        }
        List<String> texts = (value instanceof Collection<?> several ? several : List.of(value))
                .stream().map(Object::toString).toList();
        boolean repeatable = Runner.options(workflow).stream()
                .anyMatch(option -> option.name().equals(name) && option.repeatable());
        Map<String, List<String>> all = new TreeMap<>(options.texts());
        all.put(name, repeatable ? texts : List.of(String.join(",", texts)));
        try {
            Runner.checkOptions(workflow, new Options(all));
        } catch (InputException e) {
            throw new BadInputException(e);
        }
        return new Analysis(workflow, new Options(all), inputs, listener, cancelled);
    }

    /** Antibody or swab surveys, to learn from or to be scored on. */
    public Analysis surveys(Input surveys) {
        return option(CommonOptions.SURVEYS.name(), surveys);
    }

    /** A saved {@code calibration.json}. */
    public Analysis calibration(Input calibration) {
        return option(CommonOptions.CALIBRATION.name(), calibration);
    }

    /** Tells the listener how the work is going. */
    public Analysis onProgress(ProgressListener newListener) {
        return new Analysis(workflow, options, inputs, newListener, cancelled);
    }

    /** Stops the work once this says true. It is asked often, from any thread. Interrupting the running thread also stops it. */
    public Analysis cancelWhen(BooleanSupplier condition) {
        return new Analysis(workflow, options, inputs, listener, condition);
    }

    /**
     * Runs, and keeps the results in memory.
     *
     * @throws BadInputException for unusable input
     * @throws CancellationException if it was cancelled
     */
    public Results run() {
        MemoryDestination files = new MemoryDestination();
        return translating(() -> new Results(
                execute(files, new ArrayList<>()),
                files.names(),
                name -> Input.bytes(name, files.bytes(name).orElseThrow())));
    }

    /**
     * Runs, and writes the results to a folder as the command does: whole or not at all. Large results need no memory this way.
     *
     * @throws BadInputException for unusable input
     * @throws CancellationException if it was cancelled
     * @throws UncheckedIOException if the folder cannot be written
     */
    public Results run(Path folder) {
        return translating(() -> {
            try (ResultFolder files = new ResultFolder(folder, () -> {})) {
                Set<String> names = new TreeSet<>();
                List<Path> read = new ArrayList<>();
                Notes notes = execute(
                        name -> {
                            names.add(name);
                            return files.create(name);
                        },
                        read);
                files.commit(read);
                return new Results(notes, List.copyOf(names), name -> Input.file(folder.resolve(name)));
            } catch (IOException e) {
                throw new UncheckedIOException(e);
            }
        });
    }

    private Notes execute(Destination destination, List<Path> read) {
        Thread caller = Thread.currentThread();
        Progress progress = (stage, fraction) -> {
            if (cancelled.getAsBoolean() || caller.isInterrupted()) {
                throw new CancellationException("the analysis was cancelled");
            }
            listener.update(stage, fraction);
        };
        Function<String, Source> files = name -> {
            Input input = Objects.requireNonNullElseGet(inputs.get(name), () -> Input.file(Path.of(name)));
            input.path().ifPresent(read::add);
            return input.source();
        };
        progress.update("Starting", 0);
        return Runner.run(workflow, new Run(options, files, destination, progress))
                .notes();
    }

    private static Results translating(Supplier<Results> work) {
        try {
            return work.get();
        } catch (InputException e) {
            throw new BadInputException(e);
        }
    }
}
