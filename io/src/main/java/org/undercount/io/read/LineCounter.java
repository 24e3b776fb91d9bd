package org.undercount.io.read;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.undercount.core.Finding;
import org.undercount.core.InputException;
import org.undercount.core.Words;
import org.undercount.core.data.ReportedSeries;
import org.undercount.core.data.Series;
import org.undercount.core.report.Notes;
import org.undercount.io.table.InputTable;
import org.undercount.io.table.Labels;
import org.undercount.io.table.Row;
import org.undercount.io.table.Text;

/** Counts a line list up by region and date, keeping none of its rows. */
final class LineCounter {
    private final InputTable table;
    private final int column;
    private final Labels spellings = new Labels();
    private final List<TestResult> results = new ArrayList<>();

    /** For each region, one more than the index of each date's counts. */
    private final Map<RegionRows, int[]> places = new HashMap<>();

    private long unresolved;
    private long undated;

    private boolean negatives;

    LineCounter(InputTable table, int column) {
        this.table = table;
        this.column = column;
    }

    /** Returns how much room this took, in rows. */
    int count(Row row, RegionRows rows, int date, double people, char[] labels) {
        TestResult result = result(row);
        if (result == TestResult.NEITHER) {
            unresolved++;
            return 0;
        }
        int room = 0;
        int[] place = places.get(rows);
        if (place == null || date >= place.length) {
            int known = place == null ? 0 : place.length;
            place = Arrays.copyOf(place == null ? new int[0] : place, date + date / 2 + 8);
            places.put(rows, place);
            room = (place.length - known) / 5;
        }
        if (place[date] == 0) {
            place[date] = 1 + rows.add(date, 0, 0, people, Double.NaN, labels, 0);
            room++;
        }
        negatives |= result == TestResult.NEGATIVE;
        rows.first[place[date] - 1] += result == TestResult.POSITIVE ? 1 : 0;
        rows.second[place[date] - 1]++;
        return room;
    }

    /** A list of all tests has no row for a day without any, so such a day has zero, and is not missing. */
    static ReportedSeries withQuietDays(ReportedSeries series) {
        if (IntStream.of(series.days()).anyMatch(days -> days > 1)) {
            return series;
        }
        Series daily = series.daily();
        int first = series.lastDay()[0];
        int[] days = new int[daily.length()];
        Arrays.fill(days, 1);
        return new ReportedSeries(
                series.region(),
                IntStream.range(first, first + days.length).toArray(),
                days,
                zeroed(daily.positives()),
                zeroed(daily.tests()),
                false);
    }

    private static double[] zeroed(double[] counts) {
        return Arrays.stream(counts)
                .map(count -> Double.isNaN(count) ? 0 : count)
                .toArray();
    }

    void undated(Row row, TimeColumns time, StrayRows strays) {
        if (TestResult.of(row.text(column))
                .filter(result -> result != TestResult.NEITHER)
                .isPresent()) {
            if (!Text.isMissing(time.text(row))) {
                throw strays.notADate(row);
            }
            undated++;
        }
    }

    void report(Notes notes) {
        if (!places.isEmpty() && !negatives) {
            throw new InputException(
                    table.name() + ", column " + Text.quote(table.names().get(column))
                            + " has no negative result, so the number of tests is unknown. Give a list of all tests.");
        }
        if (unresolved > 0) {
            notes.find(Finding.general(
                    Finding.Kind.MISSING,
                    "Neither a positive nor a negative result in " + Words.count(unresolved, "row") + ".",
                    "not counted as tests"));
        }
        if (undated > 0) {
            notes.find(Finding.general(
                    Finding.Kind.MISSING, "No date in " + Words.count(undated, "row") + ".", "left out"));
        }
    }

    private TestResult result(Row row) {
        int id = spellings.id(row, column);
        if (id == results.size()) {
            String text = spellings.text(id);
            // A dash is a negative among plus signs, and otherwise no result.
            boolean minus = text.matches("[-−–]")
                    && table.sample(column).stream()
                            .allMatch(other -> other.matches("[-−–+]")
                                    || TestResult.of(other).equals(Optional.of(TestResult.NEITHER)));
            results.add(
                    minus
                            ? TestResult.NEGATIVE
                            : TestResult.of(text)
                                    .filter(result -> id < 1000)
                                    .orElseThrow(
                                            () -> table.error(
                                                    row,
                                                    column,
                                                    Text.quote(text)
                                                            + " is not a result. Write positive, negative or inconclusive, or choose the rows to count with --where.")));
        }
        return results.get(id);
    }
}
