package org.undercount.io.read;

import static org.undercount.io.table.InputTable.NONE;

import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.undercount.core.InputException;
import org.undercount.io.Source;
import org.undercount.io.places.Counties;
import org.undercount.io.table.Dates;
import org.undercount.io.table.InputTable;
import org.undercount.io.table.Numbers;
import org.undercount.io.table.ReadSettings;
import org.undercount.io.table.Text;

/** What each column of a testing file is for, judged from the header and the first rows. */
final class Layout {
    private static final String CASES_ALONE = " Cases without tests serve only the command risk.";

    /** How the counts are laid out. */
    sealed interface Shape {}

    /** A column for each quantity. */
    record Columns(Pairing pairing) implements Shape {}

    /** One column names what a row counts, and another holds the count. */
    record Indicators(int indicator, int value) implements Shape {}

    /** One column names what a row counts, and there is a column for each date. */
    record Wide(int indicator, List<Integer> dates) implements Shape {}

    /** A row for each test. */
    record LineList(int result) implements Shape {}

    final InputTable table;
    final Optional<Agency> agency;
    final int region;
    final int name;
    final int population;
    final int days;
    private final List<Integer> dateColumns;
    private final Map<Quantity, List<Pairing.Pick>> counts;

    Layout(InputTable table) {
        this.table = table;
        agency = Agency.of(table);
        int given = table.column("region", agency.map(Agency::region).orElse(""));
        region = given == NONE ? usualRegion(table) : given;
        int named = table.column("name", UsualNames.NAME);
        name = named == region ? NONE : named;
        population = table.column("population", UsualNames.POPULATION);
        days = table.column("days", "days");
        dateColumns = Dates.columns(table.names());
        counts = Pairing.candidates(table.names(), this::holdsNumbers, table.settings(), agency);
    }

    static InputTable open(Source source, ReadSettings settings) {
        Set<String> agencies =
                Agency.KNOWN.stream().flatMap(Agency::columns).map(Text::key).collect(Collectors.toSet());
        return InputTable.open(source, settings, name -> UsualNames.isKnown(name) || agencies.contains(Text.key(name)));
    }

    /** County codes say more than the state beside them. Failing a usual name, one such as "Health region name" serves. */
    private static int usualRegion(InputTable table) {
        int codes = table.find("fips", "county fips", "fips code");
        if (table.find("region") == NONE
                && table.sample(codes).stream()
                        .anyMatch(code -> Counties.find(code).isPresent())) {
            return codes;
        }
        List<Integer> places = IntStream.range(0, table.names().size())
                .filter(column -> {
                    List<String> words = Text.words(table.names().get(column));
                    return words.stream().anyMatch(UsualNames.PLACE::contains)
                            && !words.contains("type")
                            && !table.sample(column).stream().allMatch(Numbers::isNumber);
                })
                .boxed()
                .toList();
        List<Integer> named = places.size() == 1
                ? places
                : places.stream()
                        .filter(column -> Text.words(table.names().get(column)).contains("name"))
                        .toList();
        int usual = table.find(UsualNames.REGION);
        return usual == NONE && named.size() == 1 ? named.get(0) : usual;
    }

    TimeColumns time() {
        if (dateColumns.size() > 1) {
            return TimeColumns.ABSENT;
        }
        TimeColumns time = TimeColumns.of(table);
        if (time.column() == NONE) {
            throw table.lacks("date");
        }
        return time;
    }

    Shape shape() {
        if (dateColumns.size() > 1) {
            int indicator = indicator();
            if (indicator == NONE) {
                throw new InputException(table.name()
                        + " has a column for each date, but none that says which rows are positives and which are tests."
                        + " Name it with --column indicator=NAME." + CASES_ALONE);
            }
            return new Wide(indicator, dateColumns);
        }
        if (table.column("result") == NONE && table.column("indicator") == NONE) {
            Optional<Pairing> pairing = Pairing.choose(counts, table);
            if (pairing.isPresent()) {
                requireNamedColumns();
                return new Columns(pairing.get());
            }
        }
        int result = result();
        int indicator = result == NONE ? indicator() : result;
        int value = value(indicator, result != NONE);
        if (indicator != NONE && value != NONE) {
            return new Indicators(indicator, value);
        }
        if (result != NONE) {
            return new LineList(result);
        }
        requireNamedColumns();
        if (counts.isEmpty() && indicator != NONE) {
            throw table.lacks("value");
        }
        if (counts.containsKey(Quantity.POSITIVES)) {
            throw new InputException(table.lacks("tests").getMessage() + CASES_ALONE);
        }
        throw table.lacks("positives");
    }

