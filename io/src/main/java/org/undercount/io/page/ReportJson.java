package org.undercount.io.page;

import java.io.IOException;
import java.io.OutputStream;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.undercount.core.report.Notes;
import org.undercount.core.report.Report;
import org.undercount.io.Source;
import tools.jackson.core.JsonGenerator;
import tools.jackson.core.ObjectWriteContext;
import tools.jackson.core.StreamWriteFeature;
import tools.jackson.core.exc.JacksonIOException;
import tools.jackson.core.json.JsonFactory;

/** Writes a report, with the shapes that its maps need, as the JSON that {@code web/src/report/model.ts} describes. */
public final class ReportJson {
    private ReportJson() {}

    /** The caller closes the stream. {@code shapes} is the user's GeoJSON, if any. */
    public static void write(Report report, Optional<Source> shapes, OutputStream out) throws IOException {
        Notes notes = report.notes();
        Optional<Shapes> outlines = Shapes.choose(report, shapes);
        List<String> sources = Stream.concat(notes.sources().stream(), outlines.map(Shapes::credit).stream())
                .toList();
        JsonFactory factory = JsonFactory.builder()
                .disable(StreamWriteFeature.AUTO_CLOSE_TARGET)
                .build();
        try (JsonGenerator json = factory.createGenerator(ObjectWriteContext.empty(), out)) {
            BlockJson blocks = new BlockJson(json);
            json.writeStartObject();
            json.writeStringProperty("title", report.title());
            json.writeStringProperty("version", report.version());
            json.writeStringProperty("command", report.commandLine());
            json.writeBooleanProperty("trusted", notes.trusted());
            blocks.list("answers", notes.answers(), json::writeString);
            blocks.list("cautions", notes.cautions(), json::writeString);
            blocks.list("reading", notes.reading(), json::writeString);
            blocks.list("assumptions", notes.assumptions(), json::writeString);
            blocks.list("sources", sources, json::writeString);
            blocks.list("sections", notes.sections(), section -> {
                json.writeStartObject().writeStringProperty("title", section.title());
                blocks.list("blocks", section.blocks(), blocks::write);
                json.writeEndObject();
            });
            blocks.list("findings", FindingTables.of(notes.findings()), blocks::write);
            outlines.ifPresent(chosen -> {
                json.writeObjectPropertyStart("shapes");
                chosen.write(json);
                json.writeEndObject();
            });
            json.writeEndObject();
        } catch (JacksonIOException e) {
            throw e.getCause();
        }
    }
}
