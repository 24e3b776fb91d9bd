package org.undercount.io.read;

import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.undercount.core.Finding;
import org.undercount.core.InputException;
import org.undercount.core.Words;
import org.undercount.core.report.Notes;
import org.undercount.io.table.InputTable;
import org.undercount.io.table.Limits;
import org.undercount.io.table.Numbers;
import org.undercount.io.table.Row;
import org.undercount.io.table.Text;

/** Tells notes and totals, which are set aside, from rows of data with a fault, which are refused. */
final class StrayRows {
    private final Layout layout;
    private final InputTable table;
    private final TimeColumns time;
    private final int[] countColumns;
    private final Notes notes;

    private long lastData;
    private int footnotes;
    private int setAside;
    private long unplaced;
    private long firstUnplaced;

    /** Why the rows since a total would be refused, should more data follow and show that they were no footer. */
    private @Nullable InputException unlessFooter;

    StrayRows(Layout layout, TimeColumns time, int[] countColumns, Notes notes) {
        this.layout = layout;
        this.time = time;
        this.countColumns = countColumns;
        this.notes = notes;
        table = layout.table;
    }

    void undated(Row row) {
        if (IntStream.of(countColumns).mapToObj(row::text).noneMatch(Numbers::isNumber)) {
            return;
        }
        boolean unlabelled = row.isBlank(time.column()) && row.isBlank(layout.region) && row.isBlank(time.year());
        if (IntStream.of(time.column(), time.year(), layout.region, 0)
                .mapToObj(row::text)
                .anyMatch(Text::isTotal)) {
            footnotes++;
        } else if (unlabelled || (footnotes > 0 && time.text(row).chars().noneMatch(Character::isDigit))) {
            unlessFooter = unlessFooter == null ? notADate(row) : unlessFooter;
        } else {
            throw notADate(row);
        }
        setAside(Finding.Kind.TOTAL_ROW, "Row " + row.number() + " has counts but no date: it sums up other rows.");
    }

    /** Whether a row with a date is left out all the same. */
    boolean rejects(Row row, boolean lineList) {
        if (unlessFooter != null) {
            throw unlessFooter;
        }
        footnotes = 0;
        lastData = row.number();
        if (table.isShort(row) && !lineList) {
            setAside(
                    Finding.Kind.MISSING,
                    "Row " + row.number()
                            + " has fewer cells than the others, so its values may be cut short or in the wrong columns.");
            notes.caution(table.name() + " has rows with too few cells, which are left out. findings.csv lists them.");
            return true;
        }
        if (layout.region != InputTable.NONE && row.isBlank(layout.region)) {
            firstUnplaced = unplaced++ == 0 ? row.number() : firstUnplaced;
            return true;
        }
        return false;
    }

    InputException notADate(Row row) {
        String text = time.text(row);
        return table.error(
                row,
                time.column(),
                (text.isEmpty() ? "the date is missing" : Text.quote(text) + " is not a date")
                        + ". Write it like 2021-03-07 or 2021-W09, or name another column with --column date=NAME.");
    }

    void close(long kept) {
        if (unlessFooter != null && lastData == 0) {
            throw unlessFooter;
        }
        if (unplaced > 0) {
            if (unplaced > kept && 2 * unplaced > lastData) {
                throw table.error(
                        firstUnplaced,
                        layout.region,
                        "most rows name no region. Fill it in on every row, or name another column with --column region=NAME.");
            }
            String detail = "No region is named in " + Words.count(unplaced, "row") + " of " + table.name()
                    + ", from row " + firstUnplaced + ".";
            notes.find(Finding.general(Finding.Kind.UNPLACED, detail, "left out"));
            notes.caution(detail + " They are left out.");
        }
    }

    private void setAside(Finding.Kind kind, String detail) {
        if (++setAside > Limits.REGIONS) {
            throw new InputException(
                    table.name() + ": " + detail + " There are too many such rows to go on. Export the table again.");
        }
        notes.find(Finding.general(kind, detail, "left out"));
    }
}
