package org.undercount.app.server;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.net.http.HttpRequest.BodyPublishers;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.zip.ZipEntry;
import java.util.zip.ZipInputStream;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import tools.jackson.databind.JsonNode;

class JobsTest {
    @TempDir
    static Path temporary;

    private static TestServer api;

    @BeforeAll
    static void start() throws IOException {
        api = TestServer.probe(temporary, TestServer.STANDARD);
    }

    @AfterAll
    static void stop() {
        api.close();
        assertThat(temporary).isEmptyDirectory();
        assertThat(api.workers()).isEmpty();
    }

    private static JsonNode run(Form form) {
        return api.await(api.post("probe", form).job());
    }

    @Test
    void resultsComeSinglyAndAsAZip() throws IOException {
        String job = api.post(
                        "probe",
                        new Form().file("data", "Zürich's tests.csv", "1\n2\n").text("times", "2,-1"))
                .job();
        JsonNode done = api.await(job);

        assertThat(done.at("/result/answers/0").asString()).isEqualTo("The sum is 3.");
        assertThat(done.get("command_line").asString())
                .isEqualTo("undercount probe 'Zürich'\\''s tests.csv' --times 2,-1");
        TestServer.Answer file = api.get(job + "/files/sums.csv");
        assertThat(file.text()).isEqualTo("region,sum,gap\n11,6,\n11,-3,\n");
        assertThat(file.header("Content-Disposition")).isEqualTo("attachment; filename=\"sums.csv\"");
        List<String> names = new ArrayList<>();
        try (ZipInputStream zip = new ZipInputStream(new ByteArrayInputStream(
                api.get(job + "/results.zip").response().body()))) {
            for (ZipEntry entry = zip.getNextEntry(); entry != null; entry = zip.getNextEntry()) {
                names.add(entry.getName());
                assertThat(zip.readAllBytes())
                        .isEqualTo(api.get(job + "/files/" + entry.getName())
                                .response()
                                .body());
            }
        }
        assertThat(names)
                .containsExactly("findings.csv", "report.html", "run.json", "sums.csv")
                .isEqualTo(done.at("/result/files").findValuesAsString("name"));
    }

    @Test
    void namesStayTextAndNegativeNumbersStayNumbers() {
        String job = api.post(
                        "probe",
                        new Form()
                                .file("data", "a.csv", "2")
                                .text("times", "-1")
                                .text("name", "=1+1")
                                .text("name", "-7"))
                .job();
        api.await(job);

        assertThat(api.get(job + "/files/sums.csv").text()).endsWith("'=1+1,-2,\n'-7,-2,\n");
        assertThat(api.get(job + "/tables/sums").text())
                .isEqualTo(
                        "[{\"region\":\"=1+1\",\"sum\":-2,\"gap\":null},{\"region\":\"-7\",\"sum\":-2,\"gap\":null}]");
    }

    @Test
    void optionsMayBeJson() {
        String job = api.post("probe", "{\"times\": [1, 2.5], \"name\": [\"11\", \"12\"], \"seed\": 7}")
                .job();

        assertThat(api.await(job).get("command_line").asString())
                .isEqualTo("undercount probe --times 1,2.5 --name 11 --name 12 --seed 7");
        assertThat(api.get(job + "/tables/sums").json().at("/0/region").isString())
                .isTrue();
    }

    @Test
    void aJobNeedsNoBody() {
        assertThat(api.await(api.send("POST", "/api/v1/commands/probe", BodyPublishers.noBody())
                                .job())
                        .get("state")
                        .asString())
                .isEqualTo("done");
    }

    @Test
    void uploadsOfOneNameStayApart() {
        JsonNode done = run(new Form().file("data", "a.csv", "1").file("surveys", "a.csv", "10"));

        assertThat(done.at("/result/answers/0").asString()).isEqualTo("The sum is 11.");
        assertThat(done.get("command_line").asString()).endsWith("a.csv --surveys surveys/a.csv");
    }

    @Test
    void anOptionsTextMayNameAnUpload() {
        assertThat(run(new Form().file("file", "b.csv", "4").text("surveys", "b.csv"))
                        .at("/result/answers/0")
                        .asString())
                .isEqualTo("The sum is 4.");
    }

    @ParameterizedTest
    @CsvSource({"../../up.csv, up.csv", "-, ./-", "--out, ./--out", "2021, ./2021", "folder/, upload"})
    void anUploadsNameIsOnlyALabel(String sent, String shown) {
        JsonNode done = run(new Form().file("data", sent, "1"));

        assertThat(done.get("state").asString()).isEqualTo("done");
        assertThat(done.get("command_line").asString()).isEqualTo("undercount probe " + shown);
        assertThat(api.files()).noneMatch(file -> file.endsWith("up.csv"));
    }

