package org.undercount.io.read;

import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.undercount.core.data.Region;
import org.undercount.io.table.Text;

/** Finds the testing file's regions under the spellings that options and other files use. */
public final class RegionIndex {
    /** The id of the one region of a file that has no column of regions. */
    static final String UNNAMED = "Whole area";

    private static final Pattern WHOLE_NUMBER = Pattern.compile("0*(\\d+?)(?:[.,]0+)?");

    private final List<Region> regions;
    private final Set<String> ids = new HashSet<>();
    private final Map<String, Set<String>> byId = new HashMap<>();
    private final Map<String, Set<String>> byName = new HashMap<>();
    private final boolean states;

    public RegionIndex(List<Region> regions) {
        this.regions = regions;
        for (Region region : regions) {
            ids.add(region.id());
            byId.computeIfAbsent(key(region.id()), key -> new HashSet<>()).add(region.id());
            byName.computeIfAbsent(key(region.name()), key -> new HashSet<>()).add(region.id());
        }
        states = regions.stream()
                .anyMatch(region -> States.find(region.id())
                        .filter(state ->
                                state.id().equals(region.id()) && state.name().equals(region.name()))
                        .isPresent());
    }

    /** The id of the one region that the text can mean. */
    public Optional<String> find(String text) {
        String spelling = id(spelling(text));
        if (ids.contains(spelling)) {
            return Optional.of(spelling);
        }
        return only(byId.get(key(spelling)))
                .or(() -> states ? States.find(spelling).map(Region::id).filter(ids::contains) : Optional.empty())
                .or(() -> only(byName.get(key(spelling))));
    }

    /**
     * Gives each of another file's spellings an id: the region's, or else the spelling itself. Where one of the two files
     * names no region and the other has only one, they are the same.
     */
    Map<String, String> match(Collection<String> spellings) {
        Map<String, String> matches = new HashMap<>();
        Set<String> distinct = new HashSet<>(spellings);
        for (String text : distinct) {
            boolean sole = regions.size() == 1
                    && distinct.size() == 1
                    && (text.isEmpty() || regions.get(0).id().equals(UNNAMED));
            matches.put(text, sole ? regions.get(0).id() : find(text).orElse(id(spelling(text))));
        }
        return matches;
    }

    boolean has(String id) {
        return ids.contains(id);
    }

    int size() {
        return regions.size();
    }

    /** Drops the apostrophe that guards a text from a spreadsheet, so that a result table can be read again. */
    static String spelling(String cell) {
        return Text.clean(cell).replaceFirst("^'(?=[-=+@])", "");
    }

    /** A file's own ALL must not pass for the total that is formed from all regions. */
    static String id(String spelling) {
        return spelling.equalsIgnoreCase(Region.ALL) ? spelling + " (as reported)" : spelling;
    }

    private static String key(String text) {
        Matcher number = WHOLE_NUMBER.matcher(text);
        return text.length() < 30 && number.matches()
                ? number.group(1)
                : Text.key(text).isEmpty() ? text : Text.key(text);
    }

    private static Optional<String> only(@Nullable Set<String> found) {
        return found != null && found.size() == 1 ? found.stream().findFirst() : Optional.empty();
    }
}
