package org.undercount.io.page;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.undercount.core.InputException;
import org.undercount.io.Source;
import tools.jackson.databind.JsonNode;

class UserShapesTest {
    private static final String SQUARE = "[[0,0],[1,0],[1,1],[0,1],[0,0]]";

    @Test
    void thePropertyThatNamesMostRegionsIsTaken() throws IOException {
        String file = collection(
                feature("'OBJECTID':11,'nom':'ILE DE FRANCE','tags':{'a':[1]}", SQUARE),
                feature("'OBJECTID':2,'nom':'Bretagne'", SQUARE),
                feature("'OBJECTID':3,'nom':'Normandie'", SQUARE),
                feature("'OBJECTID':4,'nom':'Guyane'", "[[-53,3],[-52,3],[-52,4],[-53,3]]"));

        JsonNode page = page(file, "11|Île-de-France", "53|Bretagne");

        assertThat(page.at("/shapes/regions").toString()).isEqualTo("[\"11\",\"53\",null]");
        assertThat(page.at("/shapes/degrees").asBoolean()).isTrue();
        assertThat(page.at("/sources/0").asString()).contains("map.geojson", "property nom");
    }

    @Test
    void aCodeMatchesWithoutItsLeadingZero() throws IOException {
        assertThat(page("\uFEFF" + collection(feature("'code':1001.0", SQUARE)), "01001")
                        .at("/shapes/regions/0")
                        .asString())
                .isEqualTo("01001");
    }

    @Test
    void twoPropertiesThatDisagreeAreNotGuessedBetween() throws IOException {
        String file = collection(feature("'fid':1,'code':2", SQUARE), feature("'fid':2,'code':1", SQUARE));

        assertThatThrownBy(() -> page(file, "1", "2"))
                .isInstanceOf(InputException.class)
                .hasMessageContainingAll("fid and code", "Rename the right one to region");
        assertThat(page(file.replace("code", "region"), "1", "2")
                        .at("/shapes/regions")
                        .toString())
                .isEqualTo("[\"2\",\"1\"]");
    }

    @Test
    void aDetailedProjectedOutlineIsThinnedAndKeepsItsArea() throws IOException {
        double radius = 50_000;
        String circle = IntStream.range(0, 100_000)
                .mapToDouble(i -> 2 * Math.PI * i / 100_000)
                .mapToObj(angle -> "[" + (400_000 + radius * Math.cos(angle)) + ","
                        + (300_000 + radius * Math.sin(angle)) + ",12]")
                .collect(Collectors.joining(",", "[", "]"));

        JsonNode shapes = page(collection(feature("'name':'A'", circle)), "A").get("shapes");

        JsonNode ring = shapes.at("/outlines/0/rings/0");
        double area = 0;
        for (int i = 0; i + 2 < ring.size(); i += 2) {
            area += (ring.get(i).asDouble() * ring.get(i + 3).asDouble()
                            - ring.get(i + 2).asDouble() * ring.get(i + 1).asDouble())
                    / 2;
        }
        assertThat(shapes.get("degrees").asBoolean()).isFalse();
        assertThat(ring.size() / 2).isLessThan(5000);
        assertThat(area / Math.pow(shapes.get("scale").asDouble() * radius, 2)).isCloseTo(Math.PI, within(0.001));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            ``                                                                    | no object
            region,date                                                           | is not GeoJSON
            {'type':'FeatureCollection','features':[{'geometry':                  | is damaged at line 1
            {'type':'Topology','arcs':[]}                                         | is TopoJSON
            {'features':{}}                                                       | something other than a list
            {'geometry':{'type':'Polygon','coordinates':[[['1','2']]]}}           | something other than a list or a coordinate
            {'geometry':{'type':'Polygon','coordinates':[[[1e999,0]]]}}           | something other than a list or a coordinate
            {'geometry':{'type':'LineString','coordinates':[[0,0],[1,0],[1,1]]}}  | no feature with a polygon
            {'id':'B','geometry':{'type':'Polygon','coordinates':[[[0,0],[1,0],[1,1]]]}} | The regions are A, and the first shape has id = B
            """)
    void whatCannotBeDrawnIsRefusedByName(String file, String message) {
        assertThatThrownBy(() -> page(file, "A"))
                .isInstanceOf(InputException.class)
                .hasMessageContainingAll("map.geojson", message);
    }

    @Test
    void damageNeverEndsInAnythingButARefusal() throws IOException {
        byte[] whole = collection(feature("'name':'A'", SQUARE), feature("'name':'B'", SQUARE))
                .replace('\'', '"')
                .getBytes(StandardCharsets.UTF_8);
        byte[] likely = "\0[]{},:\"0-e.n".getBytes(StandardCharsets.UTF_8);
        SplittableRandom random = new SplittableRandom(1);
        int refused = 0;
        for (int trial = 0; trial < 3000; trial++) {
            byte[] damaged = Arrays.copyOf(whole, trial % 4 == 0 ? random.nextInt(1, whole.length) : whole.length);
            damaged[random.nextInt(damaged.length)] =
                    trial % 3 == 0 ? (byte) random.nextInt() : likely[random.nextInt(likely.length)];
            try {
                assertThat(Pages.json(Pages.mapOf("A", "B"), Optional.of(Source.of("map.geojson", damaged)))
                                .at("/shapes/outlines")
                                .size())
                        .isPositive();
            } catch (InputException refusal) {
                refused++;
            }
        }
        assertThat(refused).isBetween(1000, 2900);
    }

    private static String collection(String... features) {
        return "{'type':'FeatureCollection','features':[" + String.join(",", features) + "]}";
    }

    private static String feature(String properties, String ring) {
        return "{'type':'Feature','geometry':{'coordinates':[" + ring + "],'type':'Polygon'},'properties':{"
                + properties + "}}";
    }

    private static JsonNode page(String file, String... regions) throws IOException {
        byte[] bytes = file.replace('\'', '"').getBytes(StandardCharsets.UTF_8);
        return Pages.json(Pages.mapOf(regions), Optional.of(Source.of("map.geojson", bytes)));
    }
}
