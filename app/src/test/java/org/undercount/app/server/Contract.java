package org.undercount.app.server;

import static org.assertj.core.api.Assertions.assertThat;

import com.networknt.schema.Schema;
import com.networknt.schema.SchemaRegistry;
import com.networknt.schema.SpecificationVersion;
import java.net.http.HttpResponse;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.node.ObjectNode;

/** Holds answers to the OpenAPI document: the status, the headers, the media type and the body's schema. */
final class Contract {
    private static final SchemaRegistry REGISTRY =
            SchemaRegistry.withDefaultDialect(SpecificationVersion.DRAFT_2020_12);

    private final ObjectNode document;
    private final Map<JsonNode, Schema> schemas = new ConcurrentHashMap<>();

    /** The document leaves room for later properties. Here, one that it does not name is a fault. */
    Contract(ObjectNode document) {
        this.document = document.deepCopy();
        close(this.document);
    }

    private static void close(JsonNode node) {
        if (node instanceof ObjectNode schema && schema.has("properties")) {
            schema.put("additionalProperties", false);
        }
        node.values().forEach(Contract::close);
    }

    void check(HttpResponse<byte[]> response) {
        String path = response.uri().getRawPath();
        Optional<JsonNode> operation = document.get("paths").properties().stream()
                .filter(entry -> path.matches(entry.getKey().replaceAll("\\{\\w+}", "[^/]+")))
                .map(entry -> entry.getValue().get(response.request().method().toLowerCase(Locale.ROOT)))
                .filter(Objects::nonNull)
                .findFirst();
        if (operation.isEmpty()) {
            assertThat(path.startsWith(Server.API) && response.statusCode() < 400)
                    .as("%s answers, but is not described", path)
                    .isFalse();
            return;
        }
        JsonNode described = operation.get().at("/responses/" + response.statusCode());
        assertThat(described.isObject())
                .as(
                        "%s describes the answer %d %s",
                        path, response.statusCode(), new String(response.body(), StandardCharsets.UTF_8))
                .isTrue();
        if (described.has("$ref")) {
            described = document.at(described.get("$ref").asString().substring(1));
        }
        described
                .path("headers")
                .propertyNames()
                .forEach(name ->
                        assertThat(response.headers().firstValue(name)).as(name).isPresent());
        if (!described.has("content")) {
            assertThat(response.body()).isEmpty();
            return;
        }
        String type =
                response.headers().firstValue("Content-Type").orElseThrow().split(";", -1)[0];
        assertThat(described.get("content").propertyNames()).contains(type);
        JsonNode schema = described.get("content").get(type).get("schema");
        if (schema != null) {
            assertThat(faults(schema, Json.MAPPER.readTree(response.body())))
                    .as(path)
                    .isEmpty();
        }
    }

    List<?> faults(JsonNode schema, JsonNode value) {
        return schemas.computeIfAbsent(
                        schema,
                        key -> REGISTRY.getSchema(
                                ((ObjectNode) key.deepCopy()).set("components", document.get("components"))))
                .validate(value);
    }
}
