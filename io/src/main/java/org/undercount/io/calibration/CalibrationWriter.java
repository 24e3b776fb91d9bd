package org.undercount.io.calibration;

import java.io.OutputStream;
import java.util.Map;
import java.util.TreeMap;
import org.undercount.core.method.Calibration;
import tools.jackson.core.JsonGenerator;
import tools.jackson.core.ObjectWriteContext;
import tools.jackson.core.PrettyPrinter;
import tools.jackson.core.StreamWriteFeature;
import tools.jackson.core.json.JsonFactory;
import tools.jackson.core.util.DefaultIndenter;
import tools.jackson.core.util.DefaultPrettyPrinter;

/** Writes what people want to see first, and then one line for each variable's draws. */
final class CalibrationWriter {
    private CalibrationWriter() {}

    static void write(Calibration calibration, CalibrationFile.Origin origin, OutputStream out) {
        ObjectWriteContext indented = new ObjectWriteContext.Base() {
            @Override
            public PrettyPrinter getPrettyPrinter() {
                return new DefaultPrettyPrinter()
                        .withObjectIndenter(new DefaultIndenter("  ", "\n"))
                        .withArrayIndenter(DefaultPrettyPrinter.NopIndenter.instance());
            }
        };
        // The JDK's own digits differ between versions 17 and 19; Jackson's do not.
        JsonFactory factory = JsonFactory.builder()
                .enable(StreamWriteFeature.USE_FAST_DOUBLE_WRITER)
                .build();
        try (JsonGenerator json = factory.createGenerator(indented, out)) {
            json.writeStartObject();
            json.writeStringProperty("format", CalibrationFile.FORMAT);
            json.writeNumberProperty("format_version", CalibrationFile.FORMAT_VERSION);
            json.writeStringProperty("undercount_version", origin.version());
            json.writeStringProperty("method", calibration.method());
            json.writeObjectPropertyStart("settings");
            new TreeMap<>(calibration.settings()).forEach(json::writeStringProperty);
            json.writeEndObject();
            json.writeNumberProperty("seed", origin.seed());
            json.writeArrayPropertyStart("inputs");
            for (Map.Entry<String, String> input : new TreeMap<>(origin.inputHashes()).entrySet()) {
                json.writeStartObject()
                        .writeStringProperty("file", input.getKey())
                        .writeStringProperty("sha256", input.getValue())
                        .writeEndObject();
            }
            json.writeEndArray();
            json.writeObjectPropertyStart("diagnostics");
            for (Map.Entry<String, Double> figure : new TreeMap<>(calibration.diagnostics()).entrySet()) {
                number(json.writeName(figure.getKey()), figure.getValue());
            }
            json.writeEndObject();
            json.writeStringProperty("checksum", Checksum.of(calibration));
            arrays(json, "state", calibration.state());
            arrays(json, "draws", calibration.draws());
            json.writeEndObject();
            json.writeRaw('\n');
        }
    }

    private static void arrays(JsonGenerator json, String name, Map<String, double[]> arrays) {
        json.writeObjectPropertyStart(name);
        for (Map.Entry<String, double[]> array : new TreeMap<>(arrays).entrySet()) {
            json.writeArrayPropertyStart(array.getKey());
            for (double value : array.getValue()) {
                number(json, value);
            }
            json.writeEndArray();
        }
        json.writeEndObject();
    }

    /** JSON has no NaN, so it is null; Jackson writes the infinities as text. */
    private static void number(JsonGenerator json, double value) {
        if (Double.isNaN(value)) {
            json.writeNull();
        } else {
            json.writeNumber(value);
        }
    }
}
