package org.undercount.workflow.methods;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.undercount.core.testing.SimulatedTesting.START;
import static org.undercount.workflow.methods.Subject.COUNTRY;
import static org.undercount.workflow.methods.Subject.DAYS;
import static org.undercount.workflow.methods.Subject.END;
import static org.undercount.workflow.methods.Subject.assertSound;
import static org.undercount.workflow.methods.Subject.only;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.io.TempDir;
import org.undercount.core.Interval;
import org.undercount.core.Progress;
import org.undercount.core.Workers;
import org.undercount.core.data.Region;
import org.undercount.core.data.Series;
import org.undercount.core.data.Survey;
import org.undercount.core.method.Fit;
import org.undercount.core.method.Levels;
import org.undercount.core.method.Measure;
import org.undercount.core.method.RegionEstimates;
import org.undercount.core.method.Trend;
import org.undercount.core.testing.Estimates;
import org.undercount.core.testing.SimulatedTesting;
import org.undercount.workflow.TestRun;

/** What every method must do on sound data. */
class EveryMethodTest {
    @Property
    void givesEveryMeasureForEveryRegionAndThenTheTotal(Subject subject) {
        Estimates estimates = subject.estimates();
        assertThat(estimates.byRegion().keySet()).containsExactly("R00", "R01", "R02", "R03", "R04", "R05", Region.ALL);
        estimates
                .byRegion()
                .forEach((id, region) -> subject.method()
                        .measures()
                        .forEach(measure -> assertThat(region.newest(measure))
                                .as("%s of %s", measure, id)
                                .isPresent()));
        assertThat(subject.fit().notes().assumptions()).isNotEmpty();
    }

    @Property
    void quantilesAreOrderedAndWithinRange(Subject subject) {
        Levels levels = Levels.HUBVERSE;
        List<Integer> rising = IntStream.range(0, levels.size())
                .boxed()
                .sorted(Comparator.comparingDouble(levels::probability))
                .toList();
        Estimates estimates = Estimates.of(subject.method(), subject.fit(), levels);
        assertSound(estimates);
        for (Estimates.Cell cell : estimates.cells().keySet()) {
            RegionEstimates region = estimates.region(cell.region());
            int day = (int) ChronoUnit.DAYS.between(region.start(), cell.date());
            assertThat(rising.stream()
                            .mapToDouble(level -> region.quantiles(cell.measure())[level][day])
                            .toArray())
                    .as("%s", cell)
                    .isSorted()
                    .doesNotContain(Double.NaN);
        }
        assertThat(estimates.cells()).isEqualTo(subject.estimates().cells());
    }

    @Property
    void aMeasureIsTheSameWhenAskedForAlone(Subject subject) {
        Map<Estimates.Cell, Interval> together = subject.estimates().cells();
        for (Measure measure : subject.method().measures()) {
            Map<String, RegionEstimates> alone = new LinkedHashMap<>();
            subject.fit()
                    .estimate(
                            List.of(measure),
                            Levels.INTERVAL,
                            one -> alone.put(one.region().id(), one));
            assertThat(new Estimates(alone).cells()).isEqualTo(only(together, cell -> cell.measure() == measure));
        }
    }

    @Property
    void theTotalIsThePopulationWeightedMean(Subject subject) {
        Estimates estimates = subject.estimates();
        LocalDate date = estimates.region(Region.ALL).newest(subject.headline()).orElseThrow();
        double infected = COUNTRY.stream()
                .mapToDouble(one -> one.region().population()
                        * estimates
                                .at(one.region().id(), subject.headline(), date)
                                .median())
                .sum();
        double people =
                COUNTRY.stream().mapToDouble(one -> one.region().population()).sum();
        // The median of a sum of skewed draws lies somewhat above the sum of their medians.
        assertThat(estimates.at(Region.ALL, subject.headline(), date).median() / (infected / people))
                .isBetween(0.97, 1.2);
    }

    /** Only counting noise may differ, and these counts are large. */
    @Property
    void scalingPeopleAndCountsAlikeChangesNoMedian(Subject subject) {
        List<Series> scaled = COUNTRY.stream()
                .map(one -> new Series(
                        new Region(
                                one.region().id(),
                                one.region().name(),
                                8 * one.region().population()),
                        START,
                        times(8, one.positives()),
                        times(8, one.tests()),
                        1))
                .toList();
        Map<Estimates.Cell, Interval> found =
                Estimates.of(subject.method(), subject.study(scaled)).cells();
        assertThat(found.keySet()).isEqualTo(subject.estimates().cells().keySet());
        subject.estimates()
                .cells()
                .forEach((cell, value) -> assertThat(
                                found.getOrDefault(cell, Interval.NONE).median())
                        .as("%s", cell)
                        .isCloseTo(value.median(), withinPercentage(1)));
    }

    @Property
    void threadsChangeNothing(Subject subject) {
        Fit fit = subject.method().fit(subject.study(COUNTRY).withWorkers(new Workers(3), Progress.NONE));
        assertThat(Estimates.of(subject.method(), fit, Levels.INTERVAL).cells())
                .isEqualTo(subject.estimates().cells());
        assertThat(fit.notes().cautions()).isEqualTo(subject.fit().notes().cautions());
        assertThat(fit.trend().change(COUNTRY.get(4), END, 7))
                .isEqualTo(subject.fit().trend().change(COUNTRY.get(4), END, 7));
    }

