package org.undercount.app.server;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import java.util.zip.GZIPOutputStream;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.undercount.workflow.Workflow;
import org.undercount.workflow.catalog.Workflows;
import tools.jackson.databind.JsonNode;

/** The real commands, through the API and then on the command line, with the very command that the job gave. */
class SameResultsTest {
    /** Each command's fields. A value that starts with @ is a file of the demo's. */
    private static final Map<String, String> REQUESTS = Map.of(
            "demo", "method=power-law seed=7",
            "check", "data=@tests.csv.gz",
            "estimate", "data=@tests.csv method=power-law,odds-ratio measure=prevalence,incidence hubverse=true seed=3",
            "calibrate", "data=@tests.csv surveys=@surveys.csv method=power-law draws=100 chains=2",
            "validate", "data=@tests.csv surveys=@surveys.csv method=odds-ratio",
            "trends", "data=@tests.csv file=@sizes.csv covariate=sizes.csv:size",
            "risk", "re=1.2,2 runs=2000 no-isolation=true");

    @TempDir
    static Path temporary;

    @TempDir
    static Path desk;

    private static TestServer api;

    @BeforeAll
    static void start() throws IOException {
        api = new TestServer(temporary, TestServer.LOCAL, TestServer.STANDARD, Engine.standard());
        String demo = api.post("demo", "{\"method\": \"power-law\"}").job();
        api.await(demo);
        for (String name : List.of("tests.csv", "surveys.csv")) {
            Files.write(
                    desk.resolve(name),
                    api.get(demo + "/files/" + name).response().body());
        }
        try (OutputStream packed = new GZIPOutputStream(Files.newOutputStream(desk.resolve("tests.csv.gz")))) {
            Files.copy(desk.resolve("tests.csv"), packed);
        }
        Files.writeString(
                desk.resolve("sizes.csv"),
                api.get(demo + "/tables/tests").json().findValuesAsString("region").stream()
                        .distinct()
                        .map(region -> region + "," + region.length() + "\n")
                        .collect(Collectors.joining("", "region,size\n", "")));
    }

    @AfterAll
    static void stop() {
        api.close();
    }

    static Stream<String> commands() {
        return Workflows.all().stream().map(Workflow::name);
    }

    @ParameterizedTest
    @MethodSource("commands")
    void theApiAndTheCommandLineWriteTheSameBytes(String command) throws IOException, InterruptedException {
        Form form = new Form();
        for (String field : REQUESTS.get(command).split(" ", -1)) {
            String[] pair = field.split("=", 2);
            if (pair[1].startsWith("@")) {
                form.file(pair[0], pair[1].substring(1), Files.readAllBytes(desk.resolve(pair[1].substring(1))));
            } else {
                form.text(pair[0], pair[1]);
            }
        }
        String job = api.post(command, form).job();
        JsonNode done = api.await(job);
        assertThat(done.get("state").asString()).as(done.toString()).isEqualTo("done");

        String arguments =
                done.get("command_line").asString().substring("undercount ".length()) + " --quiet --out " + command;
        Process process = Undercount.command(List.of(), arguments.split(" ", -1))
                .directory(desk.toFile())
                .start();
        String output = new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8);

        assertThat(process.waitFor())
                .as(output)
                .isEqualTo(done.at("/result/trusted").asBoolean() ? 0 : 3);
        List<String> names = done.at("/result/files").findValuesAsString("name");
        assertThat(desk.resolve(command).toFile().list((folder, name) -> !name.startsWith(".")))
                .containsExactlyInAnyOrderElementsOf(names);
        for (String name : names) {
            assertThat(Arrays.mismatch(
                            api.get(job + "/files/" + name).response().body(),
                            Files.readAllBytes(desk.resolve(command).resolve(name))))
                    .as("the first difference in " + name)
                    .isEqualTo(-1);
        }
    }

    @Test
    void theCalculatorGivesTheCommandsExactRisk() {
        String job = api.post("risk", "{\"re\": 2, \"detection\": 0.3, \"importations\": 2, \"runs\": 100}")
                .job();
        api.await(job);
        JsonNode curve = api.get(job + "/tables/curve").json();
        JsonNode risks = api.get("/dashboard/risk?re=2&detection=0.3&importations=2")
                .json()
                .get("risk");

        assertThat(risks).hasSize(51);
        for (int count = 0; count < risks.size(); count++) {
            assertThat(risks.get(count).asDouble())
                    .isCloseTo(curve.get(count).get("risk_exact").asDouble(), within(1e-6));
        }
        for (String query : List.of("re=1,2", "re=99", "stages=20")) {
            assertThat(api.get("/dashboard/risk?" + query).status()).as(query).isEqualTo(400);
        }
    }
}
