package org.undercount.io.read;

import java.time.LocalDate;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.undercount.core.Finding;
import org.undercount.core.Words;
import org.undercount.core.data.ReportedSeries;

/** Turns one region's rows into new counts by period. A fall in a running total stays, as a negative count. */
final class NewCounts {
    /** A first total this many times the busiest of the next periods holds earlier days too. */
    private static final double TOWERING = 2.5;

    private final DatedCounts counts;
    private final Periods.Spans spans;
    private final boolean[] totals;
    private final int[] firstKnown = {-1, -1};
    private final int[] lastKnown = {-1, -1};

    private final int[] lastDay;
    private final int[] days;
    private final double[][] values;
    private final int[] opening = {-1, -1};
    private int size;

    private NewCounts(DatedCounts counts, Periods.Spans spans, boolean[] totals) {
        this.counts = counts;
        this.spans = spans;
        this.totals = totals;
        int rows = counts.day().length;
        lastDay = new int[rows];
        days = new int[rows];
        values = new double[2][rows];
        for (int side = 0; side < 2; side++) {
            for (int row = 0; totals[side] && row < rows; row++) {
                if (!Double.isNaN(counts.side(side)[row])) {
                    firstKnown[side] = firstKnown[side] < 0 ? row : firstKnown[side];
                    lastKnown[side] = row;
                }
            }
        }
    }

    /** With {@code keepOpening}, a first total stays even where it holds days from before the file. */
    static ReportedSeries of(
            DatedCounts counts,
            Periods.Spans spans,
            boolean[] totals,
            Pairing pairing,
            boolean keepOpening,
            List<Finding> findings) {
        if (totals[0] || totals[1] || Arrays.stream(spans.days()).anyMatch(days -> days == 0)) {
            return new NewCounts(counts, spans, totals).series(pairing, keepOpening, findings);
        }
        pairing.resolveNegatives(counts.first(), counts.second());
        return new ReportedSeries(
                counts.region(), spans.lastDay(), spans.days(), counts.first(), counts.second(), false);
    }

    private ReportedSeries series(Pairing pairing, boolean keepOpening, List<Finding> findings) {
        int previous = -1;
        for (int row = 0; row < lastDay.length; row++) {
            // A period can end only where every running total is known.
            if (spans.days()[row] > 0 && !isGap(0, row) && !isGap(1, row)) {
                close(previous, row);
                previous = row;
            }
        }
        if (!keepOpening) {
            dropOpenings(pairing, findings);
        }
        double[] positives = Arrays.copyOf(values[0], size);
        double[] tests = Arrays.copyOf(values[1], size);
        pairing.resolveNegatives(positives, tests);
        return new ReportedSeries(
                counts.region(),
                Arrays.copyOf(lastDay, size),
                Arrays.copyOf(days, size),
                positives,
                tests,
                totals[0] || totals[1]);
    }

    private boolean isGap(int side, int row) {
        return row > firstKnown[side] && row < lastKnown[side] && Double.isNaN(counts.side(side)[row]);
    }

    private void close(int previous, int row) {
        boolean spanned = previous >= 0 && (spans(0, previous, row) || spans(1, previous, row));
        lastDay[size] = spans.lastDay()[row];
        days[size] = spanned ? lastDay[size] - lastDay[size - 1] : spans.days()[row];
        for (int side = 0; side < 2; side++) {
            double[] column = counts.side(side);
            if (!totals[side]) {
                values[side][size] = spanned ? sum(column, previous, row) : column[row];
            } else if (opening[side] < 0 && !Double.isNaN(column[row])) {
                opening[side] = size;
                values[side][size] = column[row];
            } else {
                values[side][size] = previous < 0 ? Double.NaN : column[row] - column[previous];
            }
        }
        size++;
    }

    private boolean spans(int side, int previous, int row) {
        return totals[side] && row > firstKnown[side] && previous < lastKnown[side];
    }

    /** The new counts of a period that the other column's totals set; NaN unless its rows cover all of it. */
    private double sum(double[] column, int previous, int row) {
        double sum = 0;
        int covered = 0;
        for (int i = previous + 1; i <= row; i++) {
            sum += spans.days()[i] > 0 ? column[i] : 0;
            covered += spans.days()[i];
        }
        return covered == days[size] ? sum : Double.NaN;
    }

    private void dropOpenings(Pairing pairing, List<Finding> findings) {
        boolean[] old = {holdsHistory(0), holdsHistory(1)};
        for (int side = 0; side < 2; side++) {
            int at = opening[side];
            if (at >= 0 && (old[side] || (old[1 - side] && at == opening[1 - side]))) {
                findings.add(new Finding(
                        counts.region().id(),
                        LocalDate.ofEpochDay(lastDay[at]),
                        Finding.Kind.BACKLOG,
                        "The first running total of "
                                + pairing.picks().get(side).quantity().role() + ", " + Words.count(values[side][at])
                                + ", includes an unknown number of earlier days.",
                        "left out; counting starts after it"));
                values[side][at] = Double.NaN;
            }
        }
    }

    private boolean holdsHistory(int side) {
        int at = opening[side];
        if (at < 0 || values[side][at] <= 20) {
            return false;
        }
        if (IntStream.range(0, at).anyMatch(i -> values[1 - side][i] > 0)) {
            return true;
        }
        double busiest = IntStream.range(at + 1, Math.min(size, at + 8))
                .mapToDouble(i -> values[side][i] / days[i])
                .filter(Double::isFinite)
                .max()
                .orElse(Double.NaN);
        return values[side][at] / days[at] > TOWERING * busiest;
    }
}