    @Property
    void theOrderOfRowsAndRegionsChangesNothing(Subject subject, @TempDir Path folder) throws IOException {
        List<String> counts = new ArrayList<>();
        for (Series one : COUNTRY) {
            IntStream.range(0, DAYS)
                    .forEach(day -> counts.add(String.format(
                            Locale.ROOT,
                            "%s,%s,%.0f,%.0f,%.0f",
                            one.region().id(),
                            one.date(day),
                            one.positives()[day],
                            one.tests()[day],
                            one.region().population())));
        }
        List<String> surveys = subject.surveys().stream()
                .map(one -> String.format(
                        Locale.ROOT,
                        "%s,%s,%s,%s,%f,%f,%f",
                        one.region(),
                        one.start(),
                        one.end(),
                        one.kind().name().toLowerCase(Locale.ROOT),
                        one.result().estimate(),
                        one.result().interval().lower(),
                        one.result().interval().upper()))
                .collect(Collectors.toList());
        String inOrder = estimateFrom(subject, counts, surveys, folder);
        Collections.shuffle(counts, new Random(1));
        Collections.reverse(surveys);
        assertThat(estimateFrom(subject, counts, surveys, folder))
                .isEqualTo(inOrder)
                .contains("R05");
    }

    @Property
    void fromAndToChooseTheDaysWhileEarlierDataStillCount(Subject subject) {
        LocalDate from = START.plusDays(30);
        LocalDate to = START.plusDays(40);
        Map<Estimates.Cell, Interval> found =
                Estimates.of(subject.method(), subject.study(COUNTRY, from, to)).cells();
        assertThat(found.keySet())
                .allSatisfy(cell -> assertThat(cell.date()).isBetween(from, to))
                .contains(
                        new Estimates.Cell(Region.ALL, subject.headline(), from),
                        new Estimates.Cell(Region.ALL, subject.headline(), to));
        // A method that estimates these days unasked must give the same values. One that fits a short period need not.
        Map<Estimates.Cell, Interval> unasked = only(
                subject.estimates().cells(),
                cell -> !cell.date().isBefore(from) && !cell.date().isAfter(to));
        assertThat(found.entrySet().containsAll(unasked.entrySet())).isTrue();
    }

    @Property
    void theTrendFollowsPositivesAndHoldsCountingNoise(Subject subject) {
        Trend trend = subject.fit().trend();
        assertThat(subject.method().measures()).contains(trend.measure());
        int days = trend.window() + 7;
        Series level = new SimulatedTesting().swing(0).regions(3, DAYS, 1).get(2);
        double[] doubled = IntStream.range(0, DAYS)
                .mapToDouble(day -> level.positives()[day] * (day >= DAYS - days ? 2 : 1))
                .toArray();
        Series large = new Series(level.region(), START, doubled, level.tests(), 1);
        Series small = new Series(
                new Region("R06", "Village", level.region().population() / 500),
                START,
                times(0.002, doubled),
                times(0.002, level.tests()),
                1);
        List<Series> series = new ArrayList<>(COUNTRY);
        series.set(2, large);
        series.add(small);
        Trend found = subject.method().fit(subject.study(series)).trend();

        Interval change = found.change(large, END, days);
        assertThat(change.median())
                .isBetween(0.8, 1.3)
                .isStrictlyBetween(change.lower(), change.upper())
                .isCloseTo(found.medianChange(large, END, days), within(1e-9));
        // However a method smooths, it cannot count more positives than there are on each side of the step.
        double leastNoise = 1 / Arrays.stream(small.positives(), 0, DAYS - days).sum()
                + 1 / Arrays.stream(small.positives(), DAYS - days, DAYS).sum();
        assertThat(logVariance(found.change(small, END, days)) - logVariance(change))
                .isGreaterThan(leastNoise);
        assertThat(Stream.of(START, START.minusDays(400), END.plusDays(400)).map(date -> found.change(large, date, 7)))
                .noneMatch(Interval::isPresent);
    }

    @Property
    void predictionsAreSharesThatIgnoreTheSurveysResult(Subject subject) {
        Fit fit = subject.fit();
        assertThat(fit.predict(Subject.survey(2, 40, Survey.Kind.PCR, 0.01))).isNotEmpty();
        for (Survey.Kind kind : Survey.Kind.values()) {
            double[] draws = fit.predict(Subject.survey(2, 40, kind, 0.01));
            assertThat(DoubleStream.of(draws).allMatch(draw -> draw > 0 && draw <= 1))
                    .isTrue();
            assertThat(fit.predict(Subject.survey(2, 40, kind, 0.3))).isEqualTo(draws);
            assertThat(fit.predict(Subject.survey(2, -100, kind, 0.01))).isEmpty();
            assertThat(fit.predict(new Survey("Elsewhere", END, END, kind, new Survey.Counts(1, 100), "", "")))
                    .isEmpty();
        }
    }

    private static String estimateFrom(Subject subject, List<String> counts, List<String> surveys, Path folder)
            throws IOException {
        List<Object> options = new ArrayList<>(List.of(
                "method",
                subject.method().name(),
                "data",
                Files.writeString(
                        folder.resolve("tests.csv"),
                        "region,date,positives,tests,population\n" + String.join("\n", counts))));
        if (subject.surveyed()) {
            options.addAll(List.of(
                    "surveys",
                    Files.writeString(
                            folder.resolve("surveys.csv"),
                            "region,start,end,kind,estimate,lower,upper\n" + String.join("\n", surveys))));
        }
        return TestRun.of("estimate", options.toArray()).text("estimates.csv");
    }

    private static double logVariance(Interval change) {
        return Math.pow((Math.log1p(change.upper()) - Math.log1p(change.lower())) / (2 * Interval.Z95), 2);
    }

    private static double[] times(double factor, double[] counts) {
        return DoubleStream.of(counts).map(count -> factor * count).toArray();
    }
}
