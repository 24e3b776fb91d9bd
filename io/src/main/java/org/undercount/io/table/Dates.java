package org.undercount.io.table;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.undercount.core.InputException;
import org.undercount.core.Words;

/**
 * The dates of one table. During a scan each different spelling gets an id; {@link #resolve} then turns ids into days,
 * since only all of them together show whether the day or the month comes first.
 */
public final class Dates {
    /** The id of a text that is no date. */
    public static final int NONE = -1;

    private static final int MOST_SPELLINGS = 200_000;
    private static final Pattern WEEKLY =
            Pattern.compile("week|wk|woche|kw$|^kw|semaine|semana|settimana|^uge|^uke|vecka");
    private static final Pattern EUROPEAN = Pattern.compile("iso|woche|^kw|semaine|settimana|^uge|^uke|vecka");

    private final InputTable table;
    private final Labels spellings = new Labels();
    private final List<DateReading.Entry> entries = new ArrayList<>();
    private int[] ids = new int[64];
    private Optional<Weeks> impliedWeeks = Optional.empty();

    public Dates(InputTable table) {
        this.table = table;
    }

    /**
     * Every date of a table.
     *
     * @param days the epoch day of each id; for a numbered week, its last day
     * @param weekly whether all were numbered weeks
     * @param remark how they were read, such as "day-first dates"; empty when there was nothing to decide
     */
    @SuppressWarnings("ArrayRecordComponent")
    public record Resolved(int[] days, boolean weekly, String remark) {
        public LocalDate date(int id) {
            return LocalDate.ofEpochDay(days[id]);
        }
    }

    public static boolean isDate(String text) {
        return DateSpellings.parse(text, false).isPresent();
    }

    /** Whether a text is a date, given that a column of this name may hold weeks such as 2021-05. */
    public static boolean isDate(String text, String columnName) {
        return DateSpellings.parse(text, namesWeeks(columnName)).isPresent();
    }

    public static boolean namesWeeks(String columnName) {
        return WEEKLY.matcher(Text.key(columnName)).find();
    }

    /** The columns whose names are dates, as in a wide table. Bare numbers count only if they step by a day or a week. */
    public static List<Integer> columns(List<String> names) {
        List<Integer> dated = IntStream.range(0, names.size())
                .filter(i -> isDate(undecorated(names.get(i))))
                .boxed()
                .toList();
        int[] serials = dated.stream()
                .map(names::get)
                .filter(name -> name.matches("[0-9]{5}"))
                .mapToInt(Integer::parseInt)
                .toArray();
        long regular = IntStream.range(1, serials.length)
                .map(i -> Math.abs(serials[i] - serials[i - 1]))
                .filter(step -> step == 1 || step == 7)
                .count();
        return 2 * regular < serials.length ? List.of() : dated;
    }

    /** The id of a cell's date, or {@link #NONE}. */
    public int id(Row row, int column) {
        int from = row.start(column);
        return id(row.chars, from, DateSpellings.endOfDay(row.chars, from, row.end(column)), row.number(), column);
    }

    /** The id of a date that was put together from several cells, the last of them in {@code column}. */
    public int id(String text, Row row, int column) {
        return id(text.toCharArray(), 0, text.length(), row.number(), column);
    }

    /** The id of the date that names a column. */
    public int idOfColumn(int column) {
        String text = undecorated(table.names().get(column));
        return id(text.toCharArray(), 0, text.length(), table.headerRow(), column);
    }

    /** The id of a cell's date, refusing a cell without one. */
    public int require(Row row, int column) {
        int id = id(row, column);
        if (id == NONE) {
            throw notADate(row, column);
        }
        return id;
    }

    public InputException notADate(Row row, int column) {
        return table.error(
                row,
                column,
                (row.isBlank(column) ? "the date is missing" : Text.quote(row.text(column)) + " is not a date")
                        + ". Write it like 2021-03-07, or a week like 2021-W09.");
    }

    /** Says which weeks a publisher uses. {@code --weeks} still overrides it. */
    public void assume(Weeks weeks) {
        impliedWeeks = Optional.of(weeks);
    }

    /** Refuses dates that can be read two ways, and those past the limits. */
    public Resolved resolve() {
        return new DateReading(table, entries).resolve(impliedWeeks);
    }

    private int id(char[] chars, int from, int to, long row, int column) {
        int known = spellings.size();
        int spelling = spellings.id(chars, from, to);
        if (spelling == known) {
            learn(spelling, row, column);
        }
        return ids[spelling];
    }

    private void learn(int spelling, long row, int column) {
        if (spelling == MOST_SPELLINGS) {
            throw table.error(
                    row,
                    column,
                    "the column has more than " + Words.count(MOST_SPELLINGS, "different value")
                            + ". Name the column of dates with --column date=NAME.");
        }
        if (spelling == ids.length) {
            ids = Arrays.copyOf(ids, 2 * spelling);
        }
        String name = Text.key(table.names().get(column));
        String text = spellings.text(spelling);
        Optional<DateText> date = DateSpellings.parse(
                text, namesWeeks(name) || table.settings().weeks().isPresent() || table.column("week") == column);
        ids[spelling] = date.isPresent() ? entries.size() : NONE;
        date.ifPresent(value -> entries.add(new DateReading.Entry(value, text, row, column)));
        if (impliedWeeks.isEmpty()
                && (name.contains("mmwr") || name.contains("epiweek") || name.contains("epidemiologica"))) {
            assume(Weeks.MMWR);
        } else if (impliedWeeks.isEmpty() && EUROPEAN.matcher(name).find()) {
            assume(Weeks.ISO);
        }
    }

    /** R puts an X before a name that starts with a digit. */
    private static String undecorated(String name) {
        return name.matches("X\\d+\\.\\d+\\.\\d+") ? name.substring(1).replace('.', '/') : name;
    }
}
