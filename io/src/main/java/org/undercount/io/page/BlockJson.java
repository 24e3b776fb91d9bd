package org.undercount.io.page;

import java.util.List;
import java.util.Locale;
import java.util.function.Consumer;
import org.undercount.core.report.Block;
import org.undercount.core.report.Chart;
import org.undercount.core.report.Explorer;
import org.undercount.core.report.RegionMap;
import tools.jackson.core.JsonGenerator;

/** Writes each kind of block. What comes by the thousand is an array without names, to keep the page small. */
final class BlockJson {
    private final JsonGenerator json;

    BlockJson(JsonGenerator json) {
        this.json = json;
    }

    <T> void list(String name, List<T> items, Consumer<T> writer) {
        json.writeArrayPropertyStart(name);
        items.forEach(writer);
        json.writeEndArray();
    }

    void write(Block block) {
        json.writeStartObject();
        if (block instanceof Block.Text text) {
            json.writeStringProperty("kind", "text").writeStringProperty("text", text.text());
        } else if (block instanceof Block.Listing listing) {
            listing(listing);
        } else if (block instanceof Chart chart) {
            chart(chart);
        } else if (block instanceof RegionMap map) {
            map(map);
        } else {
            explorer((Explorer) block);
        }
        json.writeEndObject();
    }

    private void listing(Block.Listing listing) {
        head("listing", listing.title(), listing.caption());
        objects("columns", listing.table().columns(), column -> {
            json.writeStringProperty("key", column.key()).writeStringProperty("label", column.label());
            choice("unit", column.unit());
        });
        list("rows", listing.table().rows(), row -> cells(row.toArray()));
    }

    private void chart(Chart chart) {
        head("chart", chart.title(), chart.caption());
        axis("x", chart.x());
        axis("y", chart.y());
        objects("layers", chart.layers(), layer -> {
            choice("mark", layer.mark());
            json.writeStringProperty("label", layer.label()).writeStringProperty("panel", layer.panel());
            list("points", layer.points(), point -> {
                if (Double.isNaN(point.lower())
                        && Double.isNaN(point.upper())
                        && point.name().isEmpty()) {
                    cells(point.x(), point.y());
                } else {
                    cells(point.x(), point.y(), point.lower(), point.upper(), point.name());
                }
            });
        });
    }

    private void axis(String name, Chart.Axis axis) {
        json.writeObjectPropertyStart(name).writeStringProperty("label", axis.label());
        choice("unit", axis.unit());
        json.writeBooleanProperty("log", axis.log()).writeEndObject();
    }

    private void map(RegionMap map) {
        head("map", map.title(), map.caption());
        choice("unit", map.unit());
        objects("views", map.views(), view -> {
            json.writeStringProperty("label", view.label());
            list(
                    "values",
                    view.values(),
                    one -> cells(
                            one.region(),
                            one.name(),
                            one.value().median(),
                            one.value().lower(),
                            one.value().upper()));
        });
    }

    private void explorer(Explorer explorer) {
        head("explorer", explorer.title(), explorer.caption());
        objects("panels", explorer.panels(), panel -> {
            json.writeStringProperty("key", panel.key()).writeStringProperty("title", panel.title());
            json.writeStringProperty("caption", panel.caption()).writeBooleanProperty("mapped", panel.mapped());
            choice("unit", panel.unit());
        });
        objects("places", explorer.places(), place -> {
            json.writeStringProperty("region", place.region()).writeStringProperty("name", place.name());
            list("curves", place.curves(), this::curve);
            list(
                    "markers",
                    place.markers(),
                    marker -> cells(
                            marker.panel(),
                            marker.date(),
                            marker.value().median(),
                            marker.value().lower(),
                            marker.value().upper(),
                            marker.text()));
        });
    }

    private void curve(Explorer.Curve curve) {
        json.writeStartArray()
                .writeString(curve.panel())
                .writeString(curve.label())
                .writeString(word(curve.role()));
        json.writeString(curve.start().toString()).writeNumber(curve.step());
        ShortNumbers.curve(json, curve.values());
        ShortNumbers.curve(json, curve.lower());
        ShortNumbers.curve(json, curve.upper());
        json.writeEndArray();
    }

    private static String word(Enum<?> value) {
        return value.name().toLowerCase(Locale.ROOT);
    }

    private void head(String kind, String title, String caption) {
        json.writeStringProperty("kind", kind)
                .writeStringProperty("title", title)
                .writeStringProperty("caption", caption);
    }

    private <T> void objects(String name, List<T> items, Consumer<T> properties) {
        list(name, items, item -> {
            json.writeStartObject();
            properties.accept(item);
            json.writeEndObject();
        });
    }

    private void choice(String name, Enum<?> value) {
        json.writeStringProperty(name, word(value));
    }

    private void cells(Object... cells) {
        json.writeStartArray();
        for (Object cell : cells) {
            if (cell instanceof Number number) {
                ShortNumbers.cell(json, number.doubleValue());
            } else {
                json.writeString(cell.toString());
            }
        }
        json.writeEndArray();
    }
}
