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

import java.time.LocalDate;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.undercount.core.Finding;
import org.undercount.core.InputException;
import org.undercount.core.Interval;
import org.undercount.core.data.Region;
import org.undercount.core.data.Series;
import org.undercount.core.method.Fit;
import org.undercount.core.method.Levels;
import org.undercount.core.testing.Estimates;

/** What every method must do with gaps, faults and too little data. */
class EveryMethodOnAwkwardDataTest {
    @Property
    void zerosAndGapsNeverBecomeFalseNumbers(Subject subject) {
        List<Series> series = copyOfCountry();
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
                .isCloseTo(subject.fit().trend().change(COUNTRY.get(1), END, 7).median(), within(0.1));
    }

    @Property
    void unrepairedFaultsLeaveSoundResults(Subject subject) {
        Random random = new Random(1);
        double[] faults = {Double.NaN, 0, -40, -1e5, 1, 1e6};
        List<Series> series = copyOfCountry();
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
                        subject.estimates()
                                .at(Region.ALL, subject.headline(), date)
                                .median(),
                        withinPercentage(30));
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

    private static List<Series> copyOfCountry() {
        return COUNTRY.stream()
                .map(one -> new Series(
                        one.region(),
                        START,
                        one.positives().clone(),
                        one.tests().clone(),
                        1))
                .toList();
    }

    private static double[] spreadOverWeeks(double[] counts) {
        return IntStream.range(0, DAYS)
                .mapToDouble(day ->
                        Arrays.stream(counts, day / 7 * 7, day / 7 * 7 + 7).sum() / 7)
                .toArray();
    }
}
