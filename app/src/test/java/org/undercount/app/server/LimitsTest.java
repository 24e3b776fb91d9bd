package org.undercount.app.server;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.net.Socket;
import java.net.http.HttpRequest.BodyPublishers;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import tools.jackson.databind.JsonNode;

class LimitsTest {
    private static final Duration HOUR = Duration.ofHours(1);
    private static final long MB = Limits.MB;
    private static final String SPIN = "{\"do\": \"spin\"}";

    @TempDir
    Path temporary;

    @Test
    void largeUploadsAndResultsAreRefused() throws IOException {
        try (TestServer api = TestServer.probe(temporary, new Limits(MB, 1, 2, 9, MB, 9 * MB, HOUR, HOUR))) {
            Form large = new Form()
                    .file("data", "a.csv", "1\n".repeat(300_000))
                    .file("surveys", "b.csv", "1\n".repeat(300_000));
            TestServer.Answer declared = api.post("probe", large);
            TestServer.Answer streamed = api.send(
                    "POST",
                    "/api/v1/commands/probe",
                    BodyPublishers.ofInputStream(() -> new ByteArrayInputStream(large.bytes())),
                    "Content-Type",
                    Form.TYPE);

            assertThat(List.of(declared, streamed)).allSatisfy(answer -> {
                assertThat(answer.status()).isEqualTo(413);
                assertThat(answer.header("Connection")).isEqualTo("close");
                assertThat(answer.text()).contains("limit of 1 MB");
            });
            assertThat(api.post("probe", new Form().text("name", "x".repeat(150_000)))
                            .status())
                    .isEqualTo(413);
            assertThat(api.post("probe", "{\"name\": \"" + "x".repeat(150_000) + "\"}")
                            .status())
                    .isEqualTo(413);
            assertThat(api.await(api.post("probe", "{\"do\": \"flood\"}").job())
                            .get("error")
                            .asString())
                    .contains("results pass the server's limit of 1 MB");
            assertThat(api.files()).isEmpty();
        }
    }

    @Test
    void aFullQueueRefusesUntilAJobIsDeleted() throws IOException {
        try (TestServer api = TestServer.probe(temporary, new Limits(MB, 1, 2, 9, MB, MB, HOUR, HOUR))) {
            api.post("probe", SPIN).job();
            String queued = api.post("probe", SPIN).job();

            assertThat(api.get(queued).json().get("state").asString()).isEqualTo("queued");
            assertThat(api.post("probe", new Form().file("data", "a.csv", "1\n".repeat(400_000)))
                            .status())
                    .isEqualTo(429);
            api.delete(queued);
            assertThat(api.post("probe", SPIN).status()).isEqualTo(202);
        }
        assertThat(temporary).isEmptyDirectory();
    }

    @Test
    void anUploadHoldsItsPlaceUntilItBreaksOff() throws IOException {
        try (TestServer api = TestServer.probe(temporary, new Limits(MB, 1, 1, 9, MB, MB, HOUR, HOUR))) {
            String part = new String(
                    new Form().file("data", "a.csv", "1\n".repeat(200_000)).bytes(),
                    0,
                    300_000,
                    StandardCharsets.UTF_8);
            try (Socket upload = api.open(
                    "POST /api/v1/commands/probe HTTP/1.1\r\nHost: localhost\r\nContent-Length: 900000\r\nContent-Type: "
                            + Form.TYPE + "\r\n\r\n" + part)) {
                TestServer.until(() -> !api.files().isEmpty());
                assertThat(api.post("probe", "{}").status()).isEqualTo(429);
                upload.shutdownOutput();
            }
            TestServer.until(() -> api.post("probe", "[]").status() == 400);
            assertThat(api.files()).isEmpty();
        }
    }

    @Test
    void anUploadThatTricklesIsCutOff() throws IOException {
        try (TestServer api =
                        TestServer.probe(temporary, new Limits(MB, 1, 1, 9, MB, MB, Duration.ofSeconds(1), HOUR));
                Socket upload = api.open(
                        "POST /api/v1/commands/probe HTTP/1.1\r\nHost: localhost\r\nContent-Length: 90000\r\nContent-Type: application/json\r\n\r\n")) {
            TestServer.until(() -> !takesAByte(upload));
            TestServer.until(() -> api.post("probe", "[]").status() == 400);
        }
    }

    private static boolean takesAByte(Socket upload) {
        try {
            upload.getOutputStream().write(' ');
            return true;
        } catch (IOException closed) {
            return false;
        }
    }

    @ParameterizedTest
    @CsvSource({"1, 1000000000", "9, 10"})
    void keptResultsAreLimitedInNumberAndSize(int jobs, long bytes) throws IOException {
        try (TestServer api = TestServer.probe(temporary, new Limits(MB, 1, 2, jobs, 9 * MB, bytes, HOUR, HOUR))) {
            String job = api.post("probe", "{}").job();
            api.await(job);

            assertThat(api.post("probe", "{}").status()).isEqualTo(429);
            api.delete(job);
            assertThat(api.post("probe", "{}").status()).isEqualTo(202);
        }
    }

    @Test
    void aJobThatNeverEndsIsStopped() throws IOException {
        try (TestServer api =
                TestServer.probe(temporary, new Limits(MB, 1, 2, 9, MB, MB, Duration.ofSeconds(1), HOUR))) {
            JsonNode stopped = api.await(api.post("probe", SPIN).job());

            assertThat(stopped.get("state").asString()).isEqualTo("failed");
            assertThat(stopped.get("error").asString()).contains("--job-minutes");
            assertThat(api.workers()).isEmpty();
        }
    }

    @Test
    void unusedResultsExpireAndIdleWorkersEnd() throws IOException {
        try (TestServer api =
                TestServer.probe(temporary, new Limits(MB, 1, 2, 9, 9 * MB, MB, HOUR, Duration.ofMillis(500)))) {
            String job =
                    api.post("probe", new Form().file("data", "a.csv", "1")).job();
            TestServer.until(() -> api.files().isEmpty() && api.workers().isEmpty());

            assertThat(api.get(job).status()).isEqualTo(404);
        }
    }

    @Test
    void whatAKilledServerLeftGoesAtTheNextStart() throws IOException {
        Path dead = Files.createDirectories(temporary.resolve("undercount-serve-999999999-1/job/uploads"));
        Files.writeString(dead.resolve("0"), "a line list");
        Path alive = Files.createDirectories(
                temporary.resolve("undercount-serve-" + ProcessHandle.current().pid() + "-1"));

        new Workspace(temporary).close();

        assertThat(temporary.toFile().listFiles()).containsExactly(alive.toFile());
    }
}
