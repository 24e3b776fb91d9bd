package org.undercount.io.read;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.undercount.core.InputException;
import org.undercount.io.table.Dates;
import org.undercount.io.table.InputTable;
import org.undercount.io.table.Labels;
import org.undercount.io.table.Numbers;
import org.undercount.io.table.Row;
import org.undercount.io.table.Text;

/** A column without a role that might tell a day's rows apart: an age group, a pathogen, or just a remark. */
final class GroupColumn {
    private static final int MOST_COLUMNS = 12;

    /** With more values than this, a column is an identifier. */
    private static final int MOST_LABELS = 20_000;

    private static final Pattern PATHOGEN = Pattern.compile(
            "(influenza|flu|grippe|gripe)[ab]?|h?rsv|vrs|sarscov2?|covid(19)?|h?mpv|(adeno|rhino|noro|entero|metapneumo|corona)virus|parainfluenza\\d?");
    private static final Pattern ANTIBODY = Pattern.compile("(antibody|serology|serological)(tests?)?");
    private static final Pattern AGE_RANGE =
            Pattern.compile("\\D*(\\d{1,3}) ?(?:(?:-|–|_|to|bis|a) ?\\D?(\\d{1,3})\\D*|(?:\\+|and over|plus)\\D*)");
    private static final Pattern GROUP_LABEL =
            Pattern.compile("[mfw]|(fe)?male|(wo)?men|(under|over|<|>=?) ?\\d+.*|" + AGE_RANGE.pattern());

    final int column;
    final String name;
    private final boolean declared;
    private final Labels spellings = new Labels();
    private final Map<String, Character> ids = new HashMap<>();
    private final List<String> labels = new ArrayList<>();
    private char[] idOfSpelling = new char[16];

    private GroupColumn(InputTable table, int column) {
        this.column = column;
        name = table.names().get(column);
        declared = table.settings().named("group").stream().anyMatch(given -> table.find(given) == column);
    }

    /** A line list is counted whatever its groups, so there only those that must not be mixed matter. */
    static List<GroupColumn> among(InputTable table, List<Integer> columns, boolean lineList) {
        table.column("group");
        return columns.stream()
                .map(column -> new GroupColumn(table, column))
                .filter(group -> group.isNamedExclusive()
                        || (lineList
                                ? table.sample(group.column).stream()
                                        .map(Text::key)
                                        .anyMatch(key -> PATHOGEN.matcher(key).matches()
                                                || Text.key(group.name).equals("testtype"))
                                : group.isNamedGroup()
                                        || table.sample(group.column).stream()
                                                .anyMatch(text -> !Numbers.isNumber(text) && !Text.isMissing(text))))
                .sorted(Comparator.comparing(group -> !group.isNamedGroup() && !group.isNamedExclusive()))
                .limit(MOST_COLUMNS)
                .toList();
    }

    char id(Row row) {
        int known = spellings.size();
        if (known == MOST_LABELS) {
            return 0;
        }
        int spelling = spellings.id(row, column);
        if (spelling == known) {
            idOfSpelling = spelling < idOfSpelling.length ? idOfSpelling : Arrays.copyOf(idOfSpelling, 2 * spelling);
            idOfSpelling[spelling] = ids.computeIfAbsent(Text.fold(spellings.text(spelling)), key -> {
                labels.add(spellings.text(spelling));
                return (char) (labels.size() - 1);
            });
        }
        return idOfSpelling[spelling];
    }

    List<String> labels() {
        return labels;
    }

    boolean varies() {
        return labels.size() > 1 && spellings.size() < MOST_LABELS;
    }

    /** Whether it mixes things that no sum can join, such as pathogens. */
    boolean isExclusive() {
        List<String> keys =
                labels.stream().map(Text::key).filter(key -> !key.isEmpty()).toList();
        return !declared
                && keys.size() > 1
                && (isNamedExclusive()
                        || keys.stream().filter(PATHOGEN.asMatchPredicate()).count() > 1
                        || keys.stream().anyMatch(ANTIBODY.asMatchPredicate()));
    }

    boolean isSummable() {
        // Dates mark versions of one count, as with "lab report date".
        return declared
                || (labels.stream().noneMatch(label -> Dates.isDate(label) && !Numbers.isNumber(label))
                        && (isNamedGroup()
                                || labels.stream().anyMatch(GroupColumn::isTotal)
                                || labels.stream()
                                        .allMatch(label -> GROUP_LABEL
                                                        .matcher(Text.fold(label))
                                                        .matches()
                                                || Text.isMissing(label))));
    }

    /** Whether some ages are in two groups, as with 0-59 beside 0-4. */
    boolean overlaps() {
        List<int[]> ranges = labels.stream()
                .map(label -> AGE_RANGE.matcher(Text.fold(label)))
                .filter(Matcher::matches)
                .map(range -> new int[] {
                    Integer.parseInt(range.group(1)), range.group(2) == null ? 999 : Integer.parseInt(range.group(2))
                })
                .sorted(Comparator.<int[]>comparingInt(range -> range[0]).thenComparingInt(range -> -range[1]))
                .toList();
        return !declared && IntStream.range(1, ranges.size()).anyMatch(i -> ranges.get(i)[0] < ranges.get(i - 1)[1]);
    }

    static boolean isTotal(String label) {
        return Text.isTotal(label) || label.matches("0+ ?\\+|0+-(99|1\\d\\d)\\+?");
    }

    /** The refusal that asks the user to choose among its values. */
    InputException choice(InputTable table, String problem, String otherCure) {
        List<String> sorted = labels.stream().sorted().toList();
        String example = name + "="
                + sorted.stream().filter(label -> !label.isEmpty()).findFirst().orElse("");
        return new InputException(table.name() + ", column " + Text.quote(name) + " " + problem + ": "
                + Text.choices(sorted) + ". Choose with --where, as in --where "
                + (example.matches("[\\w=.+-]+") ? example : Text.quote(example)) + "." + otherCure);
    }

    private boolean isNamedGroup() {
        return declared
                || UsualNames.GROUP.contains(Text.key(name))
                || Text.words(name).stream().anyMatch(UsualNames.GROUP::contains);
    }

    private boolean isNamedExclusive() {
        return UsualNames.EXCLUSIVE.contains(Text.key(name))
                || Text.key(name).matches("(pathogen|virus|disease|organism)(name|group|code)");
    }
}
