package org.undercount.io.read;

import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.undercount.core.Words;
import org.undercount.io.table.InputTable;
import org.undercount.io.table.Limits;
import org.undercount.io.table.Numbers;
import org.undercount.io.table.Row;
import org.undercount.io.table.Text;

/** What the readers of surveys, estimates and populations share. */
final class SideFiles {
    private SideFiles() {}

    static void checkSize(InputTable table, Row row, int rows) {
        if (rows > Limits.SMALL_TABLE_ROWS) {
            throw table.error(
                    row,
                    InputTable.NONE,
                    "the table has more than " + Words.count(Limits.SMALL_TABLE_ROWS, "row")
                            + ". Choose some with --where, or split it.");
        }
    }

    /** Whether a row without a date is a note or a total, and not data with a fault. */
    static boolean isNote(Row row, int... numberColumns) {
        return IntStream.of(numberColumns).mapToObj(row::text).noneMatch(Numbers::isNumber)
                || row.texts().stream().limit(2).anyMatch(Text::isTotal);
    }

    static String describe(InputTable table, String content, String dateRemark) {
        return "Read " + table.name() + ": "
                + Stream.concat(Stream.of(content, dateRemark), table.remarks().stream())
                        .filter(part -> !part.isEmpty())
                        .collect(Collectors.joining("; "))
                + ".";
    }
}
