package org.undercount;

import java.time.LocalDate;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import org.undercount.io.output.TableWriter;

/** A row of a result table. Asking for a column that the table lacks throws an {@code IllegalArgumentException}. */
public final class Row {
    private final List<String> columns;
    private final List<String> cells;

    Row(List<String> columns, List<String> cells) {
        this.columns = columns;
        this.cells = cells;
    }

    /** The table's columns, in order. */
    public List<String> columns() {
        return columns;
    }

    /** The cell's text, without the apostrophe that guards a spreadsheet from it. It is empty for no value. */
    public String text(String column) {
        int index = columns.indexOf(column);
        if (index < 0) {
            throw new IllegalArgumentException(
                    "There is no column " + column + ". There are: " + String.join(", ", columns));
        }
        return TableWriter.unguard(cells.get(index));
    }

    /** The cell's number, or NaN for no value. Shares run from 0 to 1. */
    public double number(String column) {
        return text(column).isEmpty() ? Double.NaN : Double.parseDouble(text(column));
    }

    /** The cell's date, if it has one. */
    public Optional<LocalDate> date(String column) {
        return Optional.of(text(column)).filter(text -> !text.isEmpty()).map(LocalDate::parse);
    }

    @Override
    public String toString() {
        return columns.stream().map(column -> column + "=" + text(column)).collect(Collectors.joining(", ", "{", "}"));
    }
}
