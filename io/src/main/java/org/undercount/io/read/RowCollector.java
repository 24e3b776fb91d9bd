package org.undercount.io.read;

import static org.undercount.io.table.InputTable.NONE;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.undercount.core.InputException;
import org.undercount.core.Words;
import org.undercount.core.report.Notes;
import org.undercount.io.table.Dates;
import org.undercount.io.table.InputTable;
import org.undercount.io.table.Labels;
import org.undercount.io.table.Limits;
import org.undercount.io.table.Row;
import org.undercount.io.table.Text;

/** The pass over a testing file: sorts its rows by region, and sets aside those that are not data. */
final class RowCollector {
    private final Layout layout;
    private final InputTable table;
    private final Layout.Shape shape;
    private final TimeColumns time;
    private final RowCounts counts;
    private final GroupColumn[] groups;
    private final Notes notes;
    private final Dates dates;
    private final StrayRows strays;
    private final LineCounter lines;
    private final char[] labels;
    private final int[] wideDates;

    private final Labels spellings = new Labels();
    private final List<RegionRows> bySpelling = new ArrayList<>();
    private final Map<String, RegionRows> byName = new TreeMap<>();
    private long kept;

    RowCollector(
            Layout layout,
            Layout.Shape shape,
            TimeColumns time,
            RowCounts counts,
            List<GroupColumn> groups,
            Notes notes) {
        this.layout = layout;
        this.shape = shape;
        this.time = time;
        this.counts = counts;
        this.groups = groups.toArray(GroupColumn[]::new);
        this.notes = notes;
        table = layout.table;
        dates = new Dates(table);
        layout.agency.flatMap(Agency::weeks).ifPresent(dates::assume);
        strays = new StrayRows(layout, time, counts.columns, notes);
        lines = new LineCounter(table, counts.columns[0]);
        labels = new char[groups.size()];
        wideDates = shape instanceof Layout.Wide
                ? IntStream.of(counts.columns).map(dates::idOfColumn).toArray()
                : new int[0];
    }

    /** Each region's rows, with epoch days, and how the dates were read. */
    record Collected(List<RegionRows> regions, Dates.Resolved dates) {}

    Collected collect() {
        table.scan(this::add);
        strays.close(kept);
        if (kept == 0) {
            throw new InputException(table.name() + " has a header but no rows of data. Export or download it again.");
        }
        Dates.Resolved resolved = dates.resolve();
        List<RegionRows> regions =
                byName.values().stream().filter(rows -> rows.size > 0).collect(Collectors.toCollection(ArrayList::new));
        for (RegionRows rows : regions) {
            for (int i = 0; i < rows.size; i++) {
                rows.day[i] = resolved.days()[rows.day[i]];
            }
        }
        lines.report(notes);
        return new Collected(regions, resolved);
    }

    private void add(Row row) {
        boolean wide = wideDates.length > 0;
        int date = wide ? 0 : time.id(row, dates);
        int side = wide || shape instanceof Layout.Indicators ? counts.side(row) : 0;
        if (side < 0) {
            return;
        }
        if (date == Dates.NONE) {
            if (shape instanceof Layout.LineList) {
                lines.undated(row, time, strays);
            } else {
                strays.undated(row);
            }
            return;
        }
        if (strays.rejects(row, shape instanceof Layout.LineList)) {
            return;
        }
        RegionRows rows = region(row);
        for (int i = 0; i < groups.length; i++) {
            labels[i] = groups[i].id(row);
        }
        double people = table.numbers().count(row, layout.population);
        if (shape instanceof Layout.LineList) {
            kept += lines.count(row, rows, date, people, labels);
        } else if (wide) {
            for (int i = 0; i < wideDates.length; i++) {
                addOne(rows, wideDates[i], side, counts.cell(row, counts.columns[i], side), people, Double.NaN);
            }
        } else if (shape instanceof Layout.Indicators) {
            addOne(rows, date, side, counts.cell(row, counts.columns[0], side), people, days(row));
        } else {
            rows.add(date, counts.both(row, 0), counts.both(row, 1), people, days(row), labels, 0);
            kept++;
        }
        if (kept > Limits.COUNTS) {
            throw table.error(
                    row,
                    NONE,
                    "the table has more than " + Words.count(Limits.COUNTS, "row")
                            + " of counts. Choose some with --where, or split it.");
        }
    }

    private void addOne(RegionRows rows, int date, int side, double value, double people, double days) {
        rows.add(
                date,
                side == 0 ? value : RegionRows.ABSENT,
                side == 1 ? value : RegionRows.ABSENT,
                people,
                days,
                labels,
                0);
        kept++;
    }

    private double days(Row row) {
        double days = table.numbers().count(row, layout.days);
        if (layout.days != NONE && !(days >= 1 && days <= 366 * Limits.YEARS && days == Math.rint(days))) {
            throw table.error(
                    row,
                    layout.days,
                    Text.quote(row.text(layout.days))
                            + " is not the length of a period. Give the days that the row covers, or rename the column.");
        }
        return days;
    }

    private RegionRows region(Row row) {
        int id = spellings.id(row, layout.region);
        if (id == bySpelling.size()) {
            if (id == Limits.REGIONS) {
                throw table.error(
                        row,
                        layout.region,
                        "there are more than " + Words.count(Limits.REGIONS, "region")
                                + ". Choose some with --where, or name the right column with --column region=NAME.");
            }
            String spelling = RegionIndex.spelling(spellings.text(id));
            RegionRows rows = byName.computeIfAbsent(
                    Text.fold(spelling).replaceFirst("(?<=\\p{L})\\.$", ""),
                    key -> new RegionRows(spelling, groups.length));
            // Which spelling stands must not depend on the order of the rows.
            rows.spelling = Collections.min(
                    List.of(rows.spelling, spelling),
                    Comparator.comparing(RowCollector::hasOneCase).thenComparing(Comparator.naturalOrder()));
            bySpelling.add(rows);
        }
        RegionRows rows = bySpelling.get(id);
        if (rows.name.isEmpty() && !row.isBlank(layout.name) && !(shape instanceof Layout.LineList)) {
            rows.name = Text.clean(row.text(layout.name));
        }
        return rows;
    }

    private static boolean hasOneCase(String text) {
        return text.equals(text.toUpperCase(Locale.ROOT)) || text.equals(text.toLowerCase(Locale.ROOT));
    }
}
