package org.undercount.workflow.check;

import java.time.LocalDate;
import java.util.stream.IntStream;
import org.undercount.core.data.ReportedSeries;
import org.undercount.io.output.TableWriter;
import org.undercount.workflow.Run;

/** Streams {@code tidy.csv}, region by region. */
final class TidyTable implements AutoCloseable {
    private final TableWriter table;
    private final Dates dates;
    private final byte[][] dateCells;

    TidyTable(Run run, Dates dates) {
        this.dates = dates;
        dateCells = IntStream.rangeClosed(dates.first(), dates.last())
                .mapToObj(day -> TableWriter.encode(LocalDate.ofEpochDay(day).toString()))
                .toArray(byte[][]::new);
        table = run.table("tidy.csv", "region", "date", "days", "positives", "tests", "population");
    }

    void add(ReportedSeries series) {
        byte[] region = TableWriter.encode(series.region().id());
        for (int i = 0; i < series.size(); i++) {
            if (dates.has(series.lastDay()[i])) {
                table.encoded(region);
                table.encoded(dateCells[series.lastDay()[i] - dates.first()]);
                table.number(series.days()[i]);
                table.number(series.positives()[i]);
                table.number(series.tests()[i]);
                table.number(series.region().population());
                table.endRow();
            }
        }
    }

    @Override
    public void close() {
        table.close();
    }
}
