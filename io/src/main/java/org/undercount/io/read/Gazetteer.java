package org.undercount.io.read;

import java.util.List;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import java.util.regex.Pattern;
import org.undercount.core.data.Region;
import org.undercount.io.places.Counties;
import org.undercount.io.table.Numbers;
import org.undercount.io.table.Text;

/** The list of places, if any, that a file's regions belong to. */
enum Gazetteer {
    STATES("US states and territories"),
    COUNTIES("US counties"),
    NONE("");

    private static final double LEAST_MATCHED = 0.9;
    private static final Pattern ABROAD = Pattern.compile(
            "country.*|entity|nation|land|pays|pais|paese|isocode|reg|dep|departement|uf|estado|entidad|provincia|regione|regiao|regio|bundesland|(land)?kreis|[ck]anton|kommune?|fylke|lan");

    final String places;

    Gazetteer(String places) {
        this.places = places;
    }

    /**
     * A number, or "Georgia", is American only if the population that the user gives for it does not say otherwise.
     *
     * @param population by spelling; NaN where none is given
     */
    static Gazetteer of(List<String> spellings, String columnName, ToDoubleFunction<String> population) {
        if (spellings.isEmpty() || ABROAD.matcher(Text.key(columnName)).matches()) {
            return NONE;
        }
        for (Gazetteer gazetteer : List.of(STATES, COUNTIES)) {
            long matched = 0;
            long contradicted = 0;
            for (String spelling : spellings) {
                Optional<Region> place = gazetteer.find(spelling);
                boolean doubtful =
                        Numbers.isNumber(spelling) || Text.key(spelling).equals("georgia");
                matched += place.isPresent() ? 1 : 0;
                contradicted += doubtful
                                && place.isPresent()
                                && Math.abs(Math.log(population.applyAsDouble(spelling)
                                                / place.get().population()))
                                        > 0.3
                        ? 1
                        : 0;
            }
            boolean declared = Text.key(columnName).contains("fips");
            if (matched >= LEAST_MATCHED * spellings.size() && (declared || 2 * contradicted <= matched)) {
                return gazetteer;
            }
        }
        return NONE;
    }

    /** The listed place, or else a region without a population that keeps its spelling. */
    Region region(String spelling) {
        String id = (this == COUNTIES ? Counties.code(spelling) : Optional.<String>empty())
                .orElse(RegionIndex.id(spelling));
        return find(spelling).orElse(new Region(id, id, Double.NaN));
    }

    private Optional<Region> find(String spelling) {
        return switch (this) {
            case STATES -> States.find(spelling);
            case COUNTIES -> Counties.find(spelling);
            case NONE -> Optional.empty();
        };
    }
}
