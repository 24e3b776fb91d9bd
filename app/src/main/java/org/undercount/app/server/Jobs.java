package org.undercount.app.server;

import io.javalin.http.HttpStatus;
import java.time.Duration;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Executors;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.ThreadPoolExecutor;
import java.util.concurrent.TimeUnit;
import java.util.function.Function;
import org.undercount.core.Words;
import org.undercount.workflow.Runner;
import org.undercount.workflow.Workflow;

/** The queue and the kept results, within their limits. */
final class Jobs implements AutoCloseable {
    private static final Duration WORKER_PATIENCE = Duration.ofMinutes(1);
    private static final long TIDY_MILLIS = 250;

    private record Turn(Job job, WorkerPool workers) implements Runnable {
        @Override
        public void run() {
            job.run(workers);
        }
    }

    private final Limits limits;
    private final Workspace workspace;
    private final WorkerPool workers;
    private final ThreadPoolExecutor queue;
    private final ScheduledExecutorService clock = Executors.newSingleThreadScheduledExecutor();
    private final Map<String, Job> jobs = new HashMap<>();
    private int uploading;

    // tidy throws nothing, and close ends it.
    @SuppressWarnings("FutureReturnValueIgnored")
    Jobs(Engine engine, Limits limits, Workspace workspace) {
        this.limits = limits;
        this.workspace = workspace;
        workers = new WorkerPool(engine, workspace);
        queue = new ThreadPoolExecutor(
                limits.runningJobs(), limits.runningJobs(), 0, TimeUnit.SECONDS, new LinkedBlockingQueue<>());
        clock.scheduleWithFixedDelay(this::tidy, TIDY_MILLIS, TIDY_MILLIS, TimeUnit.MILLISECONDS);
    }

    /** Takes a place first and reads the request then, so that uploads in progress count against the limits. */
    Job submit(Workflow workflow, Function<JobFolder, Submission> reader) {
        takePlace();
        String id = Secrets.next();
        try {
            JobFolder folder = new JobFolder(workspace.newFolder(id));
            try {
                Submission given = reader.apply(folder);
                Runner.checkOptions(workflow, given.options());
                Task task = new Task(
                        workflow.name(),
                        given.options().texts(),
                        given.uploads(),
                        folder.root().toString(),
                        limits.resultBytes());
                return enqueue(new Job(id, task, Runner.commandLine(workflow, given.options())));
            } catch (RuntimeException e) {
                Workspace.delete(folder.root());
                throw e;
            }
        } catch (RuntimeException e) {
            givePlaceBack();
            throw e;
        }
    }

    private synchronized void takePlace() {
        if (uploading + jobs.values().stream().filter(job -> !job.hasEnded()).count() >= limits.openJobs()) {
            throw new Refusal(
                    HttpStatus.TOO_MANY_REQUESTS,
                    "The server is busy with " + limits.openJobs()
                            + " jobs, which is its limit. Try again in a moment.");
        }
        if (uploading + jobs.size() >= limits.keptJobs()
                || jobs.values().stream().mapToLong(Job::resultBytes).sum() >= limits.keptBytes()) {
            throw new Refusal(
                    HttpStatus.TOO_MANY_REQUESTS,
                    "The server keeps at most " + limits.keptJobs() + " jobs and "
                            + Limits.megabytes(limits.keptBytes())
                            + " of results, and is full. Delete jobs that you have finished with, or wait until they expire.");
        }
        uploading++;
    }

    private synchronized void givePlaceBack() {
        uploading--;
    }

    private synchronized Job enqueue(Job job) {
        queue.execute(new Turn(job, workers));
        jobs.put(job.id(), job);
        uploading--;
        return job;
    }

    synchronized Job find(String id) {
        Job job = jobs.get(id);
        if (job == null) {
            throw new Refusal(
                    HttpStatus.NOT_FOUND,
                    "There is no such job. It was deleted, or it expired. Run the command again.");
        }
        job.touch();
        return job;
    }

    /** When this returns, the job's process has stopped and its files are gone. */
    void delete(Job job) {
        String reason = "The job was cancelled.";
        job.stop(reason);
        if (queue.remove(new Turn(job, workers))) {
            job.end(Outcome.failed(reason));
        }
        job.ending().join();
        synchronized (this) {
            jobs.remove(job.id());
        }
        Workspace.delete(job.folder().root());
    }

    private synchronized List<Job> all() {
        return List.copyOf(jobs.values());
    }

    private void tidy() {
        for (Job job : all()) {
            if (job.hasRunFor(limits.jobTime())) {
                job.stop(
                        "The job was stopped at the server's limit of "
                                + Words.count((double) limits.jobTime().toSeconds())
                                + " seconds. Ask for less, start the server with a larger --job-minutes, or use the command line.");
            } else if (job.isUnusedFor(limits.keepTime())) {
                delete(job);
            }
        }
        workers.endIdle(Collections.min(List.of(WORKER_PATIENCE, limits.keepTime())));
    }

    @Override
    public void close() {
        clock.shutdown();
        queue.shutdown();
        // Queued jobs go first, so that none starts in the place of a stopped one.
        all().stream()
                .sorted(Comparator.comparing(job -> job.view().state() == Job.State.RUNNING))
                .forEach(this::delete);
        workers.close();
    }
}