    /** The column in each role, as far as it can be told. */
    Map<String, String> roles() {
        Map<String, Integer> columns = new LinkedHashMap<>(Map.of("region", region));
        columns.put("name", name);
        columns.put("population", population);
        columns.put("days", days);
        Map<String, String> roles = new TreeMap<>();
        try {
            TimeColumns time = time();
            columns.put(time.year() == NONE || time.month() != NONE ? "date" : "week", time.column());
            columns.put("year", time.year());
        } catch (InputException unsettled) {
            columns.put("date", NONE);
        }
        try {
            Shape shape = shape();
            if (shape instanceof Columns plain) {
                plain.pairing()
                        .picks()
                        .forEach(pick -> roles.put(pick.quantity().role(), pick.name()));
            }
            columns.put(
                    "indicator",
                    shape instanceof Indicators rows
                            ? rows.indicator()
                            : shape instanceof Wide wide ? wide.indicator() : NONE);
            columns.put("value", shape instanceof Indicators rows ? rows.value() : NONE);
            columns.put("result", shape instanceof LineList list ? list.result() : NONE);
        } catch (InputException unsettled) {
            counts.forEach((quantity, picks) -> picks.stream()
                    .filter(pick -> picks.size() == 1)
                    .forEach(pick -> roles.put(quantity.role(), pick.name())));
        }
        columns.forEach((role, column) -> {
            if (column != NONE) {
                roles.put(role, table.names().get(column));
            }
        });
        return roles;
    }

    /** The columns without a role. */
    List<Integer> others(Shape shape, TimeColumns time) {
        Set<Integer> used =
                new HashSet<>(List.of(region, name, population, days, time.column(), time.year(), time.month()));
        if (shape instanceof Columns plain) {
            plain.pairing().picks().forEach(pick -> used.addAll(pick.indexes()));
        } else if (shape instanceof Indicators rows) {
            used.addAll(List.of(rows.indicator(), rows.value()));
        } else if (shape instanceof Wide wide) {
            used.add(wide.indicator());
            used.addAll(wide.dates());
        } else if (shape instanceof LineList list) {
            used.add(list.result());
        }
        return IntStream.range(0, table.names().size())
                .filter(column -> !used.contains(column))
                .boxed()
                .toList();
    }

    /** A misspelt {@code --column} must not fall back on a usual name. */
    private void requireNamedColumns() {
        for (Quantity quantity : Quantity.values()) {
            for (String given : table.settings().named(quantity.role())) {
                if (Stream.of(given.split("\\+", -1)).anyMatch(part -> table.find(part) == NONE)) {
                    table.column(quantity.role());
                }
            }
        }
    }

    private boolean holdsNumbers(int column) {
        List<String> sample = table.sample(column);
        return sample.stream().anyMatch(Numbers::isNumber)
                || sample.stream().allMatch(Text::isMissing)
                || Text.key(table.names().get(column)).matches("positives|tests");
    }

    private int indicator() {
        int named = table.column("indicator", UsualNames.INDICATOR);
        return named != NONE
                ? named
                : IntStream.range(0, table.names().size())
                        .filter(column -> !dateColumns.contains(column))
                        .filter(column -> table.sample(column).stream()
                                .limit(3)
                                .anyMatch(text -> CountName.of(text).isPresent()))
                        .findFirst()
                        .orElse(NONE);
    }

    private int result() {
        int named = table.column("result", table.column("indicator") == NONE ? UsualNames.RESULT : new String[0]);
        if (named != NONE) {
            return named;
        }
        // A column "positive" of ones and zeros is a result only if dates repeat: a count can be 0 or 1 too.
        int flag = table.find("positive", "is positive", "detected");
        List<String> sample = table.sample(flag);
        List<String> dates = table.sample(time().column());
        boolean words = sample.stream().noneMatch(Numbers::isNumber);
        return !sample.isEmpty()
                        && sample.stream().allMatch(text -> TestResult.of(text).isPresent())
                        && (words
                                || 2
                                                * dates.stream().distinct().count()
                                                * Math.max(
                                                        1,
                                                        table.sample(region).stream()
                                                                .distinct()
                                                                .count())
                                        < dates.size())
                ? flag
                : NONE;
    }

    /** Beside a result, a number may be a cycle threshold or a test's serial number, so only a count's name will do. */
    private int value(int indicator, boolean besideResult) {
        int named = table.column("value", besideResult ? new String[0] : UsualNames.VALUE);
        return named != NONE
                ? named
                : IntStream.range(0, table.names().size())
                        .filter(column -> {
                            String header = table.names().get(column);
                            boolean tests = CountName.of(header)
                                            .filter(count -> count.quantity() == Quantity.TESTS)
                                            .isPresent()
                                    && Text.key(header).matches(".*(tests|count|specimens|samples).*");
                            boolean bare = CountName.isBareCount(header)
                                    && !(besideResult && Text.key(header).matches(".*(value|number|no|nr)"));
                            return column != indicator
                                    && (tests || bare)
                                    && table.sample(column).stream().anyMatch(Numbers::isNumber);
                        })
                        .min()
                        .orElse(NONE);
    }
}
