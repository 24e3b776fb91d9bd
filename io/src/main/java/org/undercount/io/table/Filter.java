package org.undercount.io.table;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import org.undercount.core.InputException;

/** The values of {@code --where} for one column, during one scan. */
final class Filter {
    private static final int REMEMBERED = 100_000;

    private final int column;
    private final List<String> wanted = new ArrayList<>();
    private final Labels seen = new Labels();
    private final BitSet kept = new BitSet();
    private final Set<String> matched = new HashSet<>();

    private Filter(int column) {
        this.column = column;
    }

    static List<Filter> of(InputTable table) {
        Map<Integer, Filter> filters = new TreeMap<>();
        for (ReadSettings.Pair pair : table.settings().where()) {
            int column = table.named("--where", pair.key());
            if (column != InputTable.NONE) {
                filters.computeIfAbsent(column, Filter::new).wanted.add(pair.value());
            }
        }
        return List.copyOf(filters.values());
    }

    boolean keeps(Row row) {
        int known = seen.size();
        if (known == REMEMBERED) {
            return matches(row.text(column));
        }
        int id = seen.id(row, column);
        if (id == known) {
            kept.set(id, matches(seen.text(id)));
        }
        return kept.get(id);
    }

    void requireMatches(InputTable table) {
        for (String value : wanted) {
            if (!matched.contains(Text.fold(value))) {
                throw new InputException("No row of " + table.name() + " has " + Text.quote(value) + " in column "
                        + Text.quote(table.names().get(column)) + ". Give --where one of "
                        + Text.choices(new TreeSet<>(seen.texts())) + ".");
            }
        }
    }

    private boolean matches(String text) {
        String folded = Text.fold(text);
        boolean match = wanted.stream().map(Text::fold).anyMatch(folded::equals);
        if (match) {
            matched.add(folded);
        }
        return match;
    }
}
