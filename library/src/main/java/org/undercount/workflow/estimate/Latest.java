package org.undercount.workflow.estimate;

import java.time.LocalDate;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.undercount.core.Interval;
import org.undercount.core.data.Region;
import org.undercount.core.data.Series;
import org.undercount.core.method.Measure;
import org.undercount.core.method.RegionEstimates;
import org.undercount.core.method.Trend;

/** A region's newest value of each measure that has one, and its two-week trend. */
record Latest(Region region, Map<Measure, Dated> values, Interval trend) {
    static final int TREND_DAYS = 14;

    record Dated(LocalDate date, Interval value) {}

    /** The total has no series of its own. Its trend is that of its median, and has no bounds. */
    static Latest of(RegionEstimates estimates, List<Measure> measures, Trend trend, Optional<Series> series) {
        Map<Measure, Dated> values = new LinkedHashMap<>();
        for (Measure measure : measures) {
            estimates
                    .newest(measure)
                    .ifPresent(date -> values.put(measure, new Dated(date, estimates.at(measure, date))));
        }
        Interval change = values.values().stream()
                .findFirst()
                .map(Dated::date)
                .map(date -> series.map(counts -> trend.change(counts, date.plusDays(trend.lag()), TREND_DAYS))
                        .orElseGet(() -> medianChange(estimates, trend.measure(), date)))
                .orElse(Interval.NONE);
        return new Latest(estimates.region(), values, change);
    }

    private static Interval medianChange(RegionEstimates estimates, Measure measure, LocalDate date) {
        double before = estimates.at(measure, date.minusDays(TREND_DAYS)).median();
        return before > 0
                ? new Interval(estimates.at(measure, date).median() / before - 1, Double.NaN, Double.NaN)
                : Interval.NONE;
    }

    boolean isTotal() {
        return region.id().equals(Region.ALL);
    }

    Interval value(Measure measure) {
        return Optional.ofNullable(values.get(measure)).map(Dated::value).orElse(Interval.NONE);
    }

    Optional<LocalDate> date(Measure measure) {
        return Optional.ofNullable(values.get(measure)).map(Dated::date);
    }

    /** The date as a table's cell. */
    Object dateCell(Measure measure) {
        return date(measure).<Object>map(date -> date).orElse("");
    }
}
