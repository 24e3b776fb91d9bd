package org.undercount.app.server;

import com.fasterxml.jackson.annotation.JsonValue;
import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import org.jspecify.annotations.Nullable;
import org.undercount.workflow.input.FileColumns;

/** One run of a command, from its upload until its results are deleted. */
final class Job {
    enum State {
        QUEUED,
        RUNNING,
        DONE,
        REFUSED,
        FAILED;

        @JsonValue
        String label() {
            return name().toLowerCase(Locale.ROOT);
        }
    }

    record Step(String stage, double fraction) {}

    /** A job as clients see it. */
    record View(
            String id,
            String command,
            String commandLine,
            State state,
            @Nullable Step progress,
            Outcome.@Nullable Result result,
            @Nullable String error) {}

    private final String id;
    private final Task task;
    private final String commandLine;
    private final CompletableFuture<Outcome> outcome = new CompletableFuture<>();
    private @Nullable Step step;
    private @Nullable WorkerProcess worker;
    private @Nullable Outcome stopped;
    private FileColumns columns = new FileColumns(List.of(), List.of(), Map.of(), List.of());
    private long startedNanos;
    private long usedNanos = System.nanoTime();

    Job(String id, Task task, String commandLine) {
        this.id = id;
        this.task = task;
        this.commandLine = commandLine;
    }

    String id() {
        return id;
    }

    String command() {
        return task.command();
    }

    JobFolder folder() {
        return new JobFolder(Path.of(task.folder()));
    }

    /** Runs the job on the calling thread. A worker is used again only if nothing went wrong in it. */
    void run(WorkerPool pool) {
        try {
            WorkerProcess taken = pool.take();
            Outcome reached = runIn(taken);
            if (reached.state() == State.FAILED) {
                taken.close();
            } else {
                pool.keep(taken);
            }
            end(reached);
        } catch (IOException | RuntimeException e) {
            end(Outcome.failed("The server could not start a process for the job: " + e.getMessage()));
        }
    }

    private Outcome runIn(WorkerProcess taken) {
        synchronized (this) {
            if (stopped != null) {
                return stopped;
            }
            worker = taken;
            step = new Step("Starting", 0);
            startedNanos = System.nanoTime();
        }
        Outcome reached;
        try {
            reached = taken.run(task, this::hear);
        } catch (IOException | RuntimeException e) {
            reached = Outcome.failed("The server lost the job's process. Try again, or use the command line.");
        }
        synchronized (this) {
            worker = null;
            return stopped == null ? reached : stopped;
        }
    }

    private synchronized void hear(Event event) {
        if (event instanceof Event.Advance next) {
            step = new Step(next.stage(), next.fraction());
        } else if (event instanceof Event.Columns found) {
            columns = found.columns();
        }
    }

    synchronized FileColumns columns() {
        return columns;
    }

    /** The uploads go before anyone can see that the job has ended. */
    void end(Outcome reached) {
        Workspace.delete(reached.state() == State.DONE ? folder().uploads() : folder().root());
        touch();
        outcome.complete(reached);
    }

    synchronized void stop(String reason) {
        stopped = Outcome.failed(reason);
        if (worker != null) {
            worker.kill();
        }
    }

    synchronized void touch() {
        usedNanos = System.nanoTime();
    }

    synchronized boolean hasRunFor(Duration time) {
        return worker != null && System.nanoTime() - startedNanos > time.toNanos();
    }

    synchronized boolean isUnusedFor(Duration time) {
        return outcome.isDone() && System.nanoTime() - usedNanos > time.toNanos();
    }

    boolean hasEnded() {
        return outcome.isDone();
    }

    /** The caller's own copy, which it may complete early. */
    CompletableFuture<Outcome> ending() {
        return outcome.copy();
    }

    Optional<Outcome.Result> result() {
        return outcome.isDone() ? Optional.ofNullable(outcome.join().result()) : Optional.empty();
    }

    long resultBytes() {
        return result().stream()
                .flatMap(result -> result.files().stream())
                .mapToLong(Outcome.ResultFile::bytes)
                .sum();
    }

    synchronized View view() {
        if (outcome.isDone()) {
            Outcome reached = outcome.join();
            return new View(id, command(), commandLine, reached.state(), null, reached.result(), reached.error());
        }
        return new View(id, command(), commandLine, step == null ? State.QUEUED : State.RUNNING, step, null, null);
    }
}