    @Test
    void noRequestCanNameAPath(@TempDir Path other) throws IOException {
        Path secret = Files.writeString(other.resolve("secret.csv"), "42");
        for (String name : List.of(
                secret.toString(),
                Path.of("").toAbsolutePath().relativize(secret).toString(),
                "-")) {
            JsonNode refused = run(new Form().text("data", name));
            assertThat(refused.get("state").asString()).isEqualTo("refused");
            assertThat(refused.get("error").asString()).contains("Upload the file itself");
        }
        assertThat(api.post("probe", new Form().text("out", other.toString())).status())
                .isEqualTo(400);
        String job = api.post("probe", "{}").job();
        api.await(job);
        for (String name : List.of("..%2Freport.json", "%2E%2E", "report.json")) {
            assertThat(api.get(job + "/files/" + name).status()).as(name).isIn(400, 404);
        }
    }

    @Test
    void uploadsGoWhenTheJobEndsAndResultsWhenItIsDeleted() {
        List<Path> before = api.files();
        String job = api.post("probe", new Form().file("data", "a.csv", "1")).job();
        api.await(job);

        assertThat(api.files())
                .hasSizeGreaterThan(before.size())
                .noneMatch(file -> file.toString().contains("uploads"));
        assertThat(api.delete(job).status()).isEqualTo(204);
        assertThat(api.files()).isSubsetOf(before);
        assertThat(api.get(job).status()).isEqualTo(404);
        assertThat(api.get(job + "/results.zip").status()).isEqualTo(404);
    }

    @Test
    void aRunningJobShowsProgressHoldsUpNoOtherAndCanBeCancelled() {
        String job = api.post("probe", new Form().text("do", "spin").file("data", "a.csv", "1"))
                .job();
        TestServer.until(() -> api.get(job).json().at("/progress/fraction").asDouble(0) == 0.25);

        assertThat(api.get(job + "?wait=1").json().at("/progress/stage").asString())
                .isEqualTo("Spinning");
        assertThat(api.get(job + "/files/sums.csv").status()).isEqualTo(409);
        assertThat(run(new Form().file("data", "a.csv", "5")).get("state").asString())
                .isEqualTo("done");
        int workers = api.workers().size();
        assertThat(api.delete(job).status()).isEqualTo(204);
        assertThat(api.workers()).hasSize(workers - 1);
        assertThat(api.files()).noneMatch(file -> file.toString().contains("uploads"));
    }

    @ParameterizedTest
    @CsvSource({"hoard, ran out of memory", "crash, fault in undercount"})
    void aFailureEndsOnlyItsJob(String action, String reason) {
        JsonNode failed = run(new Form().text("do", action));

        assertThat(failed.get("state").asString()).isEqualTo("failed");
        assertThat(failed.get("error").asString()).contains(reason);
        assertThat(run(new Form().text("do", "add")).get("state").asString()).isEqualTo("done");
    }

    @Test
    void badInputAndDoubtfulResultsSaySo() {
        assertThat(run(new Form().file("data", "a.csv", "one")).get("error").asString())
                .isEqualTo("a.csv holds a line that is no number.");
        assertThat(run(new Form().text("do", "doubt")).at("/result/trusted").asBoolean(true))
                .isFalse();
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "{\"times\": 10}|a number from -9 to 9", "{\"colour\": 1}|no option --colour",
                        "{\"seed\": null}|must be a text", "{\"seed\": {}}|must be a text",
                "{\"seed\": 1e999999999}|a whole number", "{\"seed\": 1, \"seed\": 2}|not valid JSON",
                        "{|not valid JSON", "[]|a JSON object"
            })
    void badOptionsAreRefusedAtOnce(String body, String reason) {
        TestServer.Answer answer = api.post("probe", body);

        assertThat(answer.status()).isEqualTo(400);
        assertThat(answer.json().get("error").asString()).contains(reason);
    }

    @Test
    void malformedRequestsAreRefusedAndLeaveNothing() {
        List<Path> before = api.files();
        String path = "/api/v1/commands/probe";
        byte[] whole = new Form().file("data", "a.csv", "1\n".repeat(9000)).bytes();

        assertThat(api.send("POST", path, BodyPublishers.ofByteArray(whole, 0, 9000), "Content-Type", Form.TYPE)
                        .status())
                .isEqualTo(400);
        assertThat(api.send("POST", path, BodyPublishers.ofByteArray(whole), "Content-Type", "multipart/form-data")
                        .status())
                .isEqualTo(400);
        assertThat(api.send("POST", path, BodyPublishers.ofString("1"), "Content-Type", "text/csv")
                        .status())
                .isEqualTo(415);
        assertThat(api.post("probe", new Form().file("seed", "a.csv", "1")).text())
                .contains("takes no file");
        assertThat(api.post("probe", new Form().file("data", "a.csv", "1").file("data", "b.csv", "1"))
                        .text())
                .contains("Give it once");
        assertThat(api.post("nothing", "{}").status()).isEqualTo(404);
        assertThat(api.get(path).status()).isEqualTo(405);
        assertThat(api.files()).isSubsetOf(before);
    }
}
