package org.undercount.io.page;

import java.io.IOException;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.undercount.core.InputException;
import org.undercount.core.Words;
import org.undercount.io.Source;
import org.undercount.io.page.GeoJson.Feature;
import tools.jackson.core.JsonGenerator;

/**
 * A user's GeoJSON, matched to the regions and thinned to what a page can show.
 *
 * @param regions for each feature the region's id, or the empty text
 */
record UserShapes(String file, String property, List<Feature> features, List<String> regions) implements Shapes {
    /** Points closer together than this share of the map's size fall on the same pixel. */
    private static final double DETAIL = 1 / 1500.0;

    /** Takes the property that names the most regions. */
    static UserShapes match(Source source, RegionNames names) throws IOException {
        List<Feature> features = GeoJson.read(source);
        List<UserShapes> readings = features.stream()
                .flatMap(feature -> feature.labels().keySet().stream())
                .distinct()
                .map(property -> new UserShapes(
                        source.name(),
                        property,
                        features,
                        features.stream()
                                .map(feature -> names.find(feature.labels().getOrDefault(property, "")))
                                .toList()))
                .toList();
        long most = readings.stream().mapToLong(UserShapes::matched).max().orElse(0);
        if (most == 0) {
            List<String> examples = features.get(0).labels().entrySet().stream()
                    .map(label -> label.getKey() + " = " + label.getValue())
                    .toList();
            throw new InputException("No shape in " + source.name() + " matches a region. The regions are "
                    + Words.list(names.ids(), 4)
                    + ", and the first shape has " + (examples.isEmpty() ? "no properties" : Words.list(examples, 6))
                    + ". Give each shape a property that holds its region's code or name.");
        }
        List<UserShapes> best =
                readings.stream().filter(reading -> reading.matched() == most).toList();
        return best.stream()
                .filter(reading -> reading.property.equals("region"))
                .findFirst()
                .orElseGet(() -> agreed(best));
    }

    /** A running number such as OBJECTID can match numbered regions as fully as their real codes do, but wrongly. */
    private static UserShapes agreed(List<UserShapes> readings) {
        UserShapes first = readings.get(0);
        for (UserShapes other : readings) {
            if (!other.regions.equals(first.regions)) {
                throw new InputException(
                        "In " + first.file + " the properties " + first.property + " and " + other.property
                                + " both match the regions, but in different ways. Rename the right one to region.");
            }
        }
        return first;
    }

    private long matched() {
        return regions.stream().filter(region -> !region.isEmpty()).distinct().count();
    }

    @Override
    public String credit() {
        return "Map: " + file + ", matched to the regions by its property " + property + ".";
    }

    @Override
    public void write(JsonGenerator json) {
        Box frame = Box.around(IntStream.range(0, features.size())
                .filter(i -> !regions.get(i).isEmpty())
                .mapToObj(features::get)
                .toList());
        List<Integer> near = IntStream.range(0, features.size())
                .filter(i -> frame.touches(Box.around(List.of(features.get(i)))))
                .boxed()
                .toList();
        // Shapes on both sides of the date line seem to span the globe, so the width alone would be too coarse.
        double step = DETAIL
                * Math.max(
                        frame.top - frame.bottom, Math.min(frame.right - frame.left, 3 * (frame.top - frame.bottom)));
        double scale = StrictMath.pow(10, Math.max(0, Math.min(9, Math.ceil(-StrictMath.log10(step / 2)))));

        BlockJson lists = new BlockJson(json);
        json.writeBooleanProperty("degrees", Box.around(features).couldBeDegrees());
        lists.list("regions", near, i -> json.writeString(regions.get(i).isEmpty() ? null : regions.get(i)));
        json.writeNumberProperty("scale", (long) scale);
        lists.list("outlines", near, i -> {
            json.writeStartObject()
                    .writeStringProperty("name", features.get(i).labels().getOrDefault(property, ""));
            lists.list("rings", thinned(features.get(i).rings(), step), ring -> {
                long[] whole = DoubleStream.of(ring)
                        .mapToLong(value -> Math.round(value * scale))
                        .toArray();
                json.writeArray(whole, 0, whole.length);
            });
            json.writeEndObject();
        });
    }

    /** Islands that shrink to nothing are left out, unless they are all that a region has. */
    private static List<double[]> thinned(List<double[]> rings, double step) {
        List<double[]> kept = rings.stream()
                .map(ring -> thinned(ring, step))
                .filter(ring -> ring.length >= 8)
                .toList();
        return kept.isEmpty() ? List.of(thinned(rings.get(0), step / 20)) : kept;
    }

    /** The result is closed, whether or not the ring was. */
    private static double[] thinned(double[] ring, double step) {
        double[] kept = Arrays.copyOf(ring, ring.length + 2);
        int end = 2;
        for (int i = 2; i < ring.length; i += 2) {
            boolean closing = ring[i] == ring[0] && ring[i + 1] == ring[1] && i == ring.length - 2;
            if (!closing
                    && Math.max(Math.abs(ring[i] - kept[end - 2]), Math.abs(ring[i + 1] - kept[end - 1])) >= step) {
                kept[end++] = ring[i];
                kept[end++] = ring[i + 1];
            }
        }
        kept[end++] = ring[0];
        kept[end++] = ring[1];
        return Arrays.copyOf(kept, end);
    }

    private record Box(double left, double bottom, double right, double top) {
        static Box around(List<Feature> features) {
            DoubleSummaryStatistics x = new DoubleSummaryStatistics();
            DoubleSummaryStatistics y = new DoubleSummaryStatistics();
            for (Feature feature : features) {
                for (double[] ring : feature.rings()) {
                    for (int i = 0; i < ring.length; i += 2) {
                        x.accept(ring[i]);
                        y.accept(ring[i + 1]);
                    }
                }
            }
            return new Box(x.getMin(), y.getMin(), x.getMax(), y.getMax());
        }

        boolean touches(Box other) {
            return other.left <= right && other.right >= left && other.bottom <= top && other.top >= bottom;
        }

        /** Projected coordinates are metres or feet, and far larger. */
        boolean couldBeDegrees() {
            return left >= -360 && right <= 360 && bottom >= -90.01 && top <= 90.01;
        }
    }
}
