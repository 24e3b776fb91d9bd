package org.undercount.workflow.methods;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.undercount.core.testing.SimulatedTesting.START;
import static org.undercount.workflow.methods.Subject.COUNTRY;
import static org.undercount.workflow.methods.Subject.DAYS;

import java.io.IOException;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Random;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.undercount.core.Finding;
import org.undercount.core.InputException;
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
import org.undercount.core.report.Unit;
import org.undercount.core.testing.Estimates;
import org.undercount.core.testing.SimulatedTesting;
import org.undercount.workflow.TestRun;

/** The properties that every method must have. Registering a method is enough to put it through them. */
class EveryMethodTest {
    private static final LocalDate END = START.plusDays(DAYS - 1L);
    private static final Map<String, Fit> FITS = new HashMap<>();

    @Retention(RetentionPolicy.RUNTIME)
    @ParameterizedTest(name = "{0}")
    @MethodSource("org.undercount.workflow.methods.Subject#all")
    @interface Property {}

    @Property
    void givesEveryMeasureForEveryRegionAndThenTheTotal(Subject subject) {
        Estimates estimates = plain(subject);
        assertThat(estimates.byRegion().keySet()).containsExactly("R00", "R01", "R02", "R03", "R04", "R05", Region.ALL);
        estimates
                .byRegion()
                .forEach((id, region) -> subject.method()
                        .measures()
                        .forEach(measure -> assertThat(region.newest(measure))
                                .as("%s of %s", measure, id)
                                .isPresent()));
        assertThat(fit(subject).notes().assumptions()).isNotEmpty();
    }

    @Property
    void quantilesAreOrderedAndWithinRange(Subject subject) {
        Levels levels = Levels.HUBVERSE;
        List<Integer> rising = IntStream.range(0, levels.size())
                .boxed()
                .sorted(Comparator.comparingDouble(levels::probability))
                .toList();
        Estimates estimates = Estimates.of(subject.method(), fit(subject), levels);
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
        assertThat(estimates.cells()).isEqualTo(plain(subject).cells());
    }

    @Property
    void aMeasureIsTheSameWhenAskedForAlone(Subject subject) {
        Map<Estimates.Cell, Interval> together = plain(subject).cells();
        for (Measure measure : subject.method().measures()) {
            Map<String, RegionEstimates> alone = new LinkedHashMap<>();
            fit(subject)
                    .estimate(
                            List.of(measure),
                            Levels.INTERVAL,
                            one -> alone.put(one.region().id(), one));
            assertThat(new Estimates(alone).cells()).isEqualTo(only(together, cell -> cell.measure() == measure));
        }
    }

