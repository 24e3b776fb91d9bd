package org.undercount.core.report;

import java.util.List;
import org.undercount.core.Interval;

/** One value for each region, under one or more views: a map where shapes are known, otherwise a ranked dot plot. */
public record RegionMap(String title, String caption, Unit unit, List<View> views) implements Block {
    /** Views share one colour scale, so that they can be compared. */
    public record View(String label, List<Value> values) {}

    public record Value(String region, String name, Interval value) {}
}
