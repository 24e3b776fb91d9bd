package org.undercount.io.cases;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.undercount.core.data.Region;
import org.undercount.io.places.Counties;
import org.undercount.io.read.States;
import org.undercount.io.table.Numbers;
import org.undercount.io.table.Text;

/** Decides whether a file's labels are US counties, US states or regions of its own, and which place each one is. */
final class Placing {
    private static final double MOST = 0.9;
    private static final Set<String> NOWHERE = Text.keys("unknown unassigned unallocated other");
    private static final Set<String> NATION = Text.keys("us usa unitedstates");

    private final boolean listed;
    private final Map<String, Region> given = new LinkedHashMap<>();
    private final Map<String, Map<String, String>> countiesByState = new HashMap<>();
    private final boolean counties;
    private final boolean states;

    Placing(Set<Label> labels, boolean fips, Optional<List<Region>> populations) {
        listed = populations.isPresent();
        List<Label> named = labels.stream()
                .filter(label -> !isTotal(label) && !isNowhere(label) && !label.isNewYorkCity())
                .toList();
        boolean coded = named.stream().anyMatch(label -> !label.code().isEmpty());
        List<Label> judged = named.stream()
                .filter(label -> !coded || !label.code().isEmpty())
                .toList();
        long found = judged.stream()
                .filter(label -> countyCode(label).flatMap(Counties::find).isPresent())
                .count();
        counties = found > 0 ? fips || found >= MOST * judged.size() : fips && judged.isEmpty();
        states = !counties
                && judged.stream()
                                .filter(label -> isState(label, fips) || NATION.contains(Text.key(label.id())))
                                .count()
                        >= Math.max(1, MOST * judged.size());
        populations.orElse(List.of()).forEach(region -> given.put(normalised(region.id()), region));
    }

    boolean counties() {
        return counties;
    }

    String noun() {
        return counties ? "US counties" : states ? "US states and territories" : "regions";
    }

    /** The places that count even without a row. County files list only the counties that have cases. */
    List<Region> implied() {
        if (!counties) {
            return List.of();
        }
        return !listed
                ? Counties.all()
                : given.keySet().stream()
                        .filter(id -> Counties.code(id).isPresent())
                        .flatMap(code -> place(new Label(code, "", "")).stream())
                        .toList();
    }

    boolean isTotal(Label label) {
        return Text.isTotal(label.id()) || (states && NATION.contains(Text.key(label.id())));
    }

    /** The place, with no population if none is known. Empty for cases that belong to no place. */
    Optional<Region> place(Label label) {
        if (counties) {
            return countyCode(label)
                    .flatMap(code -> Counties.find(code)
                            .or(() -> Optional.ofNullable(given.get(code)))
                            .map(county -> populated(new Region(code, county.name(), county.population()))));
        }
        if (isNowhere(label)) {
            return Optional.empty();
        }
        Optional<Region> state = states ? States.find(label.id()) : Optional.empty();
        String id = label.id().isEmpty() ? "Whole area" : label.id();
        Region entry = given.get(normalised(id));
        String name = !label.name().isEmpty()
                ? label.fullName()
                : entry != null && !entry.name().isEmpty() ? entry.name() : id;
        return Optional.of(populated(state.orElse(new Region(id, name, Double.NaN))));
    }

    private Region populated(Region region) {
        if (!listed) {
            return region;
        }
        Region entry = given.getOrDefault(normalised(region.id()), given.get(normalised(region.name())));
        return new Region(region.id(), region.name(), entry == null ? Double.NaN : entry.population());
    }

    /** One spelling for all that mean the same place. */
    String normalised(String id) {
        Optional<String> code = states ? States.find(id).map(Region::id) : Counties.code(id);
        return code.orElseGet(() -> Text.fold(id));
    }

    private static boolean isNowhere(Label label) {
        return NOWHERE.contains(Text.key(label.code()))
                || NOWHERE.contains(Text.key(label.name()))
                || label.name().startsWith("Out of ");
    }

    /** Many countries number their regions from 1, so a number is a state's code only in a column that says so. */
    private static boolean isState(Label label, boolean fips) {
        return States.find(label.id()).isPresent() && (fips || !Numbers.isNumber(label.id()));
    }

    private Optional<String> countyCode(Label label) {
        return Counties.code(label.code())
                .or(() -> States.find(label.parent())
                        .map(state -> countiesByState
                                .computeIfAbsent(state.id(), Placing::countiesByName)
                                .get(Text.key(label.name()))));
    }

    /** "Baltimore" is the county where there is one, and "Alexandria" the city where there is none. */
    private static Map<String, String> countiesByName(String state) {
        String suffix = ", " + state;
        List<Region> counties = Counties.all().stream()
                .filter(county -> county.name().endsWith(suffix))
                .toList();
        Map<String, String> codes = new HashMap<>();
        for (String dropped :
                List.of("", " (County|Parish|City and Borough|Borough|Census Area|Municipality)", " city")) {
            counties.forEach(county ->
                    codes.putIfAbsent(Text.key(county.name().replaceFirst(dropped + suffix, "")), county.id()));
        }
        return codes;
    }
}
