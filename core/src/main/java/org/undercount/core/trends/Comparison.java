package org.undercount.core.trends;

import java.time.LocalDate;
import org.undercount.core.data.Series;
import org.undercount.core.data.TrailingMeans;

/** Two windows of equal length: one that ends on {@code date}, and one that ends {@code days} earlier. */
public record Comparison(LocalDate date, int days, int window) {
    public LocalDate earlierDate() {
        return date.minusDays(days);
    }

    /** The first day of the earlier window. */
    public LocalDate firstDate() {
        return earlierDate().minusDays(window - 1L);
    }

    public boolean fitsIn(Series series) {
        return !firstDate().isBefore(series.start()) && !date.isAfter(series.end());
    }

    /** The change in the mean of one of the series' counts; NaN unless the earlier mean is above 0 and the later not below. */
    public double change(Series series, double[] counts) {
        if (!fitsIn(series)) {
            return Double.NaN;
        }
        double before = TrailingMeans.at(counts, series.day(earlierDate()), window);
        double now = TrailingMeans.at(counts, series.day(date), window);
        return before > 0 && now >= 0 ? now / before - 1 : Double.NaN;
    }
}
