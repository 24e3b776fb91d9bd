package org.undercount.app.server;

import io.javalin.http.Context;
import io.javalin.http.HttpStatus;
import jakarta.servlet.MultipartConfigElement;
import jakarta.servlet.ServletException;
import jakarta.servlet.http.Part;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeMap;
import java.util.regex.Pattern;
import org.eclipse.jetty.ee10.servlet.ServletContextRequest;
import org.undercount.core.InputException;
import org.undercount.core.option.Option;
import org.undercount.core.option.Options;
import org.undercount.workflow.Runner;
import org.undercount.workflow.Workflow;
import tools.jackson.core.JacksonException;
import tools.jackson.databind.JsonNode;

/** Reads the body of a request for a job: a form with files, or a JSON object of options. */
final class SubmissionReader {
    /** The field for an upload that an option's text refers to, as in {@code covariate=FILE:COLUMN}. */
    static final String EXTRA_FILE = "file";

    private static final int MOST_TEXT_BYTES = 100_000;
    private static final int MOST_PARTS = 200;
    private static final int LONGEST_NAME = 255;
    private static final Pattern FOLDERS = Pattern.compile("(?s).*[/\\\\]");
    private static final Pattern INVISIBLE = Pattern.compile("[\\p{Cc}\\p{Cf}]");

    /** The command line would take these names for an option or a number. */
    private static final Pattern NOT_A_FILE = Pattern.compile("-.*|[+\\d.,_ ]+([eE][+-]?\\d+)?");

    private final Workflow workflow;
    private final JobFolder folder;
    private final long uploadBytes;
    private final Map<String, List<String>> texts = new TreeMap<>();
    private final List<String> uploads = new ArrayList<>();

    SubmissionReader(Workflow workflow, JobFolder folder, long uploadBytes) {
        this.workflow = workflow;
        this.folder = folder;
        this.uploadBytes = uploadBytes;
    }

    Submission read(Context request) {
        String type = Objects.requireNonNullElse(request.contentType(), "").toLowerCase(Locale.ROOT);
        try {
            if (request.req().getContentLengthLong() > uploadBytes) {
                throw tooLarge();
            } else if (type.startsWith("multipart/form-data")) {
                readForm(request);
            } else {
                readJson(type, request.req().getInputStream().readNBytes(MOST_TEXT_BYTES + 1));
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return new Submission(new Options(texts), List.copyOf(uploads));
    }

    private void readJson(String type, byte[] body) {
        if (body.length == 0) {
            return;
        }
        if (!type.startsWith(Json.TYPE)) {
            throw new Refusal(
                    HttpStatus.UNSUPPORTED_MEDIA_TYPE,
                    "Send multipart/form-data, or application/json if there is no file.");
        }
        if (body.length > MOST_TEXT_BYTES) {
            throw tooMuchText();
        }
        JsonNode options;
        try {
            options = Json.MAPPER.readTree(body);
        } catch (JacksonException e) {
            throw new InputException("The body is not valid JSON: " + e.getOriginalMessage(), e);
        }
        if (!options.isObject()) {
            throw new InputException("The body must be a JSON object of options, such as {\"seed\": 7}.");
        }
        options.properties().forEach(option -> addJson(option.getKey(), option.getValue()));
    }

    private void addJson(String name, JsonNode value) {
        List<JsonNode> items = value.isArray() ? List.copyOf(value.values()) : List.of(value);
        if (items.stream().anyMatch(item -> item.isContainer() || item.isNull())) {
            throw new InputException("\"" + name + "\" must be a text, a number, true or false, or a list of them.");
        }
        List<String> words = items.stream().map(JsonNode::asString).toList();
        if (value.isArray()
                && !words.isEmpty()
                && declared(name).filter(Option::repeatable).isEmpty()) {
            add(name, String.join(",", words));
        } else {
            words.forEach(word -> add(name, word));
        }
    }

    private void readForm(Context request) throws IOException {
        Path spool = Files.createDirectory(folder.uploads());
        request.req()
                .setAttribute(
                        ServletContextRequest.MULTIPART_CONFIG_ELEMENT,
                        new MultipartConfigElement(spool.toString(), uploadBytes, uploadBytes, 0));
        Collection<Part> parts = parts(request);
        if (parts.size() > MOST_PARTS
                || parts.stream()
                                .filter(part -> part.getSubmittedFileName() == null)
                                .mapToLong(Part::getSize)
                                .sum()
                        > MOST_TEXT_BYTES) {
            throw tooMuchText();
        }
        for (Part part : parts) {
            String field = Objects.requireNonNullElse(part.getName(), "");
            String fileName = part.getSubmittedFileName();
            if (fileName == null) {
                try (InputStream text = part.getInputStream()) {
                    add(field, new String(text.readAllBytes(), StandardCharsets.UTF_8));
                }
            } else {
                addUpload(field, fileName, part);
            }
        }
    }

    /** Jetty tells a passed limit from a malformed form only in its messages. */
    private Collection<Part> parts(Context request) throws IOException {
        try {
            return request.req().getParts();
        } catch (ServletException | RuntimeException e) {
            for (Throwable cause = e; cause != null; cause = cause.getCause()) {
                if (String.valueOf(cause.getMessage()).matches("(?is).*(exceeded|too large|too many).*")) {
                    throw tooLarge();
                }
                if (cause instanceof FileSystemException fault) {
                    throw fault;
                }
            }
            throw new InputException("The body is not a whole multipart form. Send it again.", e);
        }
    }

    private void addUpload(String field, String fileName, Part part) throws IOException {
        if (!field.equals(EXTRA_FILE)
                && declared(field)
                        .filter(option -> option.kind() == Option.Kind.FILE)
                        .isEmpty()) {
            throw new InputException(
                    workflow.name() + " takes no file as '" + field + "'. GET /api/v1/commands lists its options.");
        }
        String name = label(fileName);
        while (uploads.contains(name)) {
            name = field + "/" + name;
        }
        try (InputStream content = part.getInputStream()) {
            Files.copy(content, folder.upload(uploads.size()));
        }
        part.delete();
        uploads.add(name);
        if (!field.equals(EXTRA_FILE)) {
            add(field, name);
        }
    }

    /** What messages and the repeating command call an upload. It is only ever text. */
    private static String label(String fileName) {
        String name =
                INVISIBLE.matcher(FOLDERS.matcher(fileName).replaceFirst("")).replaceAll("");
        if (name.isBlank() || name.length() > LONGEST_NAME) {
            return "upload";
        }
        return NOT_A_FILE.matcher(name).matches() ? "./" + name : name;
    }

    private void add(String name, String text) {
        texts.computeIfAbsent(name, key -> new ArrayList<>()).add(text);
    }

    private Optional<Option<?>> declared(String name) {
        return Runner.options(workflow).stream()
                .filter(option -> option.name().equals(name))
                .findFirst();
    }

    private Refusal tooLarge() {
        return new Refusal(
                HttpStatus.CONTENT_TOO_LARGE,
                "The upload passes the server's limit of " + Limits.megabytes(uploadBytes)
                        + ". Compress the file with gzip, start the server with a larger --upload-mb, or use the command line.");
    }

    private static Refusal tooMuchText() {
        return new Refusal(
                HttpStatus.CONTENT_TOO_LARGE,
                "The options pass the limit of " + MOST_PARTS + " fields or " + MOST_TEXT_BYTES / 1000
                        + " kB. Send a table as a file, not as a field's text.");
    }
}
