package org.undercount.io.page;

import java.io.CharConversionException;
import java.io.IOException;
import java.io.InputStream;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.stream.DoubleStream;
import org.undercount.core.InputException;
import org.undercount.core.Words;
import org.undercount.io.Source;
import tools.jackson.core.JacksonException;
import tools.jackson.core.JsonParser;
import tools.jackson.core.JsonToken;
import tools.jackson.core.ObjectReadContext;
import tools.jackson.core.exc.JacksonIOException;
import tools.jackson.core.json.JsonFactory;

/** Reads the areas of a GeoJSON file (RFC 7946). Points and lines are passed over. */
final class GeoJson {
    private static final int MOST_POINTS = 5_000_000;
    private static final String CURE =
            " Give --shapes a GeoJSON FeatureCollection of polygons; QGIS and mapshaper can export one.";

    /**
     * One area.
     *
     * @param labels its id and its properties, in the file's order
     * @param rings outlines and holes alike, each x and y by turns
     */
    record Feature(Map<String, String> labels, List<double[]> rings) {}

    private final String name;
    private final JsonParser json;
    private final List<Feature> features = new ArrayList<>();
    private int points;

    private GeoJson(String name, JsonParser json) {
        this.name = name;
        this.json = json;
    }

    static List<Feature> read(Source source) throws IOException {
        try (InputStream in = source.open();
                JsonParser json = new JsonFactory().createParser(ObjectReadContext.empty(), in)) {
            GeoJson reader = new GeoJson(source.name(), json);
            json.nextToken();
            reader.feature();
            if (reader.features.isEmpty()) {
                throw new InputException(source.name() + " has no feature with a polygon." + CURE);
            }
            return reader.features;
        } catch (JacksonException | CharConversionException e) {
            if (e instanceof JacksonIOException failure && !(failure.getCause() instanceof CharConversionException)) {
                throw failure.getCause();
            }
            String place = e instanceof JacksonException fault && fault.getLocation() != null
                    ? " at line " + fault.getLocation().getLineNr() + ", column "
                            + fault.getLocation().getColumnNr()
                    : "";
            throw new InputException(source.name() + " is not GeoJSON, or is damaged" + place + "." + CURE, e);
        }
    }

    /** A feature, or a collection of them. */
    private void feature() {
        Map<String, String> labels = new LinkedHashMap<>();
        List<double[]> rings = new ArrayList<>();
        members(member -> {
            switch (member) {
                case "features" -> items(this::feature);
                case "geometry" -> geometry(rings);
                case "properties" -> members(property -> label(property, labels));
                case "id" -> label("id", labels);
                case "arcs" -> throw new InputException(name + " is TopoJSON." + CURE);
                default -> json.skipChildren();
            }
        });
        if (!rings.isEmpty()) {
            features.add(new Feature(labels, rings));
        }
    }

    private void label(String property, Map<String, String> labels) {
        if (json.currentToken() == JsonToken.VALUE_STRING || json.currentToken().isNumeric()) {
            labels.put(property, json.getString());
        }
        json.skipChildren();
    }

    private void geometry(List<double[]> rings) {
        Map<String, String> labels = new HashMap<>();
        List<double[]> found = new ArrayList<>();
        members(member -> {
            switch (member) {
                case "coordinates" -> coordinates(found);
                case "geometries" -> items(() -> geometry(rings));
                default -> label(member, labels);
            }
        });
        if (labels.getOrDefault("type", "").endsWith("Polygon")) {
            rings.addAll(found);
        }
    }

    /** Adds each list of positions in the array at hand to the rings. Returns its numbers if it is itself a position. */
    private double[] coordinates(List<double[]> rings) {
        DoubleStream.Builder numbers = DoubleStream.builder();
        DoubleStream.Builder ring = DoubleStream.builder();
        items(() -> {
            if (json.currentToken().isNumeric() && Math.abs(json.getDoubleValue()) < 1e12) {
                numbers.add(json.getDoubleValue());
                return;
            }
            double[] position = coordinates(rings);
            if (position.length == 1) {
                throw refusal("a position with one number");
            }
            if (position.length > 1) {
                ring.add(position[0]).add(position[1]);
                countPoint();
            }
        });
        double[] positions = ring.build().toArray();
        if (positions.length >= 6) {
            rings.add(positions);
        }
        return numbers.build().toArray();
    }

    private void countPoint() {
        if (++points > MOST_POINTS) {
            throw new InputException(name + " has more than " + Words.count(MOST_POINTS, "point")
                    + ", far more than a page can show. Simplify it first, for example with mapshaper.");
        }
    }

    private void members(Consumer<String> reader) {
        if (json.currentToken() == JsonToken.VALUE_NULL) {
            return;
        }
        if (json.currentToken() != JsonToken.START_OBJECT) {
            throw refusal("no object where GeoJSON has one");
        }
        for (String member = json.nextName(); member != null; member = json.nextName()) {
            json.nextToken();
            reader.accept(member);
        }
    }

    private void items(Runnable reader) {
        if (json.currentToken() != JsonToken.START_ARRAY) {
            throw refusal("something other than a list or a coordinate");
        }
        while (json.nextToken() != JsonToken.END_ARRAY) {
            reader.run();
        }
    }

    private InputException refusal(String fault) {
        return new InputException(
                name + " has " + fault + ", at line " + json.currentLocation().getLineNr() + ", column "
                        + json.currentLocation().getColumnNr() + "." + CURE);
    }
}
