package org.undercount.core.data;

import java.time.LocalDate;
import org.undercount.core.Interval;

/**
 * A measurement of the share infected, or with antibodies, in a sample of one region's people.
 *
 * @param source empty when not given
 * @param assay empty when not given
 */
public record Survey(
        String region, LocalDate start, LocalDate end, Kind kind, Result result, String source, String assay) {
    /** The day that the survey stands for: the middle of its dates, rounded down. */
    public LocalDate midpoint() {
        return LocalDate.ofEpochDay(Math.floorDiv(start.toEpochDay() + end.toEpochDay(), 2));
    }

    public enum Kind {
        ANTIBODY,
        PCR
    }

    public sealed interface Result {
        double estimate();

        /** The estimate with its 95% bounds. */
        Interval interval();

        /** The standard error of the log of the estimate, infinite when the estimate is 0. */
        double logError();
    }

    /** A published estimate with 95% bounds. */
    public record Bounds(double estimate, double lower, double upper) implements Result {
        @Override
        public Interval interval() {
            return new Interval(estimate, lower, upper);
        }

        @Override
        public double logError() {
            return Math.log(upper / estimate) / 1.96;
        }
    }

    public record Counts(double positives, double samples) implements Result {
        @Override
        public double estimate() {
            return positives / samples;
        }

        /** Wilson's score interval, which also holds with no positives. */
        @Override
        public Interval interval() {
            double z2 = Interval.Z95 * Interval.Z95;
            double centre = (positives + z2 / 2) / (samples + z2);
            double half = Interval.Z95 * Math.sqrt(positives * (1 - estimate()) + z2 / 4) / (samples + z2);
            return new Interval(estimate(), Math.max(0, centre - half), Math.min(1, centre + half));
        }

        @Override
        public double logError() {
            return Math.sqrt((1 - estimate()) / positives);
        }
    }
}
