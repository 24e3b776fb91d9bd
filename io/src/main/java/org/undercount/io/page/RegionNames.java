package org.undercount.io.page;

import java.text.Normalizer;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.undercount.core.data.Region;
import org.undercount.core.report.Block;
import org.undercount.core.report.Explorer;
import org.undercount.core.report.RegionMap;
import org.undercount.core.report.Report;
import org.undercount.core.report.Section;

/** The regions that a report would put on maps, to be found by id or by name however a file of shapes spells them. */
final class RegionNames {
    private static final Pattern CODE = Pattern.compile("0*(\\d+)(?:\\.0)?");

    private final Set<String> ids = new LinkedHashSet<>();
    private final Map<String, String> byId = new HashMap<>();
    private final Map<String, String> byName = new HashMap<>();

    static RegionNames mappedIn(Report report) {
        RegionNames regions = new RegionNames();
        for (Section section : report.notes().sections()) {
            for (Block block : section.blocks()) {
                if (block instanceof RegionMap map) {
                    map.views()
                            .forEach(view -> view.values().forEach(value -> regions.add(value.region(), value.name())));
                } else if (block instanceof Explorer explorer
                        && explorer.panels().stream().anyMatch(Explorer.Panel::mapped)) {
                    explorer.places().forEach(place -> regions.add(place.region(), place.name()));
                }
            }
        }
        return regions;
    }

    /** A spelling that two regions share finds neither. */
    private void add(String id, String name) {
        if (!id.equals(Region.ALL) && ids.add(id)) {
            byId.merge(key(id), id, (one, other) -> "");
            byName.merge(key(name), id, (one, other) -> "");
        }
    }

    int size() {
        return ids.size();
    }

    List<String> ids() {
        return List.copyOf(ids);
    }

    /** The id of the region that goes by this code or name, or the empty text. */
    String find(String spelling) {
        if (ids.contains(spelling)) {
            return spelling;
        }
        String key = key(spelling);
        return key.isEmpty() ? "" : byId.getOrDefault(key, byName.getOrDefault(key, ""));
    }

    /** Drops case, accents, punctuation and leading zeros. */
    private static String key(String spelling) {
        Matcher code = CODE.matcher(spelling.strip());
        if (code.matches()) {
            return code.group(1);
        }
        StringBuilder key = new StringBuilder();
        for (char letter : Normalizer.normalize(spelling.replace("&", "and"), Normalizer.Form.NFD)
                .toCharArray()) {
            if (Character.isLetterOrDigit(letter)) {
                key.append(Character.toLowerCase(letter));
            }
        }
        return key.toString();
    }
}
