package org.undercount.app.server;

import java.util.List;
import org.undercount.core.option.Option;
import org.undercount.workflow.Runner;
import org.undercount.workflow.Version;
import org.undercount.workflow.Workflow;
import tools.jackson.databind.node.ObjectNode;

/** The OpenAPI document: the fixed routes from a resource, and a route for each workflow from its declared options. */
final class OpenApi {
    private OpenApi() {}

    static ObjectNode of(List<Workflow> workflows) {
        ObjectNode document = (ObjectNode) Json.MAPPER.readTree(OpenApi.class.getResourceAsStream("openapi.json"));
        document.withObjectProperty("info").put("version", Version.CURRENT);
        ObjectNode paths = document.withObjectProperty("paths");
        ObjectNode template = (ObjectNode) paths.remove(Server.API + "/commands/COMMAND");
        for (Workflow workflow : workflows) {
            ObjectNode path = template.deepCopy();
            ObjectNode operation = path.withObjectProperty("post")
                    .put("operationId", workflow.name())
                    .put("summary", workflow.description());
            ObjectNode content = operation.putObject("requestBody").putObject("content");
            content.putObject("multipart/form-data").set("schema", body(workflow, true));
            content.putObject(Json.TYPE).set("schema", body(workflow, false));
            paths.set(JobRoutes.path(workflow), path);
        }
        return document;
    }

    private static ObjectNode body(Workflow workflow, boolean form) {
        ObjectNode schema = Json.MAPPER.createObjectNode().put("type", "object").put("additionalProperties", false);
        ObjectNode properties = schema.putObject("properties");
        for (Option<?> option : Runner.options(workflow)) {
            ObjectNode property = properties.putObject(option.name()).put("description", option.description());
            describe(
                    option,
                    form,
                    option.repeatable() ? property.put("type", "array").putObject("items") : property);
        }
        if (form) {
            binary(properties
                    .putObject(SubmissionReader.EXTRA_FILE)
                    .put("description", "Uploads that an option's text names, as in FILE:COLUMN.")
                    .put("type", "array")
                    .putObject("items"));
        }
        return schema;
    }

    private static void describe(Option<?> option, boolean form, ObjectNode schema) {
        schema.put(
                "type",
                switch (option.kind()) {
                    case FLAG -> "boolean";
                    case NUMBER -> "number";
                    case INTEGER -> "integer";
                    case DATE, TEXT, FILE -> "string";
                });
        if (option.kind() == Option.Kind.DATE) {
            schema.put("format", "date");
        } else if (option.kind() == Option.Kind.FILE && form) {
            binary(schema);
        } else if (!option.choices().isEmpty() && option.label().endsWith(",...")) {
            String one = "(" + String.join("|", option.choices()) + ")";
            schema.put("pattern", "^" + one + "(," + one + ")*$");
        } else if (!option.choices().isEmpty()) {
            option.choices().forEach(schema.putArray("enum")::add);
        }
    }

    private static void binary(ObjectNode schema) {
        schema.put("type", "string").put("format", "binary");
    }
}
