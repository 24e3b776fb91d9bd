package org.undercount.app.server;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.undercount.core.option.Option;
import org.undercount.workflow.Runner;
import org.undercount.workflow.Workflow;
import org.undercount.workflow.catalog.Workflows;
import tools.jackson.databind.JsonNode;

/** {@link TestServer} holds each answer to the document. Here the document is held to the routes and the options. */
class OpenApiTest {
    @Test
    void theDocumentAndTheServerHaveTheSameRoutes(@TempDir Path temporary) throws IOException {
        try (TestServer api = new TestServer(temporary, TestServer.LOCAL, TestServer.STANDARD, Engine.standard())) {
            JsonNode document = api.get("/api/v1/openapi.json").json();
            List<String> described = document.get("paths").properties().stream()
                    .flatMap(path -> path.getValue().propertyNames().stream()
                            .filter(key -> !key.equals("parameters"))
                            .map(method -> method.toUpperCase(Locale.ROOT) + " " + path.getKey()))
                    .toList();

            assertThat(api.server.routes())
                    .filteredOn(route -> route.contains(" /api/"))
                    .containsExactlyInAnyOrderElementsOf(described);
            assertThat(described)
                    .containsAll(Workflows.all().stream()
                            .map(workflow -> "POST /api/v1/commands/" + workflow.name())
                            .toList());
            assertThat(document.findValuesAsString("$ref"))
                    .isNotEmpty()
                    .allMatch(target -> document.at(target.substring(1)).isObject());
            assertThat(document.findValuesAsString("operationId"))
                    .doesNotHaveDuplicates()
                    .hasSameSizeAs(described);
            assertThat(api.get("/api/v1/commands").json().get("commands")).hasSameSizeAs(Workflows.all());
        }
    }

    @Test
    void everyOptionOfEveryCommandIsDescribed() {
        for (Workflow workflow : Workflows.all()) {
            List<String> names =
                    Runner.options(workflow).stream().map(Option::name).toList();

            assertThat(body(workflow).get("properties").propertyNames()).containsExactlyElementsOf(names);
            assertThat(names).doesNotContain(SubmissionReader.EXTRA_FILE);
        }
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "{\"do\": \"add\", \"name\": [\"a\"], \"seed\": 3, \"times\": \"1,2\"}|true",
                "{\"do\": \"other\"}|false",
                "{\"seed\": 0.5}|false",
                "{\"colour\": 1}|false"
            })
    void theServerAndTheDocumentAgreeOnRequests(String json, boolean valid, @TempDir Path temporary)
            throws IOException {
        try (TestServer api = TestServer.probe(temporary, TestServer.STANDARD)) {
            assertThat(api.contract
                            .faults(body(new Probe()), Json.MAPPER.readTree(json))
                            .isEmpty())
                    .isEqualTo(valid);
            assertThat(api.post("probe", json).status()).isEqualTo(valid ? 202 : 400);
        }
    }

    private static JsonNode body(Workflow workflow) {
        return OpenApi.of(List.of(workflow))
                .get("paths")
                .get(JobRoutes.path(workflow))
                .at("/post/requestBody/content/application~1json/schema");
    }
}
