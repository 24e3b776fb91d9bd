package org.undercount.io.read;

import static org.undercount.io.table.InputTable.NONE;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.undercount.core.InputException;
import org.undercount.core.Words;
import org.undercount.core.data.Region;
import org.undercount.io.Source;
import org.undercount.io.table.InputTable;
import org.undercount.io.table.ReadSettings;
import org.undercount.io.table.Text;

/** One column of numbers by region: populations, or a covariate. */
public final class RegionValues {
    private record Entry(String region, String name, double value, long row) {}

    private final InputTable table;
    private final int region;
    private final int column;
    private final List<Entry> entries = new ArrayList<>();

    private RegionValues(InputTable table, int column, boolean people) {
        this.table = table;
        this.column = column;
        int coded = table.column("region", UsualNames.REGION);
        int name = table.column("name", UsualNames.NAME);
        region = coded == NONE ? name : coded;
        if (region == NONE) {
            throw table.lacks("region");
        }
        List<String> words = Text.words(table.names().get(column));
        double unit = !people
                ? 1
                : words.contains("thousands") || words.contains("1000s") ? 1e3 : words.contains("millions") ? 1e6 : 1;
        table.scan(row -> {
            if (row.isBlank(region) || (entries.isEmpty() && isUnit(row.text(column)))) {
                return;
            }
            if (table.isShort(row) && !row.isBlank(column)) {
                throw table.error(
                        row, NONE, "there are fewer cells than in the other rows. Fill in the one that is missing.");
            }
            double value = unit
                    * (people && unit == 1
                            ? table.numbers().count(row, column)
                            : table.numbers().value(row, column));
            if (people && value < 0) {
                throw table.error(
                        row, column, Text.quote(row.text(column)) + " is not a population. Give the number of people.");
            }
            if (!Double.isNaN(value) && !(people && value == 0)) {
                entries.add(new Entry(
                        RegionIndex.spelling(row.text(region)), Text.clean(row.text(name)), value, row.number()));
            }
            SideFiles.checkSize(table, row, entries.size());
        });
        if (entries.isEmpty()) {
            throw new InputException(table.name() + " has no number in column "
                    + Text.quote(table.names().get(column)) + ". Give a row for each region.");
        }
    }

    public static RegionValues populations(Source source, ReadSettings settings) {
        InputTable table = InputTable.open(
                source,
                settings,
                name -> UsualNames.isAmong(name, UsualNames.REGION, UsualNames.NAME, UsualNames.POPULATION));
        int column = table.column("population", UsualNames.POPULATION);
        int[] like = IntStream.range(0, table.names().size())
                .filter(i -> Text.key(table.names().get(i))
                        .matches("pop(ulation)?(estimate)?(\\d{4})?(in)?(thousands|millions|1000s)?"))
                .toArray();
        if (column == NONE && like.length != 1) {
            throw table.lacks("population");
        }
        return new RegionValues(table, column == NONE ? like[0] : column, true);
    }

    public static RegionValues column(Source source, ReadSettings settings, String name) {
        InputTable table = InputTable.open(
                source,
                settings,
                header -> UsualNames.isAmong(header, UsualNames.REGION, UsualNames.NAME)
                        || Text.key(header).equals(Text.key(name)));
        if (table.find(name) == NONE) {
            throw new InputException(table.name() + " has no column " + Text.quote(name) + ". Give one of "
                    + Text.choices(table.names()) + ".");
        }
        return new RegionValues(table, table.find(name), false);
    }

    /** The regions that the table has, by id, each with the table's name for it and its value in place of a population. */
    Map<String, Region> match(RegionIndex index) {
        Map<String, String> ids =
                index.match(entries.stream().map(Entry::region).toList());
        Set<String> direct = new HashSet<>(ids.values());
        Map<String, Region> found = new TreeMap<>();
        for (Entry entry : entries) {
            String own = Objects.requireNonNull(ids.get(entry.region));
            String id = index.has(own) || entry.name.isEmpty()
                    ? own
                    : index.find(entry.name)
                            .filter(named -> !direct.contains(named))
                            .orElse(own);
            Region before = index.has(id) ? found.putIfAbsent(id, new Region(id, entry.name, entry.value)) : null;
            if (before != null && before.population() != entry.value) {
                throw table.error(
                        entry.row,
                        column,
                        Text.quote(id) + " has two values, " + Words.number(before.population(), 12) + " and "
                                + Words.number(entry.value, 12)
                                + ". Keep one row for each region, or choose with --where COLUMN=VALUE.");
            }
        }
        return found;
    }

    /** A population file's own regions, by id, with US states and counties under their codes. */
    public List<Region> regions() {
        List<String> spellings = entries.stream()
                .map(Entry::region)
                .filter(text -> !Text.isTotal(text) && !TotalRegions.isAmerica(text))
                .distinct()
                .toList();
        Gazetteer gazetteer = Gazetteer.of(spellings, table.names().get(region), bySpelling());
        Map<String, Region> own = new TreeMap<>();
        spellings.stream().map(gazetteer::region).forEach(place -> own.put(place.id(), place));
        return match(new RegionIndex(List.copyOf(own.values()))).values().stream()
                .map(found -> found.name().isEmpty()
                        ? new Region(
                                found.id(), own.getOrDefault(found.id(), found).name(), found.population())
                        : found)
                .toList();
    }

    /** The values of those regions that the table has, by id. */
    public Map<String, Double> values(RegionIndex index) {
        Map<String, Double> values = new TreeMap<>();
        match(index).forEach((id, found) -> values.put(id, found.population()));
        return values;
    }

    public String fileName() {
        return table.name();
    }

    public String columnName() {
        return table.names().get(column);
    }

    /** How the table was read. */
    public String description() {
        return SideFiles.describe(
                table,
                Text.quote(columnName()) + " for " + Words.count(entries.size(), "region") + " in "
                        + Text.quote(table.names().get(region)),
                "");
    }

    /** The value under exactly this spelling, or NaN. */
    ToDoubleFunction<String> bySpelling() {
        Map<String, Double> values = new HashMap<>();
        entries.forEach(entry -> values.put(entry.region, entry.value));
        return spelling -> values.getOrDefault(spelling, Double.NaN);
    }

    private static boolean isUnit(String text) {
        return text.matches("[(\\[].*[)\\]]|(?i)people|persons|number|count");
    }
}
