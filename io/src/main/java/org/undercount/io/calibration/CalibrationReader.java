package org.undercount.io.calibration;

import java.io.InputStream;
import java.util.Arrays;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Function;
import org.undercount.core.InputException;
import org.undercount.core.method.Calibration;
import tools.jackson.core.JacksonException;
import tools.jackson.core.JsonParser;
import tools.jackson.core.JsonToken;
import tools.jackson.core.ObjectReadContext;
import tools.jackson.core.json.JsonFactory;

/** Reads one file. It skips keys that it does not know, so that a later release can add some without a new format version. */
final class CalibrationReader {
    private final String file;
    private boolean recognised;
    private int version;
    private String method = "";
    private String checksum = "";
    private final Map<String, String> settings = new TreeMap<>();
    private final Map<String, double[]> draws = new TreeMap<>();
    private final Map<String, double[]> state = new TreeMap<>();
    private final Map<String, Double> diagnostics = new TreeMap<>();

    CalibrationReader(String file) {
        this.file = file;
    }

    Calibration read(InputStream in) {
        try (JsonParser json = new JsonFactory().createParser(ObjectReadContext.empty(), in)) {
            if (json.nextToken() != JsonToken.START_OBJECT) {
                throw foreign();
            }
            while (json.nextToken() == JsonToken.PROPERTY_NAME) {
                String key = json.currentName();
                json.nextToken();
                readValue(key, json);
            }
        } catch (JacksonException e) {
            throw recognised ? damaged("it is cut short or is no longer valid JSON") : foreign();
        }
        if (!recognised) {
            throw foreign();
        }
        if (version < 1 || method.isEmpty() || checksum.isEmpty()) {
            throw damaged("it lacks its format_version, its method or its checksum");
        }
        Calibration calibration = new Calibration(method, settings, draws, state, diagnostics);
        if (!Checksum.of(calibration).equals(checksum)) {
            throw damaged("its values do not match its checksum, so it was changed after it was saved");
        }
        return calibration;
    }

    private void readValue(String key, JsonParser json) {
        switch (key) {
            case "format" -> recognised = CalibrationFile.FORMAT.equals(text(json));
            case "format_version" -> readVersion(json);
            case "method" -> method = text(json);
            case "checksum" -> checksum = text(json);
            case "settings" -> entries(json, settings, this::text);
            case "diagnostics" -> entries(json, diagnostics, this::number);
            case "draws" -> entries(json, draws, this::numbers);
            case "state" -> entries(json, state, this::numbers);
            default -> json.skipChildren();
        }
    }

    private void readVersion(JsonParser json) {
        expect(json, json.currentToken() == JsonToken.VALUE_NUMBER_INT, "a whole number");
        if (json.getDoubleValue() > CalibrationFile.FORMAT_VERSION) {
            throw new InputException(file + " has format version " + json.getString()
                    + ", which is newer than this undercount can read (up to " + CalibrationFile.FORMAT_VERSION
                    + "). Update undercount, or run calibrate again with this version.");
        }
        version = json.getIntValue();
    }

    private <T> void entries(JsonParser json, Map<String, T> into, Function<JsonParser, T> value) {
        expect(json, json.currentToken() == JsonToken.START_OBJECT, "an object");
        while (json.nextToken() == JsonToken.PROPERTY_NAME) {
            String name = json.currentName();
            json.nextToken();
            into.put(name, value.apply(json));
        }
    }

    private String text(JsonParser json) {
        expect(json, json.currentToken() == JsonToken.VALUE_STRING, "text");
        return json.getString();
    }

    private double[] numbers(JsonParser json) {
        expect(json, json.currentToken() == JsonToken.START_ARRAY, "a list of numbers");
        double[] values = new double[1024];
        int count = 0;
        while (json.nextToken() != JsonToken.END_ARRAY) {
            if (count == values.length) {
                values = Arrays.copyOf(values, 2 * count);
            }
            values[count++] = number(json);
        }
        return Arrays.copyOf(values, count);
    }

    private double number(JsonParser json) {
        JsonToken token = json.currentToken();
        if (token == JsonToken.VALUE_NULL) {
            return Double.NaN;
        }
        if (token == JsonToken.VALUE_STRING && json.getString().matches("-?Infinity")) {
            return Double.parseDouble(json.getString());
        }
        expect(json, token != null && token.isNumeric(), "a number");
        return json.getDoubleValue();
    }

    private void expect(JsonParser json, boolean found, String what) {
        if (!found) {
            throw recognised
                    ? damaged("line " + json.currentLocation().getLineNr() + " should have " + what)
                    : foreign();
        }
    }

    private InputException damaged(String how) {
        return new InputException(file + " is damaged: " + how + ". Restore it from a copy, or run calibrate again.");
    }

    private InputException foreign() {
        return new InputException(file + " is not a calibration, or its start is damaged. Give the "
                + CalibrationFile.NAME + " that undercount calibrate wrote.");
    }
}
