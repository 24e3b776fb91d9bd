package org.undercount.core.selection;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.undercount.core.data.Region;
import org.undercount.core.data.Series;

/** The rows of a period, region by region. Regions without a row are not among the groups. */
record Sample(List<Group> groups, Variant variant, LocalDate first, LocalDate last) {
    /** Six rows for each of the five parameters. This only bars the hopeless: {@link Stability} judges the rest. */
    private static final int FEWEST_ROWS = 30;

    /**
     * One region's step from a day to the next.
     *
     * @param day the later day, as an index of the series
     * @param change in log positivity
     * @param before tests per person on the earlier day
     * @param tested tests per person on the later day
     */
    record Row(int day, double change, double before, double tested) {}

    record Group(Series series, List<Row> rows) {}

    static Sample of(List<Series> all, Variant variant, LocalDate first, LocalDate last) {
        List<Group> groups = all.stream()
                .filter(Sample::isDaily)
                .map(series -> new Group(series, rows(series, variant, first, last)))
                .filter(group -> !group.rows.isEmpty())
                .toList();
        return new Sample(groups, variant, first, last);
    }

    static boolean isDaily(Series series) {
        return series.reportingDays() == 1;
    }

    int size() {
        return groups.stream().mapToInt(group -> group.rows.size()).sum();
    }

    int needed() {
        return FEWEST_ROWS + (hasIntercepts() ? groups.size() : 0);
    }

    boolean hasIntercepts() {
        return variant == Variant.FIXED_EFFECTS;
    }

    Stream<Row> rows() {
        return groups.stream().flatMap(group -> group.rows.stream());
    }

    Sample without(Region region) {
        return new Sample(
                groups.stream()
                        .filter(group -> !group.series.region().equals(region))
                        .toList(),
                variant,
                first,
                last);
    }

    private static List<Row> rows(Series series, Variant variant, LocalDate first, LocalDate last) {
        double[] s = series.positives();
        double[] v = series.tests();
        double people = series.region().population();
        List<Row> rows = new ArrayList<>();
        for (int day = Math.max(1, series.day(first)); day <= Math.min(series.length() - 1, series.day(last)); day++) {
            // Two even shares of one report are no change that anybody observed, and would shrink sigma.
            boolean shares = s[day] == s[day - 1] && v[day] == v[day - 1] && (s[day] % 1 != 0 || v[day] % 1 != 0);
            if (variant.accepts(series, day) && s[day] > 0 && s[day - 1] > 0 && v[day - 1] > 0 && !shares) {
                rows.add(new Row(
                        day,
                        Math.log(s[day] / v[day]) - Math.log(s[day - 1] / v[day - 1]),
                        v[day - 1] / people,
                        v[day] / people));
            }
        }
        return rows;
    }
}
