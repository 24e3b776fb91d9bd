package org.undercount.app.server;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.File;
import java.io.IOException;
import java.net.InetAddress;
import java.net.Socket;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpRequest.BodyPublisher;
import java.net.http.HttpRequest.BodyPublishers;
import java.net.http.HttpResponse;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.locks.LockSupport;
import java.util.function.BooleanSupplier;
import java.util.stream.Stream;
import tools.jackson.databind.JsonNode;

/** A server on loopback with a client, which holds every answer that any test gets to the OpenAPI document. */
final class TestServer implements AutoCloseable {
    static final Access LOCAL = Access.of("127.0.0.1", List.of(), Optional.empty());
    static final Limits STANDARD = Limits.of(Limits.UPLOAD_MB, Limits.JOB_MINUTES);

    private static final Duration PATIENCE = Duration.ofMinutes(3);
    private static final HttpClient HTTP = HttpClient.newBuilder()
            .version(HttpClient.Version.HTTP_1_1)
            .proxy(HttpClient.Builder.NO_PROXY)
            .build();

    record Answer(HttpResponse<byte[]> response) {
        int status() {
            return response.statusCode();
        }

        String text() {
            return new String(response.body(), StandardCharsets.UTF_8);
        }

        JsonNode json() {
            return Json.MAPPER.readTree(response.body());
        }

        String header(String name) {
            return response.headers().firstValue(name).orElse("");
        }

        /** The path of the job that this answer accepted. */
        String job() {
            assertThat(status()).as(text()).isEqualTo(202);
            return header("Location");
        }
    }

    final Server server;
    final Contract contract;
    private final Path temporary;

    TestServer(Path temporary, Access access, Limits limits, Engine engine) throws IOException {
        this.temporary = temporary;
        server = new Server(access, limits, engine, temporary).listen(0);
        contract = new Contract(OpenApi.of(engine.workflows()));
    }

    static TestServer probe(Path temporary, Limits limits) throws IOException {
        return new TestServer(temporary, LOCAL, limits, Probe.engine());
    }

    String origin() {
        return "http://127.0.0.1:" + server.port();
    }

    Answer send(String method, String path, BodyPublisher body, String... headers) {
        HttpRequest.Builder request = HttpRequest.newBuilder(URI.create(origin() + path))
                .method(method, body)
                .timeout(PATIENCE);
        try {
            HttpResponse<byte[]> response = HTTP.send(
                    (headers.length == 0 ? request : request.headers(headers)).build(),
                    HttpResponse.BodyHandlers.ofByteArray());
            contract.check(response);
            return new Answer(response);
        } catch (IOException | InterruptedException e) {
            throw new AssertionError(method + " " + path + " got no answer", e);
        }
    }

    Answer get(String path, String... headers) {
        return send("GET", path, BodyPublishers.noBody(), headers);
    }

    Answer delete(String path) {
        return send("DELETE", path, BodyPublishers.noBody());
    }

    Answer post(String command, Form form) {
        return send(
                "POST",
                "/api/v1/commands/" + command,
                BodyPublishers.ofByteArray(form.bytes()),
                "Content-Type",
                Form.TYPE);
    }

    Answer post(String command, String json) {
        return send("POST", "/api/v1/commands/" + command, BodyPublishers.ofString(json), "Content-Type", Json.TYPE);
    }

    /** The job once it has ended. */
    JsonNode await(String job) {
        until(() -> !get(job + "?wait=5").json().get("state").asString().matches("queued|running"));
        return get(job).json();
    }

    /** Connects to this server and sends the text as it is, for headers that Java's client will not set. */
    Socket open(String request) throws IOException {
        Socket socket = new Socket(InetAddress.getLoopbackAddress(), server.port());
        socket.setSoTimeout((int) PATIENCE.toMillis());
        socket.getOutputStream().write(request.getBytes(StandardCharsets.UTF_8));
        return socket;
    }

    String exchange(String head) throws IOException {
        try (Socket socket = open(head + "\r\nConnection: close\r\n\r\n")) {
            return new String(socket.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
        }
    }

    /** The files that the server has on disk. */
    List<Path> files() {
        return files(temporary.toFile()).toList();
    }

    /** Unlike Files.walk, it does not mind files that go meanwhile. */
    private static Stream<Path> files(File file) {
        File[] children = file.listFiles();
        return children != null
                ? Stream.of(children).flatMap(TestServer::files)
                : Stream.of(file.toPath()).filter(Files::isRegularFile);
    }

    /** The processes that this server started. */
    List<ProcessHandle> workers() {
        return ProcessHandle.current()
                .children()
                .filter(child -> child.info().commandLine().orElse("").contains(temporary.toString()))
                .toList();
    }

    static void until(BooleanSupplier condition) {
        long began = System.nanoTime();
        while (!condition.getAsBoolean()) {
            assertThat(Duration.ofNanos(System.nanoTime() - began))
                    .as("the wait for a condition")
                    .isLessThan(PATIENCE);
            LockSupport.parkNanos(50_000_000);
        }
    }

    @Override
    public void close() {
        server.close();
    }
}
