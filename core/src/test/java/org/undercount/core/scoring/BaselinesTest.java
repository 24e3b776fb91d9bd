package org.undercount.core.scoring;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import java.util.stream.DoubleStream;
import org.junit.jupiter.api.Test;
import org.undercount.core.data.Region;
import org.undercount.core.data.Series;
import org.undercount.core.data.Survey;
import org.undercount.core.method.Calibration;
import org.undercount.core.method.Study;
import org.undercount.core.option.Options;

/** Two regions of 100,000 people with level counts, so that every ratio can be worked by hand. */
class BaselinesTest {
    private static final LocalDate START = LocalDate.of(2030, 1, 1);

    private final List<Series> series = List.of(level("A", 10, 200), level("B", 20, 100), level("C", 40, 400));
    private final PlainSignals signals = new PlainSignals(series);
    /** Their ratios to cases are 20, 40 and 30, and to positivity 0.04, 0.08 and 0.03. The last is too small to count. */
    private final List<Survey> swabs =
            List.of(swab("A", 20, 20), swab("A", 40, 40), swab("B", 20, 60), swab("B", 50, 9));

    @Test
    void swabsAreScaledByTheMedianOrTheLatestRatio() {
        Baselines baselines = Baselines.learn(swabs, signals);
        assertThat(medians(baselines, "A", Survey.Kind.PCR))
                .containsExactly(new double[] {0.003, 0.004, 0.002}, within(1e-12));
        assertThat(medians(baselines, "B", Survey.Kind.PCR))
                .containsExactly(new double[] {0.006, 0.006, 0.008}, within(1e-12));
        assertThat(medians(baselines, "C", Survey.Kind.PCR))
                .containsExactly(new double[] {0.012, 0.012, 0.004}, within(1e-12));
    }

    @Test
    void antibodiesAreScaledFromTheSumTwoWeeksBefore() {
        // The sum starts with the first whole window on day 13: by day 36 it has 24 days, and by day 66 it has 54.
        Survey survey = new Survey(
                "A",
                START.plusDays(50),
                START.plusDays(51),
                Survey.Kind.ANTIBODY,
                new Survey.Bounds(0.024, 0.02, 0.03),
                "",
                "");
        double[] medians = medians(Baselines.learn(List.of(survey), signals), "A", Survey.Kind.ANTIBODY);
        assertThat(medians[0]).isCloseTo(0.054, within(1e-12));
        assertThat(medians[2]).isNaN();
    }

    @Test
    void aCalibrationCarriesThemAndKnowsItsOwnSurveys() {
        Calibration empty = new Calibration("any", Map.of(), Map.of(), Map.of(), Map.of());
        Baselines saved = Baselines.savedIn(Baselines.savedWith(
                        empty, Study.of(series, Options.NONE).withSurveys(swabs)))
                .orElseThrow();
        assertThat(medians(saved, "A", Survey.Kind.PCR))
                .containsExactly(medians(Baselines.learn(swabs, signals), "A", Survey.Kind.PCR));
        assertThat(saved.fitted(swabs.get(1))).isTrue();
        assertThat(saved.fitted(swab("A", 40, 41))).isFalse();
        assertThat(saved.daysSince(swab("A", 75, 41))).isEqualTo(35);
    }

    private double[] medians(Baselines baselines, String region, Survey.Kind kind) {
        return baselines.predict(region, kind, START.plusDays(80), signals).values().stream()
                .mapToDouble(Forecast::median)
                .toArray();
    }

    private static Survey swab(String region, int day, int positives) {
        return new Survey(
                region,
                START.plusDays(day),
                START.plusDays(day),
                Survey.Kind.PCR,
                new Survey.Counts(positives, 10_000),
                "",
                "");
    }

    private static Series level(String region, double positives, double tests) {
        return new Series(
                new Region(region, region, 100_000),
                START,
                DoubleStream.generate(() -> positives).limit(100).toArray(),
                DoubleStream.generate(() -> tests).limit(100).toArray(),
                1);
    }
}