    @Property
    void theTotalIsThePopulationWeightedMean(Subject subject) {
        Estimates estimates = plain(subject);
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
        assertThat(found.keySet()).isEqualTo(plain(subject).cells().keySet());
        plain(subject)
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
                .isEqualTo(plain(subject).cells());
        assertThat(fit.notes().cautions()).isEqualTo(fit(subject).notes().cautions());
        assertThat(fit.trend().change(COUNTRY.get(4), END, 7))
                .isEqualTo(fit(subject).trend().change(COUNTRY.get(4), END, 7));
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
                plain(subject).cells(),
                cell -> !cell.date().isBefore(from) && !cell.date().isAfter(to));
        assertThat(found.entrySet().containsAll(unasked.entrySet())).isTrue();
    }

    @Property
    void zerosAndGapsNeverBecomeFalseNumbers(Subject subject) {
        List<Series> series = COUNTRY.stream()
                .map(one -> new Series(
                        one.region(),
                        START,
                        one.positives().clone(),
                        one.tests().clone(),
                        1))
                .toList();
        Arrays.fill(series.get(2).positives(), 0);
        for (double[] counts : List.of(series.get(4).positives(), series.get(4).tests())) {
            Arrays.fill(counts, 30, DAYS, Double.NaN);
        }
        for (double[] counts : List.of(series.get(5).positives(), series.get(5).tests())) {
            Arrays.fill(counts, 30, DAYS, 0);
        }
        series.get(1).positives()[DAYS - 3] = Double.NaN;
        series.get(1).tests()[DAYS - 3] = Double.NaN;
        Fit fit = subject.method().fit(subject.study(series, START, END));
        Estimates estimates = Estimates.of(subject.method(), fit, Levels.INTERVAL);
        assertSound(estimates);
        assertThat(estimates.byRegion()).hasSize(7);
        LocalDate newest = estimates.region("R00").newest(subject.headline()).orElseThrow();
        assertThat(estimates.at("R02", subject.headline(), newest).median())
                .isLessThan(
                        0.1 * estimates.at("R00", subject.headline(), newest).median());
        for (int silent : new int[] {4, 5}) {
            assertThat(estimates.at("R0" + silent, subject.headline(), newest).isPresent())
                    .isFalse();
            assertThat(fit.trend().change(series.get(silent), END, 7).isPresent())
                    .isFalse();
        }
        assertThat(estimates.at(Region.ALL, subject.headline(), newest).isPresent())
                .isFalse();
        assertThat(fit.trend().change(series.get(1), END, 7).median())
                .isCloseTo(fit(subject).trend().change(COUNTRY.get(1), END, 7).median(), within(0.1));
    }

    @Property
    void unrepairedFaultsLeaveSoundResults(Subject subject) {
        Random random = new Random(1);
        double[] faults = {Double.NaN, 0, -40, -1e5, 1, 1e6};
        List<Series> series = COUNTRY.stream()
                .map(one -> new Series(
                        one.region(),
                        START,
                        one.positives().clone(),
                        one.tests().clone(),
                        1))
                .toList();
        for (int i = 0; i < 40; i++) {
            Series one = series.get(random.nextInt(series.size()));
            (random.nextBoolean() ? one.positives() : one.tests())[random.nextInt(DAYS)] = faults[i % faults.length];
        }
        Fit fit = subject.method().fit(subject.study(series, START, END));
        assertSound(Estimates.of(subject.method(), fit, Levels.INTERVAL));
        assertThat(fit.notes().assumptions()).isNotEmpty();
        series.forEach(one -> START.datesUntil(END)
                .map(date -> fit.trend().change(one, date, 7))
                .filter(Interval::isPresent)
                .forEach(change -> assertThat(
                                new double[] {-1, change.lower(), change.median(), change.upper(), Double.MAX_VALUE})
                        .isSorted()));
    }

    @Property
    void oneRegionIsItsOwnTotal(Subject subject) {
        Estimates estimates = Estimates.of(subject.method(), subject.study(COUNTRY.subList(0, 1), START, END));
        assertSound(estimates);
        assertThat(only(estimates.cells(), cell -> cell.region().equals("R00")))
                .isNotEmpty()
                .allSatisfy((cell, value) -> assertThat(estimates
                                .at(Region.ALL, cell.measure(), cell.date())
                                .median())
                        .isCloseTo(value.median(), within(1e-12 + 1e-9 * value.median())));
    }

    @Property
    void weeklyCountsAgreeWithDailyOnesOrAreRefusedWithTheReason(Subject subject) {
        List<Series> weekly = COUNTRY.stream()
                .map(one -> new Series(
                        one.region(), START, spreadOverWeeks(one.positives()), spreadOverWeeks(one.tests()), 7))
                .toList();
        Estimates estimates;
        try {
            estimates = Estimates.of(subject.method(), subject.study(weekly));
        } catch (InputException refusal) {
            assertThat(refusal).hasMessageContaining("daily");
            return;
        }
        assertSound(estimates);
        LocalDate date = estimates.region(Region.ALL).newest(subject.headline()).orElseThrow();
        assertThat(estimates.at(Region.ALL, subject.headline(), date).median())
                .isCloseTo(
                        plain(subject).at(Region.ALL, subject.headline(), date).median(), withinPercentage(30));
    }

    @Property
    void twoDaysOfDataAreExplained(Subject subject) {
        List<Series> brief = COUNTRY.stream()
                .map(one -> new Series(
                        one.region(), START, Arrays.copyOf(one.positives(), 2), Arrays.copyOf(one.tests(), 2), 1))
                .toList();
        try {
            Fit fit = subject.method().fit(subject.study(brief));
            Estimates estimates = Estimates.of(subject.method(), fit, Levels.INTERVAL);
            assertThat(Stream.concat(fit.notes().findings().stream(), estimates.region("R00").findings().stream()))
                    .anyMatch(finding -> finding.kind() == Finding.Kind.TOO_SHORT);
            assertThat(fit.trend().change(brief.get(0), brief.get(0).end(), 7).isPresent())
                    .isFalse();
        } catch (InputException refusal) {
            assertThat(refusal).hasMessageMatching("(?is).*(day|row|survey).*");
        }
    }

    @Property
    void theTrendFollowsPositivesAndHoldsCountingNoise(Subject subject) {
        Trend trend = fit(subject).trend();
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
        Fit fit = fit(subject);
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

    private static Fit fit(Subject subject) {
        return FITS.computeIfAbsent(subject.toString(), name -> subject.method().fit(subject.study(COUNTRY)));
    }

    private static Estimates plain(Subject subject) {
        return Estimates.of(subject.method(), fit(subject), Levels.INTERVAL);
    }

    private static void assertSound(Estimates estimates) {
        assertThat(estimates.cells())
                .isNotEmpty()
                .allSatisfy((cell, value) -> assertThat(new double[] {
                            -0.0,
                            value.lower(),
                            value.median(),
                            value.upper(),
                            cell.measure().unit() == Unit.SHARE ? 1 : Double.MAX_VALUE
                        })
                        .as("%s", cell)
                        .isSorted());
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

    private static Map<Estimates.Cell, Interval> only(
            Map<Estimates.Cell, Interval> cells, Predicate<Estimates.Cell> wanted) {
        return cells.entrySet().stream()
                .filter(entry -> wanted.test(entry.getKey()))
                .collect(Collectors.toMap(Map.Entry::getKey, Map.Entry::getValue));
    }

    private static double logVariance(Interval change) {
        return Math.pow((Math.log1p(change.upper()) - Math.log1p(change.lower())) / (2 * Interval.Z95), 2);
    }

    private static double[] times(double factor, double[] counts) {
        return DoubleStream.of(counts).map(count -> factor * count).toArray();
    }

    private static double[] spreadOverWeeks(double[] counts) {
        return IntStream.range(0, DAYS)
                .mapToDouble(day ->
                        Arrays.stream(counts, day / 7 * 7, day / 7 * 7 + 7).sum() / 7)
                .toArray();
    }
}
