package org.undercount.core.trends;

import java.time.LocalDate;
import java.util.List;
import org.undercount.core.data.Series;
import org.undercount.core.method.Study;
import org.undercount.core.method.Trend;

/** Spearman's correlation of a covariate with the regions' reported and corrected changes, on one date. */
public record Correlations(LocalDate date, double reported, double corrected) {
    /**
     * The correlations on every date of the study that has either.
     *
     * @param covariate one value for each of the study's series, NaN where unknown
     */
    public static List<Correlations> overTime(Study study, Trend trend, int days, double[] covariate) {
        List<LocalDate> dates =
                study.firstDate().datesUntil(study.lastDate().plusDays(1)).toList();
        return study
                .workers()
                .map(dates.size(), index -> {
                    study.progress().update("Correlating", (double) index / dates.size());
                    return on(study.series(), trend, new Comparison(dates.get(index), days, trend.window()), covariate);
                })
                .stream()
                .filter(found -> !Double.isNaN(found.reported) || !Double.isNaN(found.corrected))
                .toList();
    }

    public static Correlations on(List<Series> all, Trend trend, Comparison comparison, double[] covariate) {
        double[] reported = all.stream()
                .mapToDouble(series -> comparison.change(series, series.positives()))
                .toArray();
        double[] corrected = all.stream()
                .mapToDouble(series -> comparison.fitsIn(series)
                        ? trend.medianChange(series, comparison.date(), comparison.days())
                        : Double.NaN)
                .toArray();
        return new Correlations(
                comparison.date(), Ranks.spearman(covariate, reported), Ranks.spearman(covariate, corrected));
    }
}
