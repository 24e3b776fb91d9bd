package org.undercount.workflow.check;

import java.time.LocalDate;
import java.util.List;
import org.undercount.core.InputException;
import org.undercount.core.data.ReportedSeries;
import org.undercount.core.option.Options;
import org.undercount.workflow.CommonOptions;

/** The days to write and draw, as epoch days. Repair always sees the whole file. */
record Dates(int first, int last) {
    static Dates of(Options options, List<ReportedSeries> all) {
        List<ReportedSeries> filled =
                all.stream().filter(series -> series.size() > 0).toList();
        int first = filled.stream()
                .mapToInt(series -> series.lastDay()[0] - series.days()[0] + 1)
                .min()
                .orElse(0);
        int last = filled.stream()
                .mapToInt(series -> series.lastDay()[series.size() - 1])
                .max()
                .orElse(0);
        long from = Math.max(
                first,
                options.get(CommonOptions.FROM).map(LocalDate::toEpochDay).orElse(Long.MIN_VALUE));
        long to = Math.min(
                last, options.get(CommonOptions.TO).map(LocalDate::toEpochDay).orElse(Long.MAX_VALUE));
        if (from > to) {
            throw new InputException("No day of the data, which run from " + LocalDate.ofEpochDay(first) + " to "
                    + LocalDate.ofEpochDay(last) + ", lies between --from and --to. Change them, or leave them out.");
        }
        return new Dates((int) from, (int) to);
    }

    boolean has(long day) {
        return first <= day && day <= last;
    }
}
