package org.undercount.app.server;

import io.javalin.config.RoutesConfig;
import io.javalin.http.Context;
import io.javalin.http.HttpResponseException;
import io.javalin.http.HttpStatus;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.file.NoSuchFileException;
import org.eclipse.jetty.server.Request;
import org.eclipse.jetty.server.Response;
import org.eclipse.jetty.util.Callback;
import org.undercount.core.InputException;

/** Gives every failure the same form: a status, and a JSON object whose {@code error} names the cure. */
final class Errors {
    private record Body(String error) {}

    private final Limits limits;

    Errors(Limits limits) {
        this.limits = limits;
    }

    void addTo(RoutesConfig routes) {
        routes.exception(
                Refusal.class, (fault, request) -> send(request, fault.status(), String.valueOf(fault.getMessage())));
        routes.exception(
                InputException.class,
                (fault, request) -> send(request, HttpStatus.BAD_REQUEST, String.valueOf(fault.getMessage())));
        routes.exception(
                NoSuchFileException.class,
                (fault, request) ->
                        send(request, HttpStatus.NOT_FOUND, "The job has just been deleted. Run the command again."));
        routes.exception(
                HttpResponseException.class,
                (fault, request) -> send(
                        request,
                        HttpStatus.forStatus(fault.getStatus()),
                        "There is no such route, or not with this method. " + Server.API
                                + "/openapi.json lists them."));
        routes.exception(
                Exception.class,
                (fault, request) -> send(
                        request,
                        HttpStatus.INTERNAL_SERVER_ERROR,
                        "The server could not answer (" + fault.getClass().getSimpleName()
                                + "). Check the free space in its temporary folder, and report it if there is enough."));
    }

    /** For requests so malformed that Jetty turns them down itself. */
    static boolean malformed(Request request, Response response, Callback callback) {
        Guard.HEADERS.forEach(response.getHeaders()::put);
        response.getHeaders().put("Content-Type", Json.TYPE);
        String reason = HttpStatus.forStatus(response.getStatus()).getMessage() + ".";
        response.write(true, ByteBuffer.wrap(Json.MAPPER.writeValueAsBytes(new Body(reason))), callback);
        return true;
    }

    private void send(Context request, HttpStatus status, String message) {
        if (status == HttpStatus.TOO_MANY_REQUESTS) {
            request.header("Retry-After", "2");
        }
        if (status != HttpStatus.UNAUTHORIZED && status != HttpStatus.FORBIDDEN) {
            drain(request);
        }
        // Jetty drops a connection whose body was not read to its end, so the client must not count on it again.
        if (request.req().getMethod().equals("POST")) {
            request.header("Connection", "close");
        }
        Json.send(request.status(status), new Body(message));
    }

    /** A client that is still sending would see a broken connection in place of the answer. */
    private void drain(Context request) {
        if (request.header("Expect") != null) {
            return;
        }
        try {
            InputStream body = request.req().getInputStream();
            byte[] buffer = new byte[1 << 16];
            long left = 2 * limits.uploadBytes();
            for (int count = 0; count >= 0 && left > 0; count = body.read(buffer)) {
                left -= count;
            }
        } catch (IOException | RuntimeException e) {
            // The body is past reading, and the answer is sent all the same.
        }
    }
}
