package org.undercount.core.trends;

import org.undercount.core.Interval;
import org.undercount.core.data.Region;
import org.undercount.core.data.Series;
import org.undercount.core.method.Trend;

/** How one region's reported cases, its tests and a method's measure changed over the same days. NaN is no value. */
public record RegionTrend(Region region, double reported, double tests, Interval corrected) {
    /** Changes smaller than this are rounding error, and have no direction. */
    private static final double LEVEL = 1e-9;

    public static RegionTrend of(Series series, Trend trend, Comparison comparison) {
        return new RegionTrend(
                series.region(),
                comparison.change(series, series.positives()),
                comparison.change(series, series.tests()),
                comparison.fitsIn(series) ? trend.change(series, comparison.date(), comparison.days()) : Interval.NONE);
    }

    /** Whether the whole interval lies above no change. */
    public boolean rises() {
        return corrected.lower() > LEVEL;
    }

    public boolean falls() {
        return corrected.upper() < -LEVEL;
    }

    /** Whether reported cases rose while the corrected measure fell. */
    public boolean falseRise() {
        return reported > LEVEL && corrected.median() < -LEVEL;
    }

    /** Whether reported cases fell while the corrected measure rose. */
    public boolean hiddenRise() {
        return reported < -LEVEL && corrected.median() > LEVEL;
    }
}
