package org.undercount.io.table;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.undercount.core.InputException;
import org.undercount.core.Progress;
import org.undercount.core.Words;
import org.undercount.io.Source;

/** A table in a user's file, whatever its format: the names of its columns, and its rows in a stream. */
public final class InputTable {
    /** The index of a column that is not there. Its cells read as blank. */
    public static final int NONE = -1;

    private final Header header;
    private final ReadSettings settings;
    private final List<String> names;
    private final List<String> keys;
    private final Numbers numbers = new Numbers(this);
    private final int usualWidth;

    private InputTable(Header header, ReadSettings settings) {
        this.header = header;
        this.settings = settings;
        names = header.line().cells().stream().map(Text::clean).toList();
        keys = names.stream().map(Text::key).toList();
        int[] widths = header.below().stream()
                .filter(line -> line.filled() > 1)
                .mapToInt(line -> line.cells().size())
                .sorted()
                .toArray();
        usualWidth = header.grid() instanceof TextGrid && widths.length > 0
                ? Math.min(names.size(), widths[widths.length / 4])
                : 0;
    }

    /** Reads the start of the file only. The header is the row with most names that are {@code known} or that the options give. */
    public static InputTable open(Source source, ReadSettings settings, Predicate<String> known) {
        Set<String> given = Stream.concat(
                        settings.columns().stream().map(ReadSettings.Pair::value),
                        settings.where().stream().map(ReadSettings.Pair::key))
                .map(Text::key)
                .collect(Collectors.toSet());
        return new InputTable(
                Header.find(source, settings, known.or(name -> given.contains(Text.key(name)))), settings);
    }

    /** The names of a workbook's visible sheets; none for a text file. */
    public static List<String> sheets(Source source) {
        Bytes bytes = new Bytes(source, Progress.NONE);
        return Bytes.startsWith(bytes.first(4), 'P', 'K', 3, 4)
                ? SheetGrid.candidates(bytes, ReadSettings.DEFAULT).stream()
                        .map(grid -> ((SheetGrid) grid).sheet())
                        .toList()
                : List.of();
    }

    /** The file's name, with the sheet's. */
    public String name() {
        return header.grid().name();
    }

    public ReadSettings settings() {
        return settings;
    }

    public List<String> names() {
        return names;
    }

    public Numbers numbers() {
        return numbers;
    }

    /** The cells of a column that are not blank, among the first few hundred rows. */
    public List<String> sample(int column) {
        return header.below().stream()
                .map(Grid.Line::cells)
                .filter(cells -> column >= 0 && column < cells.size())
                .map(cells -> cells.get(column))
                .filter(cell -> !cell.isEmpty())
                .toList();
    }

    /** The column with the first of these names that the table has, whatever its case and punctuation, or {@link #NONE}. */
    public int find(String... candidates) {
        for (String name : candidates) {
            String key = Text.key(name);
            int column = !name.isEmpty() && names.contains(name)
                    ? names.indexOf(name)
                    : key.isEmpty() ? NONE : keys.indexOf(key);
            if (column != NONE) {
                return column;
            }
        }
        return NONE;
    }

    /** The column that {@code --column} gives the role, or else {@link #find}. */
    public int column(String role, String... usualNames) {
        for (String name : settings.named(role)) {
            int column = named("--column " + role, name);
            if (column != NONE) {
                return column;
            }
        }
        return find(usualNames);
    }

    /** The same, refusing a table without it. */
    public int require(String role, String... usualNames) {
        int column = column(role, usualNames);
        if (column == NONE) {
            throw lacks(role);
        }
        return column;
    }

    public InputException lacks(String role) {
        return new InputException(name() + ", row " + header.line().number() + ": no column is recognised as " + role
                + ". " + listing() + " Name the right one with --column " + role + "=NAME.");
    }

    /** A refusal that names a cell. The problem ends with its cure. */
    public InputException error(Row row, int column, String problem) {
        return error(row.number(), column, problem);
    }

    public InputException error(long row, int column, String problem) {
        return new InputException(name() + ", row " + row
                + (column < 0 ? "" : ", column " + Text.quote(names.get(column))) + ": " + problem);
    }

    /** Whether a row has fewer cells than the others, so that its values may be cut short or in the wrong columns. */
    public boolean isShort(Row row) {
        return row.size() < usualWidth;
    }

    /** Passes on each row below the header that is not empty and that {@code --where} keeps. Notes below the table are among them. */
    public void scan(Consumer<Row> rows) {
        List<Filter> filters = Filter.of(this);
        Filter[] tests = filters.toArray(Filter[]::new);
        long[] kept = {0};
        scanWhile(row -> {
            boolean keep = true;
            for (Filter filter : tests) {
                keep &= filter.keeps(row);
            }
            if (keep) {
                kept[0]++;
                rows.accept(row);
            }
            return true;
        });
        if (!filters.isEmpty() && (settings.main() || kept[0] == 0)) {
            filters.forEach(filter -> filter.requireMatches(this));
            if (kept[0] == 0) {
                throw new InputException("No row of " + name() + " meets every --where at once. Leave one out.");
            }
        }
    }

    /** What was assumed about the text and its numbers, as phrases for the line that says how the file was read. */
    public List<String> remarks() {
        List<String> remarks = new ArrayList<>();
        settings.where().stream()
                .filter(pair -> find(pair.key()) != NONE)
                .forEach(pair -> remarks.add("rows with " + pair.key() + " = " + pair.value()));
        numbers.remark().ifPresent(remarks::add);
        if (header.grid() instanceof TextGrid text) {
            text.encoding().remark().ifPresent(remarks::add);
        }
        return remarks;
    }

    /** The column that an option names; {@link #NONE} only where it may be another file's. */
    int named(String option, String name) {
        int column = find(name);
        if (column == NONE && !settings.meantElsewhere().test(name)) {
            throw new InputException(
                    option + " names " + Text.quote(name) + ", but " + name() + " has no such column. " + listing());
        }
        return column;
    }

    long headerRow() {
        return header.line().number();
    }

    boolean isCommaSeparated() {
        return header.grid() instanceof TextGrid text && text.separator() == ',';
    }

    void scanWhile(Predicate<Row> rows) {
        long headerRow = header.line().number();
        char separator = header.grid() instanceof TextGrid text ? text.separator() : 0;
        int[] empty = {0};
        header.grid().scan(row -> {
            if (row.isEmpty() || row.number() <= headerRow) {
                if (++empty[0] > Limits.EMPTY_ROWS) {
                    throw error(
                            row,
                            NONE,
                            "more than " + Words.count(Limits.EMPTY_ROWS, "row") + " on end are empty. Delete them.");
                }
                return true;
            }
            empty[0] = 0;
            if (separator != 0 && row.size() != names.size()) {
                checkShape(row, separator);
            }
            return rows.test(row);
        });
    }

    /** A separator inside a number or a name moves the later cells. A sentence below the table may have any number. */
    private void checkShape(Row row, char separator) {
        if (IntStream.range(names.size(), row.size()).anyMatch(column -> !row.isBlank(column))
                && row.texts().stream().filter(Numbers::isNumber).count() > 1) {
            throw error(
                    row,
                    NONE,
                    "there are " + row.size() + " cells, but the header has " + names.size()
                            + ". Put quotation marks around any value that holds "
                            + (separator == '\t' ? "a tab" : "'" + separator + "'") + ".");
        }
    }

    private String listing() {
        return "The columns are "
                + Text.choices(names.stream().filter(name -> !name.isEmpty()).toList()) + ".";
    }
}
