package org.undercount.io.read;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.undercount.core.Words;
import org.undercount.core.data.ReportedSeries;
import org.undercount.io.table.Dates;
import org.undercount.io.table.InputTable;
import org.undercount.io.table.Text;

/** The phrases that tell a user how a testing file was read. */
final class Description {
    private Description() {}

    static String counts(InputTable table, Layout.Shape shape, RowCounts counts, boolean[] totals) {
        if (shape instanceof Layout.LineList list) {
            return "a line list, counted up by its results in "
                    + Text.quote(table.names().get(list.result()));
        }
        List<String> parts = new ArrayList<>();
        for (int side = 0; side < 2; side++) {
            Pairing.Pick pick = counts.pairing.picks().get(side);
            String what = pick.quantity() == Quantity.POSITIVITY
                    ? "positivity as " + counts.unit().orElse("")
                    : (totals[side] ? "cumulative " : "new ") + pick.quantity().role();
            parts.add(what + " from " + Text.quote(pick.name()));
        }
        int indicator = shape instanceof Layout.Wide wide
                ? wide.indicator()
                : shape instanceof Layout.Indicators rows ? rows.indicator() : InputTable.NONE;
        return String.join(" and ", parts)
                + (indicator == InputTable.NONE
                        ? ""
                        : ", rows named in " + Text.quote(table.names().get(indicator)));
    }

    static String periods(List<ReportedSeries> all, String dateName, boolean firstDays, Dates.Resolved dates) {
        long[] lengths = new long[3];
        int first = Integer.MAX_VALUE;
        int last = Integer.MIN_VALUE;
        for (ReportedSeries series : all) {
            for (int days : series.days()) {
                lengths[days == 1 ? 0 : days == 7 ? 1 : 2]++;
            }
            first = Math.min(first, series.lastDay()[0] - series.days()[0] + 1);
            last = Math.max(last, series.lastDay()[series.size() - 1]);
        }
        List<String> kinds = IntStream.range(0, 3)
                .filter(i -> lengths[i] > 0)
                .mapToObj(List.of("daily", "weekly", lengths[0] + lengths[1] > 0 ? "other" : "longer")::get)
                .toList();
        String end = lengths[1] + lengths[2] == 0 || dates.weekly()
                ? ""
                : firstDays ? ", each starting on its date" : ", each ending on its date";
        return Words.list(kinds, 3) + " periods from "
                + (dateName.isEmpty() ? "the columns' names" : Text.quote(dateName))
                + (dates.remark().isEmpty() ? "" : " (" + dates.remark() + ")") + end + ", "
                + LocalDate.ofEpochDay(first) + " to " + LocalDate.ofEpochDay(last);
    }
}
