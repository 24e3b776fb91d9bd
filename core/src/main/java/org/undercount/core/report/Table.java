package org.undercount.core.report;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

/** Rows for a result file or for a page. A cell is a String, a Number or a LocalDate; NaN and "" are no value. */
public record Table(List<Column> columns, List<List<Object>> rows) {
    /** A file's header has the {@code key}, and a page's the {@code label}. */
    public record Column(String key, String label, Unit unit) {}

    public static Table of(Column... columns) {
        return new Table(List.of(columns), new ArrayList<>());
    }

    /** A table for a file alone, which needs neither labels nor units. */
    public static Table withHeader(String... keys) {
        return of(Stream.of(keys).map(key -> new Column(key, key, Unit.TEXT)).toArray(Column[]::new));
    }

    public void add(Object... cells) {
        if (cells.length != columns.size()) {
            throw new IllegalArgumentException(cells.length + " cells for " + columns.size() + " columns");
        }
        rows.add(List.of(cells));
    }
}
