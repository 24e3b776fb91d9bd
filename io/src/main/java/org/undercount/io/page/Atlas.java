package org.undercount.io.page;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import tools.jackson.core.JsonGenerator;

/** The built-in maps, which {@code web/atlases.mjs} prepares. */
enum Atlas {
    US_STATES("us-states", false, "Map of the states: US Census Bureau, through us-atlas."),
    US_COUNTIES("us-counties", false, "Map of the counties: US Census Bureau, through us-atlas."),
    COUNTRIES(
            "countries",
            true,
            "Map of the countries: Natural Earth, through world-atlas. Its borders take no side in any dispute.");

    private final String file;
    private final boolean degrees;
    private final String credit;

    Atlas(String file, boolean degrees, String credit) {
        this.file = file;
        this.degrees = degrees;
        this.credit = credit;
    }

    /** An atlas, and for each of its shapes the region's id or the empty text. */
    record Matched(Atlas atlas, List<String> regions) implements Shapes {
        @Override
        public String credit() {
            return atlas.credit;
        }

        @Override
        public void write(JsonGenerator json) {
            json.writeBooleanProperty("degrees", atlas.degrees);
            new BlockJson(json).list("regions", regions, id -> json.writeString(id.isEmpty() ? null : id));
            json.writeName("topology").writeRawValue(WebFiles.text("atlas/" + atlas.file + ".json"));
        }
    }

    static Optional<Shapes> fitting(RegionNames regions) {
        for (Atlas atlas : values()) {
            Optional<Shapes> shapes = atlas.match(regions);
            if (shapes.isPresent()) {
                return shapes;
            }
        }
        return Optional.empty();
    }

    /**
     * Names are good evidence, so a majority of them is enough. Codes are not: two thirds of the German states' and of
     * the Swiss cantons' are also countries'. Of those it takes nine in ten, and more than a few.
     */
    private Optional<Shapes> match(RegionNames regions) {
        List<String> shown = new ArrayList<>();
        Set<String> matched = new HashSet<>();
        int byName = 0;
        for (String line : WebFiles.text("atlas/" + file + ".keys").lines().toList()) {
            String region = "";
            for (String key : line.split("\t", -1)) {
                String found = find(key, regions);
                if (!found.isEmpty() && matched.add(found)) {
                    region = found;
                    byName += key.equals(key.toUpperCase(Locale.ROOT)) ? 0 : 1;
                    break;
                }
            }
            shown.add(region);
        }
        boolean fits = (byName >= 3 && 2 * byName > regions.size())
                || (matched.size() >= 5 && matched.size() >= 0.9 * regions.size());
        return fits ? Optional.of(new Matched(this, shown)) : Optional.empty();
    }

    /** The readers write a county's code with all five digits, so a shorter number is some other country's. */
    private String find(String key, RegionNames regions) {
        String found = regions.find(key);
        return this == US_COUNTIES && !found.equals(key) ? "" : found;
    }
}
