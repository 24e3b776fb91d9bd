package org.undercount.io.table;

import java.util.List;
import java.util.function.Predicate;

/** Rows of cells, before a header is known: a sheet, or a text split by one separator. */
sealed interface Grid permits TextGrid, SheetGrid {
    /** What messages call it. */
    String name();

    /** Passes on every row, empty ones included, until {@code rows} returns false. Scans may nest. */
    void scan(Predicate<Row> rows);

    /** The first rows. A fault further down is left for a scan to report. */
    List<Line> head();

    /** A row that is kept. */
    record Line(long number, List<String> cells) {
        /** Enough for any title block, and to see what the columns hold. */
        static final int SAMPLE = 300;

        long filled() {
            return cells.stream().filter(cell -> !cell.isEmpty()).count();
        }

        /** Adds a row to a sample, and says whether there is room for more. */
        static boolean collect(Row row, List<Line> lines) {
            if (!row.isEmpty()) {
                lines.add(new Line(row.number(), row.texts()));
            }
            return lines.size() < SAMPLE && (long) lines.size() * row.size() < 200_000 && row.number() < 100 * SAMPLE;
        }
    }
}
