package org.undercount.core.oddsratio;

import java.time.LocalDate;
import org.undercount.core.data.Survey;

/** Where the odds ratio comes from. */
sealed interface Ratios permits Ratios.Given, Ratios.Scenarios, LearntRatios {
    /** The ratio for the counts that a survey of this kind stands for: cumulative for antibodies, a day's for swabs. */
    Ratio of(String region, LocalDate date, Survey.Kind kind);

    /** The user's value. */
    record Given(double value) implements Ratios {
        @Override
        public Ratio of(String region, LocalDate date, Survey.Kind kind) {
            return new Ratio(value, 0, 0);
        }
    }

    /** The paper's values from antibody surveys of spring 2020: New York's, between Santa Clara's lowest and Idaho's. */
    record Scenarios() implements Ratios {
        static final Ratio RANGE = Ratio.between(3.92, 1.74, 5.86);

        @Override
        public Ratio of(String region, LocalDate date, Survey.Kind kind) {
            return RANGE;
        }
    }
}
