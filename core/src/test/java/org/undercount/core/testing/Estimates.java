package org.undercount.core.testing;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.LocalDate;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Objects;
import org.undercount.core.Interval;
import org.undercount.core.method.Fit;
import org.undercount.core.method.Levels;
import org.undercount.core.method.Measure;
import org.undercount.core.method.Method;
import org.undercount.core.method.RegionEstimates;
import org.undercount.core.method.Study;

/** All that a fit estimates, by region id in the order in which it was handed over. */
public record Estimates(Map<String, RegionEstimates> byRegion) {
    public static Estimates of(Method method, Fit fit, Levels levels) {
        Map<String, RegionEstimates> found = new LinkedHashMap<>();
        fit.estimate(
                method.measures(),
                levels,
                one -> assertThat(found.put(one.region().id(), one)).isNull());
        return new Estimates(found);
    }

    public static Estimates of(Method method, Study study) {
        return of(method, method.fit(study), Levels.INTERVAL);
    }

    public RegionEstimates region(String id) {
        return Objects.requireNonNull(byRegion.get(id), id);
    }

    public Interval at(String region, Measure measure, LocalDate date) {
        return region(region).at(measure, date);
    }

    /** Every value that is present. */
    public Map<Cell, Interval> cells() {
        Map<Cell, Interval> cells = new LinkedHashMap<>();
        byRegion.forEach((id, region) -> region.measures()
                .forEach(measure -> region.start()
                        .datesUntil(region.start().plusDays(region.days()))
                        .filter(date -> region.at(measure, date).isPresent())
                        .forEach(date -> cells.put(new Cell(id, measure, date), region.at(measure, date)))));
        return cells;
    }

    public record Cell(String region, Measure measure, LocalDate date) {}
}
