package org.undercount.io.page;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import tools.jackson.databind.JsonNode;

class AtlasTest {
    @Test
    void statesGoByPostalCode() throws IOException {
        assertThat(shapeNames("ALL", "DE", "DC", "GA", "NV", "NE", "WV", "WY"))
                .isEqualTo(Map.of(
                        "DE",
                        "Delaware",
                        "DC",
                        "District of Columbia",
                        "GA",
                        "Georgia",
                        "NV",
                        "Nevada",
                        "NE",
                        "Nebraska",
                        "WV",
                        "West Virginia",
                        "WY",
                        "Wyoming"));
    }

    @Test
    void countiesGoByTheirFiveDigits() throws IOException {
        assertThat(shapeNames("01001", "06037", "17031", "36061", "48201"))
                .containsEntry("01001", "Autauga")
                .containsEntry("17031", "Cook");
    }

    @Test
    void countriesGoByNameCodeOrAlias() throws IOException {
        assertThat(shapeNames(
                        "Georgia",
                        "UK",
                        "EL",
                        "DEU",
                        "Korea, South",
                        "cote d'ivoire",
                        "Congo",
                        "Democratic Republic of Congo",
                        "Türkiye",
                        "AUS",
                        "Atlantis"))
                .isEqualTo(Map.of(
                        "Georgia",
                        "Georgia",
                        "UK",
                        "United Kingdom",
                        "EL",
                        "Greece",
                        "DEU",
                        "Germany",
                        "Korea, South",
                        "South Korea",
                        "cote d'ivoire",
                        "Côte d'Ivoire",
                        "Congo",
                        "Congo",
                        "Democratic Republic of Congo",
                        "Dem. Rep. Congo",
                        "Türkiye",
                        "Turkey",
                        "AUS",
                        "Australia"));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "BW BY BE BB HB HH HE MV NI NW RP SL SN ST SH TH",
                "AG AI AR BE BL BS FR GE GL GR JU LU NE NW OW SG SH SO SZ TG TI UR VD VS ZG ZH",
                "BE BY BW",
                "11 24 27 28 32 44 52 53 75 76 84 93 94",
                "1001 1003 1005 1007 1009",
                "NY|New_York"
            })
    void lookalikesAndLoneRegionsGetNoMap(String regions) throws IOException {
        assertThat(Pages.json(Pages.mapOf(regions.split(" "))).has("shapes")).isFalse();
    }

    @Test
    void noSpellingNamesTwoShapes() {
        for (String atlas : List.of("us-states", "us-counties", "countries")) {
            assertThat(WebFiles.text("atlas/" + atlas + ".keys")
                            .lines()
                            .flatMap(line -> Stream.of(line.split("\t")).distinct()))
                    .doesNotHaveDuplicates();
        }
    }

    @Test
    void theAtlasIsCredited() throws IOException {
        assertThat(Pages.json(Pages.mapOf("France", "Spain", "Italy"))
                        .at("/sources/0")
                        .asString())
                .contains("Natural Earth");
    }

    /** The atlas's own name for the shape that each region got. */
    private static Map<String, String> shapeNames(String... regions) throws IOException {
        JsonNode shapes = Pages.json(Pages.mapOf(regions)).path("shapes");
        Map<String, String> names = new TreeMap<>();
        for (int i = 0; i < shapes.path("regions").size(); i++) {
            if (!shapes.get("regions").get(i).isNull()) {
                names.put(
                        shapes.get("regions").get(i).asString(),
                        shapes.at("/topology/objects/regions/geometries/" + i + "/properties/name")
                                .asString());
            }
        }
        return names;
    }
}
