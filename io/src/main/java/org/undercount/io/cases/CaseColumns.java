package org.undercount.io.cases;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.undercount.core.Words;
import org.undercount.io.Source;
import org.undercount.io.table.Dates;
import org.undercount.io.table.InputTable;
import org.undercount.io.table.ReadSettings;
import org.undercount.io.table.Text;

/**
 * The columns of a table of cases. Any may be {@link InputTable#NONE}.
 *
 * @param code identifies the place, where it is not blank
 * @param parent the state or country, which tells places of one name apart
 * @param days the columns of a wide table, which has no {@code date} and no {@code cases}
 */
record CaseColumns(InputTable table, int code, int name, int parent, int date, int cases, List<Integer> days) {
    private static final String[] FIPS_CODES = {"fips", "county fips", "fips code", "county fips code", "geoid"};
    private static final String[] CODES = {
        "region", "region code", "county code", "area code", "location", "place", "area", "code", "id"
    };
    private static final String[] NAMES = {
        "county",
        "admin2",
        "county name",
        "name",
        "region name",
        "area name",
        "location name",
        "district",
        "municipality",
        "city",
        "province state"
    };
    private static final String[] PARENTS = {
        "state", "province state", "state name", "province", "country region", "country"
    };
    private static final String[] DATES = {
        "date", "day", "report date", "date reported", "submission date", "week ending", "week", "year week", "datum"
    };
    private static final String[] TOTALS = {
        "cases",
        "cumulative cases",
        "total cases",
        "confirmed",
        "confirmed cases",
        "cum cases",
        "tot cases",
        "cases total",
        "reported cases",
        "case count"
    };
    private static final String[] NEW_COUNTS = {
        "new cases", "daily cases", "new case", "cases new", "new confirmed", "positives"
    };
    private static final Set<String> KNOWN = Stream.of(
                    FIPS_CODES, CODES, NAMES, PARENTS, DATES, TOTALS, NEW_COUNTS, new String[] {"tests"})
            .flatMap(Stream::of)
            .map(Text::key)
            .collect(Collectors.toSet());
    private static final Set<String> TEST_WORDS = Text.keys("test tests tested negatives positivity specimens");

    static CaseColumns of(Source source, ReadSettings settings) {
        InputTable table = InputTable.open(source, settings, name -> KNOWN.contains(Text.key(name)));
        int name = table.column("name", NAMES);
        int parent = Stream.of(PARENTS)
                .mapToInt(table::find)
                .filter(column -> column != InputTable.NONE && column != name)
                .findFirst()
                .orElse(InputTable.NONE);
        int code = table.column("region", both(FIPS_CODES, CODES));
        int cases = table.column("cases", both(TOTALS, NEW_COUNTS));
        int date = table.column("date", DATES);
        List<Integer> days =
                date == InputTable.NONE && settings.named("cases").isEmpty() ? Dates.columns(table.names()) : List.of();
        return new CaseColumns(
                table,
                code == name ? InputTable.NONE : code,
                name,
                parent,
                date,
                days.isEmpty() ? cases : InputTable.NONE,
                days);
    }

    /** Whether this is a table of cases alone. The reader of testing files knows more layouts, and takes the others. */
    boolean holdsCases() {
        if (!table.settings().named("cases").isEmpty()) {
            return true;
        }
        Stream<String> labels = table.names().stream();
        if (isWide()) {
            labels = Stream.concat(
                    labels,
                    IntStream.range(0, days.get(0)).mapToObj(table::sample).flatMap(List::stream));
        }
        boolean testing = Stream.of("positives", "tests", "negatives", "positivity", "result", "indicator")
                        .anyMatch(role -> !table.settings().named(role).isEmpty())
                || labels.map(Text::words).flatMap(List::stream).anyMatch(TEST_WORDS::contains);
        return !testing && (isWide() || cases != InputTable.NONE);
    }

    boolean isWide() {
        return !days.isEmpty();
    }

    boolean isDated() {
        return isWide() || date != InputTable.NONE;
    }

    boolean namesFipsCodes() {
        return code != InputTable.NONE && code == table.find(FIPS_CODES);
    }

    boolean namesNewCounts() {
        return cases != InputTable.NONE
                && (cases == table.find(NEW_COUNTS)
                        || Text.words(table.names().get(cases)).stream()
                                .anyMatch(Text.keys("new daily weekly increase")::contains));
    }

    /** Such as "places in 'fips', dates in 'date' and cases in 'cases'". */
    String describe() {
        List<String> parts = new ArrayList<>();
        List<String> places = (code == InputTable.NONE ? Stream.of(name, parent) : Stream.of(code))
                .filter(column -> column != InputTable.NONE)
                .map(this::quoted)
                .toList();
        parts.add(places.isEmpty() ? "no column of places" : "places in " + String.join(" with ", places));
        if (isWide()) {
            parts.add("a column of cases for each date");
        } else {
            parts.add(isDated() ? "dates in " + quoted(date) : "no dates");
            parts.add("cases in " + quoted(cases));
        }
        return Words.list(parts, parts.size());
    }

    private String quoted(int column) {
        return Text.quote(table.names().get(column));
    }

    private static String[] both(String[] first, String[] second) {
        return Stream.concat(Stream.of(first), Stream.of(second)).toArray(String[]::new);
    }
}
