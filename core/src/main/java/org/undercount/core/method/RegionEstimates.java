package org.undercount.core.method;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import org.undercount.core.Finding;
import org.undercount.core.Interval;
import org.undercount.core.data.Region;

/** One region's estimates on consecutive days, which start with no values and are filled by the method. */
public final class RegionEstimates {
    private final Region region;
    private final LocalDate start;
    private final int days;
    private final Map<Measure, double[][]> quantiles = new EnumMap<>(Measure.class);
    private final List<Finding> findings = new ArrayList<>();

    public RegionEstimates(Region region, LocalDate start, int days, List<Measure> measures, Levels levels) {
        this.region = region;
        this.start = start;
        this.days = Math.max(0, days);
        for (Measure measure : measures) {
            double[][] values = new double[levels.size()][this.days];
            for (double[] level : values) {
                Arrays.fill(level, Double.NaN);
            }
            quantiles.put(measure, values);
        }
    }

    public Region region() {
        return region;
    }

    public LocalDate start() {
        return start;
    }

    public int days() {
        return days;
    }

    /** The live array of a measure, by level in the order of {@link Levels} and then by day. */
    public double[][] quantiles(Measure measure) {
        return Objects.requireNonNull(quantiles.get(measure), measure::key);
    }

    public Set<Measure> measures() {
        return Collections.unmodifiableSet(quantiles.keySet());
    }

    /** The live list of what came up while estimating this region. */
    public List<Finding> findings() {
        return findings;
    }

    /** NONE for a date or a measure without a value. */
    public Interval at(Measure measure, LocalDate date) {
        long day = date.toEpochDay() - start.toEpochDay();
        double[][] values = quantiles.get(measure);
        if (values == null || day < 0 || day >= days) {
            return Interval.NONE;
        }
        return new Interval(values[0][(int) day], values[1][(int) day], values[2][(int) day]);
    }

    /** The newest date on which the measure has a value. */
    public Optional<LocalDate> newest(Measure measure) {
        double[] medians = quantiles(measure)[0];
        for (int day = days - 1; day >= 0; day--) {
            if (!Double.isNaN(medians[day])) {
                return Optional.of(start.plusDays(day));
            }
        }
        return Optional.empty();
    }
}
