package org.undercount.app.server;

import java.io.BufferedOutputStream;
import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStreamReader;
import java.io.OutputStream;
import java.io.PrintStream;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import org.undercount.core.InputException;
import org.undercount.core.option.Options;
import org.undercount.core.report.Notes;
import org.undercount.core.report.Report;
import org.undercount.io.Source;
import org.undercount.io.page.ReportJson;
import org.undercount.workflow.CommonOptions;
import org.undercount.workflow.Run;
import org.undercount.workflow.Runner;
import org.undercount.workflow.Workflow;
import org.undercount.workflow.catalog.Workflows;
import org.undercount.workflow.input.FileColumns;

/**
 * The process in which jobs run, one after another. A thread cannot be stopped against its will, nor given a heap of its
 * own, but a process can: whatever a file or an option makes a job do, the server goes on.
 */
public final class Worker {
    private static final long STEP_NANOS = 100_000_000;

    private final List<Workflow> workflows;
    private final PrintStream server;
    private String lastStage = "";
    private long lastStep;

    private Worker(List<Workflow> workflows, PrintStream server) {
        this.workflows = workflows;
        this.server = server;
    }

    public static void main(String[] arguments) throws IOException {
        serve(Workflows.all());
    }

    /** Takes tasks from standard input. Its end means that the server is gone, so the uploads go too. */
    static void serve(List<Workflow> workflows) throws IOException {
        Worker worker = new Worker(workflows, System.out);
        ExecutorService thread = Executors.newSingleThreadExecutor();
        BufferedReader lines = new BufferedReader(new InputStreamReader(System.in, StandardCharsets.UTF_8));
        Optional<JobFolder> latest = Optional.empty();
        for (String line = lines.readLine(); line != null; line = lines.readLine()) {
            Task task = Json.MAPPER.readValue(line, Task.class);
            latest = Optional.of(new JobFolder(Path.of(task.folder())));
            thread.execute(() -> worker.send(new Event.End(worker.attempt(task))));
        }
        latest.map(JobFolder::uploads).ifPresent(Workspace::delete);
        Runtime.getRuntime().halt(0);
    }

    private Outcome attempt(Task task) {
        try {
            return run(task);
        } catch (InputException e) {
            return Outcome.refused(String.valueOf(e.getMessage()));
        } catch (IOException | RuntimeException | Error e) {
            return Outcome.failed(explain(e));
        }
    }

    private Outcome run(Task task) throws IOException {
        Workflow workflow = workflows.stream()
                .filter(one -> one.name().equals(task.command()))
                .findFirst()
                .orElseThrow();
        JobFolder folder = new JobFolder(Path.of(task.folder()));
        BoundedResults results = new BoundedResults(folder.results(), task.resultBytes());
        Run run = new Run(new Options(task.options()), name -> upload(task, folder, name), results, this::step);
        if (task.command().equals("check")) {
            run.options()
                    .get(CommonOptions.DATA)
                    .map(run::open)
                    .ifPresent(data -> send(new Event.Columns(FileColumns.of(data, run.options()))));
        }
        Report report = Runner.run(workflow, run);
        try (OutputStream out = new BufferedOutputStream(Files.newOutputStream(folder.report()))) {
            ReportJson.write(report, run.options().get(CommonOptions.SHAPES).map(run::open), out);
        }
        Notes notes = report.notes();
        return Outcome.done(new Outcome.Result(
                notes.trusted(), notes.answers(), notes.cautions(), notes.reading(), results.files()));
    }

    /** A file's name means one of the job's uploads, and never a path. */
    private static Source upload(Task task, JobFolder folder, String name) {
        int index = task.uploads().indexOf(name);
        if (index < 0) {
            throw new InputException("No file named '" + name
                    + "' came with this request. Upload the file itself: the server opens none of its own.");
        }
        return Source.of(name, folder.upload(index));
    }

    private static String explain(Throwable fault) {
        for (Throwable cause = fault; cause != null; cause = cause.getCause()) {
            if (cause instanceof IOException) {
                return "Could not finish: " + cause.getMessage() + ".";
            }
        }
        StringWriter trace = new StringWriter();
        fault.printStackTrace(new PrintWriter(trace));
        return "This is a fault in undercount, not in your input. Please report it with the lines below.\n" + trace;
    }

    private synchronized void step(String stage, double fraction) {
        if (!stage.equals(lastStage) || System.nanoTime() - lastStep > STEP_NANOS) {
            lastStage = stage;
            lastStep = System.nanoTime();
            send(new Event.Advance(stage, fraction > 0 ? Math.min(1, fraction) : 0));
        }
    }

    private synchronized void send(Event event) {
        server.writeBytes(("\n" + WorkerProcess.EVENT + Json.MAPPER.writeValueAsString(event) + "\n")
                .getBytes(StandardCharsets.UTF_8));
        server.flush();
    }
}
