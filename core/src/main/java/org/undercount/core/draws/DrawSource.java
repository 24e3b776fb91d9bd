package org.undercount.core.draws;

import org.undercount.core.Finding;
import org.undercount.core.data.Series;
import org.undercount.core.method.Measure;

/** A model that walks through one region's days, giving each measure as joint draws. Draw d is the same world in every region. */
@FunctionalInterface
public interface DrawSource {
    void walk(Series series, Sink sink);

    /**
     * Takes one day's draws, by the day's index in the series. It ignores days and measures that were not asked for, and
     * neither keeps nor changes the arrays. A day with no value is simply not given; draws are never NaN.
     */
    interface Sink {
        boolean wants(Measure measure);

        /** A share of the population. It is capped to 0 to 1, with a finding, and the total is a weighted mean. */
        void share(Measure measure, int day, double[] draws);

        /** A ratio of two shares, with no value if a denominator is 0. The total is the ratio of their totals. */
        void ratio(Measure measure, int day, double[] numerators, double[] denominators);

        void find(Finding finding);
    }
}
