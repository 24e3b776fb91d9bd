package org.undercount.io.table;

import java.nio.charset.Charset;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import org.undercount.core.Progress;

/**
 * What the user has said about how to read a table.
 *
 * @param columns the values of {@code --column}, by role
 * @param where the values of {@code --where}; several for one column are alternatives
 * @param decimalMark settles numbers such as 1.234
 * @param encoding applies to text that is not Unicode
 * @param meantElsewhere whether a column that the options name may belong to another of the run's files
 * @param main whether this is the run's main file; in the others, options only settle what the file leaves open
 */
public record ReadSettings(
        List<Pair> columns,
        List<Pair> where,
        List<String> sheets,
        Optional<DateOrder> dateOrder,
        Optional<Weeks> weeks,
        Optional<Character> decimalMark,
        Optional<Charset> encoding,
        Predicate<String> meantElsewhere,
        boolean main,
        Progress progress) {
    public static final ReadSettings DEFAULT = new ReadSettings(
            List.of(),
            List.of(),
            List.of(),
            Optional.empty(),
            Optional.empty(),
            Optional.empty(),
            Optional.empty(),
            name -> false,
            true,
            Progress.NONE);

    /** The two sides of an option's equals sign. */
    public record Pair(String key, String value) {}

    public enum DateOrder {
        DMY,
        MDY
    }

    /** The same settings for a survey, population or other side file. */
    public ReadSettings forSideFile() {
        return new ReadSettings(
                columns, where, sheets, dateOrder, weeks, decimalMark, encoding, name -> true, false, progress);
    }

    /** The columns that the user gave a role. */
    public List<String> named(String role) {
        return columns.stream()
                .filter(pair -> pair.key().equals(role))
                .map(Pair::value)
                .toList();
    }
}
