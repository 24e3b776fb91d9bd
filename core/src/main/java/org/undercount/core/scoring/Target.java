package org.undercount.core.scoring;

import java.time.LocalDate;
import java.time.temporal.ChronoUnit;
import org.jspecify.annotations.Nullable;

/**
 * A value to predict: a held-out survey, or another model's estimate for one day.
 *
 * @param origin the last day on which a fitted survey may have ended; null without rolling origins
 * @param kind pcr or antibody, or the measure of another model
 * @param daysSinceSurvey from the midpoint of the region's latest fitted survey; NaN when it has none
 */
public record Target(
        @Nullable LocalDate origin,
        String region,
        LocalDate start,
        LocalDate end,
        String kind,
        String assay,
        double observed,
        double daysSinceSurvey) {
    public LocalDate midpoint() {
        return start.plusDays(ChronoUnit.DAYS.between(start, end) / 2);
    }
}
