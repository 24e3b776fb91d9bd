package org.undercount.app.server;

import io.javalin.Javalin;
import io.javalin.compression.CompressionStrategy;
import io.javalin.config.JavalinConfig;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.undercount.core.InputException;

/** The dashboard and the JSON API. It keeps no log. */
public final class Server implements AutoCloseable {
    static final String API = "/api/v1";

    private final Workspace workspace;
    private final Jobs jobs;
    private final Javalin javalin;

    Server(Access access, Limits limits, Engine engine, Path temporary) throws IOException {
        workspace = new Workspace(temporary);
        jobs = new Jobs(engine, limits, workspace);
        JobRoutes jobRoutes = new JobRoutes(jobs, limits);
        Catalog catalog = Catalog.of(engine.workflows(), limits);
        Object openApi = OpenApi.of(engine.workflows());
        javalin = Javalin.create(config -> {
            configure(config);
            config.jetty.host = access.address().getHostAddress();
            config.routes.before(new Guard(access)::check);
            config.routes.get(API + "/openapi.json", request -> Json.send(request, openApi));
            config.routes.get(API + "/commands", request -> Json.send(request, catalog));
            jobRoutes.addTo(config.routes, engine.workflows());
            config.routes.get(Dashboard.DATA + "/risk", new Calculator()::answer);
            Dashboard.addTo(config.routes);
            new Errors(limits).addTo(config.routes);
        });
    }

    /** Listens on {@code port}, or on a free one if that is 0. */
    public static Server start(Access access, int port, Limits limits) throws IOException {
        return new Server(access, limits, Engine.standard(), Path.of(System.getProperty("java.io.tmpdir")))
                .listen(port);
    }

    Server listen(int port) {
        try {
            javalin.start(port);
            return this;
        } catch (RuntimeException e) {
            close();
            Throwable cause = e;
            while (cause.getCause() != null) {
                cause = cause.getCause();
            }
            throw new InputException(
                    "Cannot listen on port " + port + ": " + cause.getMessage()
                            + ". Choose another --port (0 takes any free one), or check --host.",
                    e);
        }
    }

    private static void configure(JavalinConfig config) {
        config.startup.showJavalinBanner = false;
        config.startup.showOldJavalinVersionWarning = false;
        config.startup.startupWatcherEnabled = false;
        config.http.prefer405over404 = true;
        config.http.compressionStrategy = CompressionStrategy.NONE;

        config.jetty.modifyServer(server -> server.setErrorHandler(Errors::malformed));
    }

    public int port() {
        return javalin.port();
    }

    /** Each route as its method and path. */
    List<String> routes() {
        return javalin.unsafe.internalRouter.allHttpHandlers().stream()
                .filter(route -> route.endpoint.method.isHttpMethod())
                .map(route -> route.endpoint.method.name() + " " + route.endpoint.path)
                .toList();
    }

    /** Stops every job, and deletes all uploads and results. */
    @Override
    public void close() {
        javalin.stop();
        jobs.close();
        workspace.close();
    }
}
