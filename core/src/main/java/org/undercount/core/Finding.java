package org.undercount.core;

import java.time.LocalDate;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/**
 * Something about the data or the result that the user should know: one row of {@code findings.csv}.
 *
 * @param region empty when it concerns the whole run
 * @param action what was done about it
 */
public record Finding(String region, @Nullable LocalDate date, Kind kind, String detail, String action) {
    public static Finding general(Kind kind, String detail, String action) {
        return new Finding("", null, kind, detail, action);
    }

    public static Finding surveysWithoutCounts(String region) {
        return new Finding(
                region, null, Kind.SURVEY_LEFT_OUT, "There are surveys of this region but no counts.", "left out");
    }

    public enum Kind {
        MISSING,
        NEGATIVE,
        POSITIVES_EXCEED_TESTS,
        NO_NEGATIVES,
        BACKLOG,
        UNREPORTED,
        DUPLICATE,
        TOTAL_ROW,
        NO_POPULATION,
        UNPLACED,
        TOO_SHORT,
        CAPPED,
        UNCALIBRATED,
        UNSTABLE,
        IMPLAUSIBLE,
        SURVEY_LEFT_OUT,
        METHOD_SKIPPED;

        public String label() {
            return name().toLowerCase(Locale.ROOT).replace('_', '-');
        }
    }
}
