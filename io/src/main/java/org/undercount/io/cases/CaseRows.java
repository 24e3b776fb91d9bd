package org.undercount.io.cases;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.undercount.core.InputException;
import org.undercount.io.table.Dates;
import org.undercount.io.table.InputTable;
import org.undercount.io.table.Numbers;
import org.undercount.io.table.Row;
import org.undercount.io.table.Text;

/** The rows of a table of cases, gathered by what they call their place. */
@SuppressWarnings("ArrayRecordComponent")
record CaseRows(Map<Label, Cells> byLabel, Map<Label, Double> populations, int[] dayOfDate, List<String> remarks) {

    static CaseRows scan(CaseColumns columns) {
        InputTable table = columns.table();
        Dates dates = new Dates(table);
        int[] dateOfColumn = columns.days().stream().mapToInt(dates::idOfColumn).toArray();
        Map<Label, Cells> asWritten = new LinkedHashMap<>();
        int population = table.column("population", "population");
        Map<Label, Double> populations = new HashMap<>();
        table.scan(row -> {
            int date = columns.date() == InputTable.NONE ? 0 : dates.id(row, columns.date());
            if (isNote(row, columns, date)) {
                return;
            }
            if (date == Dates.NONE) {
                throw dates.notADate(row, columns.date());
            }
            if (table.isShort(row)) {
                throw table.error(
                        row,
                        InputTable.NONE,
                        "there are fewer cells than in the other rows, so the file may be cut short."
                                + " Complete or delete the row, or download the file again.");
            }
            Label written = new Label(row.text(columns.code()), row.text(columns.name()), row.text(columns.parent()));
            Cells cells = asWritten.computeIfAbsent(written, label -> {
                populations.put(label.cleaned(), table.numbers().count(row, population));
                return new Cells();
            });
            if (!columns.isWide()) {
                cells.add(date, row.number(), table.numbers().count(row, columns.cases()));
            }
            for (int i = 0; i < dateOfColumn.length; i++) {
                cells.add(
                        dateOfColumn[i],
                        row.number(),
                        table.numbers().count(row, columns.days().get(i)));
            }
        });
        if (asWritten.isEmpty()) {
            throw new InputException(
                    table.name() + " has no rows of cases below its header. Export or download it again.");
        }
        Map<Label, Cells> byLabel = new LinkedHashMap<>();
        asWritten.forEach((label, cells) -> byLabel.merge(label.cleaned(), cells, Cells::with));
        List<String> remarks = new ArrayList<>(table.remarks());
        if (!columns.isDated()) {
            return new CaseRows(byLabel, populations, new int[1], remarks);
        }
        Dates.Resolved resolved = dates.resolve();
        if (!resolved.remark().isEmpty()) {
            remarks.add(resolved.remark());
        }
        return new CaseRows(byLabel, populations, resolved.days(), remarks);
    }

    /** Text below the table, a repeated header, or a sum over the dates. A row with a date or a count is never one. */
    private static boolean isNote(Row row, CaseColumns columns, int date) {
        if (columns.date() != InputTable.NONE) {
            return date == Dates.NONE
                    && (!Numbers.isNumber(row.text(columns.cases()))
                            || row.texts().stream().anyMatch(Text::isTotal));
        }
        List<Integer> counts = columns.isWide() ? columns.days() : List.of(columns.cases());
        return (counts.stream().allMatch(row::isBlank)
                        && row.size() < columns.table().names().size())
                || (counts.stream().allMatch(row::isBlank)
                        && row.text(0).contains(" ")
                        && row.text(0).matches(".*[:.].*"))
                || row.text(counts.get(0)).equals(columns.table().names().get(counts.get(0)));
    }
}
