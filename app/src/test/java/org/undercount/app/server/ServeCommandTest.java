package org.undercount.app.server;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.undercount.app.cli.Main;

class ServeCommandTest {
    private static final HttpClient HTTP =
            HttpClient.newBuilder().proxy(HttpClient.Builder.NO_PROXY).build();

    @TempDir
    Path temporary;

    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void itLogsNothingAndLeavesNoUploadOrProcessBehind(boolean killed) throws IOException, InterruptedException {
        Process server = Undercount.command(List.of("-Djava.io.tmpdir=" + temporary), "serve", "--port", "0")
                .start();
        try {
            BufferedReader output = server.inputReader(StandardCharsets.UTF_8);
            String link = output.readLine().replace("The dashboard is at ", "");
            assertThat(link).matches("http://127\\.0\\.0\\.1:\\d+/");
            assertThat(output.readLine()).contains("Ctrl-C");
            follow(
                    link,
                    "check",
                    new Form().file("data", "list.csv", "name,date,result\nA private name,never,perhaps\n"),
                    "refused");
            follow(
                    link,
                    "risk",
                    new Form().text("runs", "100000000").file("file", "list.csv", "A private name"),
                    "Simulating");
            List<ProcessHandle> workers = server.children().toList();
            assertThat(workers).isNotEmpty();
            assertThat(uploads()).hasSize(1);

            assertThat(
                            killed
                                    ? server.toHandle().destroyForcibly()
                                    : server.toHandle().destroy())
                    .isTrue();

            assertThat(output.lines()).isEmpty();
            server.waitFor();
            // A process that nobody has reaped still counts as alive, but has no command any more.
            TestServer.until(() ->
                    workers.stream().allMatch(worker -> worker.info().command().isEmpty()));
            assertThat(uploads()).isEmpty();
            if (!killed) {
                assertThat(temporary).isEmptyDirectory();
            }
        } finally {
            server.destroyForcibly();
        }
    }

    private List<Path> uploads() throws IOException {
        try (Stream<Path> files = Files.walk(temporary)) {
            return files.filter(file -> file.getParent().endsWith("uploads")).toList();
        }
    }

    /** Starts a job, and waits until what the server says of it has the word. */
    private static void follow(String link, String command, Form form, String word)
            throws IOException, InterruptedException {
        HttpRequest post = HttpRequest.newBuilder(URI.create(link + "api/v1/commands/" + command))
                .header("Content-Type", Form.TYPE)
                .POST(HttpRequest.BodyPublishers.ofByteArray(form.bytes()))
                .build();
        String job = HTTP.send(post, HttpResponse.BodyHandlers.discarding())
                .headers()
                .firstValue("Location")
                .orElseThrow();
        HttpRequest poll = HttpRequest.newBuilder(URI.create(link).resolve(job)).build();
        TestServer.until(() -> HTTP.sendAsync(poll, HttpResponse.BodyHandlers.ofString())
                .join()
                .body()
                .contains(word));
    }

    @Test
    void aPortInUseIsRefusedWithTheCure() throws IOException {
        try (TestServer first = TestServer.probe(temporary, TestServer.STANDARD)) {
            StringWriter err = new StringWriter();

            assertThat(Main.commandLine()
                            .setErr(new PrintWriter(err, true))
                            .execute("serve", "--port", Integer.toString(first.server.port())))
                    .isEqualTo(2);
            assertThat(err.toString()).contains("Choose another --port").doesNotContain("\tat ");
        }
    }

    @Test
    void otherCommandsLoadNothingOfTheServer() throws IOException {
        Process help = Undercount.command(List.of("-verbose:class"), "estimate", "--help")
                .start();

        assertThat(help.inputReader(StandardCharsets.UTF_8)
                        .lines()
                        .filter(line ->
                                line.matches(".*] (io.javalin|org.eclipse.jetty|kotlin|org.undercount.app)\\..*")))
                .isNotEmpty()
                .allMatch(line -> line.contains("] org.undercount.app.cli."));
    }
}
