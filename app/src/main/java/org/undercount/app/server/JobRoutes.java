package org.undercount.app.server;

import io.javalin.config.RoutesConfig;
import io.javalin.http.Context;
import io.javalin.http.HttpStatus;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.TimeUnit;
import java.util.zip.Deflater;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.eclipse.jetty.ee10.servlet.ServletContextRequest;
import org.eclipse.jetty.io.EndPoint;
import org.eclipse.jetty.server.Request;
import org.eclipse.jetty.util.thread.Scheduler;
import org.undercount.core.option.Option;
import org.undercount.core.option.Options;
import org.undercount.workflow.Workflow;

/** Starting, following and deleting jobs, and fetching their results. */
final class JobRoutes {
    private static final Option<Long> WAIT = Option.integer("wait", "SECONDS", 0, 25, "");
    private static final String JOB = Server.API + "/jobs/{id}";

    private final Jobs jobs;
    private final Limits limits;

    JobRoutes(Jobs jobs, Limits limits) {
        this.jobs = jobs;
        this.limits = limits;
    }

    void addTo(RoutesConfig routes, List<Workflow> workflows) {
        for (Workflow workflow : workflows) {
            routes.post(path(workflow), request -> start(workflow, request));
        }
        routes.get(JOB, this::show);
        routes.delete(JOB, request -> {
            jobs.delete(job(request));
            request.status(HttpStatus.NO_CONTENT);
        });
        routes.get(JOB + "/files/{name}", this::file);
        routes.get(JOB + "/tables/{name}", this::table);
        routes.get(JOB + "/results.zip", this::zip);
        routes.get(
                Dashboard.DATA + "/jobs/{id}/columns",
                request -> Json.send(request, job(request).columns()));
        routes.get(Dashboard.DATA + "/jobs/{id}/report", request -> {
            Job job = job(request);
            result(job);
            request.contentType(Json.TYPE)
                    .result(Files.newInputStream(job.folder().report()));
        });
    }

    static String path(Workflow workflow) {
        return Server.API + "/commands/" + workflow.name();
    }

    private void start(Workflow workflow, Context request) {
        Job job = jobs.submit(workflow, folder -> read(workflow, folder, request));
        Json.send(request.status(HttpStatus.ACCEPTED).header("Location", JOB.replace("{id}", job.id())), job.view());
    }

    /** An upload holds a place in the queue, so one that trickles in gets no longer than a job. */
    private Submission read(Workflow workflow, JobFolder folder, Context request) {
        Request jetty = ServletContextRequest.getServletContextRequest(request.req());
        EndPoint connection = jetty.getConnectionMetaData().getConnection().getEndPoint();
        Scheduler.Task deadline = jetty.getComponents().getScheduler().schedule(connection::close, limits.jobTime());
        try {
            return new SubmissionReader(workflow, folder, limits.uploadBytes()).read(request);
        } finally {
            deadline.cancel();
        }
    }

    private void show(Context request) {
        Job job = job(request);
        long seconds = new Options(request.queryParamMap()).get(WAIT).orElse(0L);
        request.future(() -> job.ending()
                .thenApply(outcome -> true)
                .completeOnTimeout(false, seconds, TimeUnit.SECONDS)
                .thenRun(() -> Json.send(request, job.view())));
    }

    private void file(Context request) throws IOException {
        String name = request.pathParam("name");
        InputStream content = Files.newInputStream(resultFile(job(request), name));
        String type = name.endsWith(".csv")
                ? "text/csv; charset=utf-8"
                : name.endsWith(".json")
                        ? Json.TYPE
                        : name.endsWith(".html") ? "text/html; charset=utf-8" : "application/octet-stream";
        attach(request, name).contentType(type).result(content);
    }

    private void table(Context request) throws IOException {
        JsonTable table = new JsonTable(resultFile(job(request), request.pathParam("name") + ".csv"));
        table.write(request.contentType(Json.TYPE).outputStream());
    }

    private void zip(Context request) throws IOException {
        Job job = job(request);
        List<Outcome.ResultFile> files = result(job).files();
        attach(request, "undercount-" + job.command() + ".zip").contentType("application/zip");
        // Not closed after a fault: a finished archive that lacks a file would look whole.
        ZipOutputStream zip = new ZipOutputStream(request.outputStream());
        zip.setLevel(Deflater.BEST_SPEED);
        for (Outcome.ResultFile file : files) {
            zip.putNextEntry(new ZipEntry(file.name()));
            Files.copy(job.folder().results().resolve(file.name()), zip);
        }
        zip.close();
    }

    /** The name is a workflow's own, and never one from a user's file. */
    private static Context attach(Context request, String name) {
        return request.header("Content-Disposition", "attachment; filename=\"" + name + "\"");
    }

    private Job job(Context request) {
        return jobs.find(request.pathParam("id"));
    }

    private static Outcome.Result result(Job job) {
        return job.result()
                .orElseThrow(() -> new Refusal(
                        HttpStatus.CONFLICT,
                        "The job has no results, since its state is '"
                                + job.view().state().label() + "'."));
    }

    private static Path resultFile(Job job, String name) {
        List<String> names =
                result(job).files().stream().map(Outcome.ResultFile::name).toList();
        if (!names.contains(name)) {
            throw new Refusal(
                    HttpStatus.NOT_FOUND, "The job wrote no such file. It wrote " + String.join(", ", names) + ".");
        }
        return job.folder().results().resolve(name);
    }
}
