package org.undercount.io.cases;

import java.time.LocalDate;
import java.util.Arrays;
import java.util.List;
import org.undercount.core.Finding;
import org.undercount.io.table.Text;

/** One place's counts in the order of the file. */
final class Cells {
    private int[] dates = new int[8];
    private int[] rows = new int[8];
    private double[] counts = new double[8];
    private int size;

    /** {@code date} is an id of the table's dates. */
    void add(int date, long row, double count) {
        if (size == dates.length) {
            dates = Arrays.copyOf(dates, 2 * size);
            rows = Arrays.copyOf(rows, 2 * size);
            counts = Arrays.copyOf(counts, 2 * size);
        }
        dates[size] = date;
        rows[size] = (int) row;
        counts[size++] = count;
    }

    Cells with(Cells other) {
        for (int i = 0; i < other.size; i++) {
            add(other.dates[i], other.rows[i], other.counts[i]);
        }
        return this;
    }

    /** Puts them in date order. A repeated row counts once, and two rows that disagree are refused. */
    History history(String place, int[] dayOfDate, CaseColumns columns, List<Finding> findings) {
        long[] order = new long[size];
        Arrays.setAll(order, i -> (long) dayOfDate[dates[i]] << 32 | i);
        Arrays.sort(order);
        int[] days = new int[size];
        double[] values = new double[size];
        int kept = 0;
        for (int at = 0; at < size; at++) {
            int i = (int) order[at];
            int day = dayOfDate[dates[i]];
            if (kept == 0 || days[kept - 1] != day) {
                days[kept] = day;
                values[kept++] = counts[i];
            } else if (Double.compare(values[kept - 1], counts[i]) == 0) {
                findings.add(new Finding(
                        place,
                        columns.isDated() ? LocalDate.ofEpochDay(day) : null,
                        Finding.Kind.DUPLICATE,
                        "Row " + rows[i] + " repeats an earlier one.",
                        "counted once"));
            } else {
                throw columns.table()
                        .error(
                                rows[i],
                                columns.cases(),
                                Text.quote(place) + " has another count"
                                        + (columns.isDated() ? " for " + LocalDate.ofEpochDay(day) : "") + " in row "
                                        + rows[(int) order[at - 1]]
                                        + ". Delete one, keep one group of rows with --where COLUMN=VALUE, or name the columns that tell them apart"
                                        + " with --column region=NAME and --column date=NAME.");
            }
        }
        return new History(Arrays.copyOf(days, kept), Arrays.copyOf(values, kept));
    }
}
