package org.undercount.io.table;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.undercount.core.InputException;

/** Reads columns that share one unit, which is either proportions or percentages, as proportions. */
public final class Shares {
    private static final Set<String> PERCENT = Text.keys(
            "% percent percentage pct perc pc prozent pourcentage porcentaje percentuale percentagem procent");

    private final InputTable table;
    private final boolean percent;
    private boolean signed;

    /** Passes over the table once to learn the unit. */
    public Shares(InputTable table, int... columns) {
        this(table, IntStream.of(columns).mapToObj(table.names()::get).toList(), row -> true, columns);
    }

    /** For shares that are in some rows only, and go by the names of those rows. */
    public Shares(InputTable table, List<String> names, Predicate<Row> rows, int... columns) {
        this.table = table;
        percent = names.stream().anyMatch(this::isPercent)
                || (!names.isEmpty() && exceedOne(names.get(0), rows, columns));
    }

    /** From 0 to 1, or NaN. */
    public double read(Row row, int column) {
        boolean sign = row.text(column).endsWith("%");
        signed |= sign;
        double value = table.numbers().share(row, column);
        // Moving the point gives the very number that the proportion would have been read as.
        double share = (sign || percent) && !Double.isNaN(value)
                ? BigDecimal.valueOf(value).movePointLeft(2).doubleValue()
                : value;
        if (share < 0 || share > 1) {
            throw table.error(
                    row,
                    column,
                    Text.quote(row.text(column))
                            + " is not a share. Give a proportion from 0 to 1, or a percentage up to 100%.");
        }
        return share;
    }

    /** The unit, in a word. */
    public String unit() {
        return percent || signed ? "percentages" : "proportions";
    }

    private boolean isPercent(String name) {
        return Text.words(name).stream()
                        .anyMatch(word ->
                                PERCENT.contains(word) || word.startsWith("percent") || word.endsWith("procent"))
                || table.settings().named("percent").stream().map(Text::key).anyMatch(Text.key(name)::equals);
    }

    private boolean exceedOne(String name, Predicate<Row> rows, int[] columns) {
        long[] counts = new long[2];
        List<InputException> first = new ArrayList<>();
        table.scan(row -> {
            if (!rows.test(row)) {
                return;
            }
            for (int column : columns) {
                String text = row.text(column);
                double value = Numbers.isNumber(text) && !text.endsWith("%")
                        ? table.numbers().share(row, column)
                        : 0;
                counts[0] += value > 0 ? 1 : 0;
                counts[1] += value > 1 ? 1 : 0;
                if (value > 1 && first.isEmpty()) {
                    first.add(table.error(
                            row,
                            column,
                            Text.quote(text) + " is above 1, but most values are not, so the unit is unclear."
                                    + " Correct it, or if all are percentages, give --column "
                                    + Text.quote("percent=" + name) + "."));
                }
            }
        });
        // One slip among proportions must not divide all the others by 100.
        if (counts[1] > 0 && 3 * counts[1] <= counts[0]) {
            throw first.get(0);
        }
        return counts[1] > 0;
    }
}
