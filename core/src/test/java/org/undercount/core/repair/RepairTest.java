package org.undercount.core.repair;

import static org.assertj.core.api.Assertions.assertThat;
import static org.undercount.core.Finding.Kind.BACKLOG;
import static org.undercount.core.Finding.Kind.MISSING;
import static org.undercount.core.Finding.Kind.NEGATIVE;
import static org.undercount.core.Finding.Kind.NO_NEGATIVES;
import static org.undercount.core.Finding.Kind.POSITIVES_EXCEED_TESTS;
import static org.undercount.core.Finding.Kind.UNREPORTED;

import java.util.Arrays;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.undercount.core.Finding;
import org.undercount.core.data.ReportedSeries;

/** Each kind of fault, put into level counts, so that the right answer is the level. */
class RepairTest {
    private static final double NONE = Double.NaN;

    private static void assertFaults(Repaired repaired, Finding.Kind... kinds) {
        assertThat(repaired.faults().stream().map(Finding::kind).distinct()).containsExactly(kinds);
    }

    private static void assertLevel(Repaired repaired, Finding.Kind kind) {
        assertFaults(repaired, kind);
        assertThat(repaired.series().daily().positives()).containsOnly(50);
        assertThat(repaired.series().daily().tests()).containsOnly(1000);
    }

    private static void assertUntouched(Counts counts) {
        ReportedSeries series = counts.series();
        assertThat(Repair.apply(series, true).findings()).isEmpty();
        assertThat(Repair.apply(series, true).series()).isSameAs(series);
    }

    private static ReportedSeries without(ReportedSeries all, IntPredicate absent) {
        int[] kept = IntStream.range(0, all.size()).filter(absent.negate()).toArray();
        return new ReportedSeries(
                all.region(),
                IntStream.of(kept).map(i -> all.lastDay()[i]).toArray(),
                IntStream.of(kept).map(i -> all.days()[i]).toArray(),
                IntStream.of(kept).mapToDouble(i -> all.positives()[i]).toArray(),
                IntStream.of(kept).mapToDouble(i -> all.tests()[i]).toArray(),
                false);
    }

    @Test
    void missingDaysAreListedAndStayMissing() {
        ReportedSeries series = without(
                Counts.level(70, 1).set(20, NONE, 1000).set(21, NONE, NONE).series(), i -> i == 22 || i == 23);
        Repaired repaired = Repair.apply(series, true);
        assertThat(repaired.series()).isSameAs(series);
        assertThat(repaired.findings())
                .extracting(Finding::detail)
                .containsExactly(
                        "The file has no positives for 2021-01-24.",
                        "The file has no counts for the 3 days from 2021-01-25 to 2021-01-27.");
    }

    @Test
    void aReportThatMakesUpForAbsentRowsCoversThem() {
        Counts counts = Counts.level(68, 1);
        IntStream.range(1, 10).forEach(week -> counts.silence(7 * week - 2, 7 * week));
        assertLevel(Repair.apply(without(counts.series(), i -> i % 7 > 4), true), MISSING);
        assertLevel(Counts.level(70, 1).silence(30, 40).set(30, 39, NONE, NONE).repair(), MISSING);
    }

    @ParameterizedTest
    @CsvSource({"1, 1, 18000", "1, 1, -1800", "1, 4, 18000", "1, 12, -1500", "1, 1, 90", "7, 1, 100000", "7, 2, -9000"})
    void aMistypedTotalIsUndone(int days, int stands, double error) {
        Counts counts = Counts.level(70, days).totals();
        counts.positives[40] += error;
        counts.positives[40 + stands] -= error;
        assertLevel(counts.repair(), NEGATIVE);
    }

    @Test
    void totalsGivenAsZeroForAWhileAreUndone() {
        ReportedSeries series = Counts.level(70, 1)
                .totals()
                .set(40, -2000, -40_000)
                .set(41, 49, 0, 0)
                .set(50, 2550, 51_000)
                .repair()
                .series();
        assertThat(series.positives()).containsOnly(50);
        assertThat(series.tests()).containsOnly(1000);
    }

    @Test
    void aRevisionComesOffEarlierDays() {
        Repaired repaired = Counts.level(70, 1).totals().set(40, -70, 1000).repair();
        assertFaults(repaired, NEGATIVE);
        assertThat(Counts.sum(repaired.series().positives())).isEqualTo(3380);
        assertThat(Arrays.stream(repaired.series().positives())).allMatch(count -> count >= 45 && count <= 50);
    }

    @ParameterizedTest
    @CsvSource({"40, -1950", "69, -3100", "69, 31550", "0, 90000", "0, -5"})
    void aTotalThatNothingExplainsSparesTheOtherDays(int day, double count) {
        double[] positives = Counts.level(70, 1)
                .totals()
                .set(day, count, 1000)
                .repair()
                .series()
                .positives();
        assertThat(positives[day]).isNaN();
        assertThat(Counts.sum(positives)).isEqualTo(69 * 50);
    }

    @Test
    void aSingleWithdrawnCaseLeavesTheTrueTotal() {
        Counts counts = Counts.level(30, 1).set(0, 29, 0, NONE).set(3, 1, NONE).set(20, -1, NONE);
        assertThat(counts.repair().series().positives()).containsOnly(0);
    }

    @ParameterizedTest
    @CsvSource({"1, 150, 5", "1, 150, 30", "1, 150, 70", "1, 199, 30", "7, 150, 30"})
    void aBacklogGoesBackAsFarAsItsSizeNeeds(int days, int period, int worth) {
        Counts counts = Counts.level(200, days).set(period, 50 * (days + worth), 1000 * days + 50 * worth);
        Repaired repaired = counts.repair();
        assertFaults(repaired, BACKLOG);
        assertThat(Counts.sum(repaired.series().positives())).isEqualTo(Counts.sum(counts.positives));
        assertThat(Counts.sum(repaired.series().tests())).isEqualTo(Counts.sum(counts.tests));
        assertThat(Arrays.stream(repaired.series().daily().positives())).allMatch(count -> count >= 50 && count <= 75);
        assertThat(repaired.changedDays()).isBetween(2 * worth, 2 * worth + 2 * days);
    }

    @Test
    void aBacklogClearedInTwoReportsIsFound() {
        assertThat(Arrays.stream(Counts.level(100, 1)
                        .set(70, 71, 500, 1450)
                        .repair()
                        .series()
                        .positives()))
                .allMatch(count -> count <= 80);
    }

    @Test
    void positivesThatOutrunOrdinaryTestsAreABacklog() {
        Repaired repaired =
                Counts.level(70, 1).set(0, 69, 400, 1000).set(50, 1100, 1000).repair();
        assertFaults(repaired, BACKLOG);
        assertThat(repaired.series().tests()).containsOnly(1000);
    }

    @Test
    void aLumpOfPositivesIsSpreadOverDaysWithFewTests() {
        Repaired repaired =
                Counts.level(70, 7).set(30, 0, 3000).set(31, 700, 9_000_000).repair();
        assertThat(repaired.series().positives()).containsOnly(350);
    }

    @Test
    void aBacklogOfTestsIsSpread() {
        Repaired repaired = Counts.level(100, 1).set(70, 50, 21_000).repair();
        assertFaults(repaired, BACKLOG);
        assertThat(Arrays.stream(repaired.series().tests())).allMatch(count -> count <= 1500);
        assertThat(repaired.series().positives()).containsOnly(50);
    }

    @Test
    void zerosAndAWeeklyLumpBecomeLevel() {
        Counts counts = Counts.level(73, 1).set(70, 72, 0, 0);
        IntStream.range(0, 10).forEach(week -> counts.silence(7 * week, 7 * week + 6));
        assertLevel(counts.repair(), UNREPORTED);
    }

    @ParameterizedTest
    @ValueSource(ints = {0, 3})
    void aFirstWeeklyLumpCoversDaysBeforeTheFile(int weekday) {
        Counts counts = Counts.level(70, 1).set(0, 69, 0, 0);
        IntStream.range(0, 10).forEach(week -> counts.set(7 * week + weekday, 350, 7000));
        assertLevel(counts.repair(), UNREPORTED);
        assertThat(Counts.sum(counts.repair().series().positives())).isEqualTo(3500);
    }

    @Test
    void weeklyLumpsOfPositivesAloneBecomeLevel() {
        Counts counts = Counts.level(70, 1);
        IntStream.range(4, 10).forEach(week -> Counts.delay(counts.positives, 7 * week, 7 * week + 6, 1));
        assertLevel(counts.repair(), UNREPORTED);
    }

    @ParameterizedTest
    @CsvSource({"1, 1", "1, 3", "1, 20", "7, 1", "7, 3"})
    void aSilenceWithACatchUpBecomesLevel(int days, int silent) {
        assertLevel(Counts.level(70, days).silence(30, 30 + silent).repair(), UNREPORTED);
    }

    @Test
    void aSilenceWithoutACatchUpIsMissing() {
        Repaired repaired = Counts.level(70, 1).set(30, 36, 0, 0).repair();
        assertFaults(repaired, UNREPORTED);
        assertThat(repaired.series().positives()[33]).isNaN();
        assertThat(repaired.changedDays()).isEqualTo(7);
    }

    @ParameterizedTest
    @ValueSource(ints = {1, 3})
    void closedWeekendsAreARhythm(int mondaysWorth) {
        Counts counts = Counts.level(68, 1);
        IntStream.range(1, 10)
                .forEach(week -> counts.set(7 * week - 2, 7 * week - 1, 0, 0)
                        .set(7 * week, 50 * mondaysWorth, 1000 * mondaysWorth));
        assertUntouched(counts);
    }

    @Test
    void zerosBetweenSeasonsAreKept() {
        Counts counts = Counts.level(70, 7).set(25, 44, 0, 2000);
        double[] tail = {4, 12, 40, 120};
        for (int week = 0; week < tail.length; week++) {
            counts.set(24 - week, tail[week], 3000).set(45 + week, tail[week], 3000);
        }
        assertUntouched(counts);
    }

    @Test
    void realChangesAreKept() {
        assertUntouched(Counts.level(70, 1).set(40, 69, 500, 5000));
        assertUntouched(Counts.level(70, 1).set(68, 69, 500, 5000));
        assertUntouched(Counts.level(70, 1).set(40, 69, 5, 100));
        assertUntouched(Counts.level(70, 1).set(0, 30, 0, 0));
        assertUntouched(Counts.level(70, 1).set(0, 69, 0, 1000));
        assertUntouched(Counts.level(70, 1).set(0, 69, 0, 1000).set(40, 120, 1000));
        assertUntouched(Counts.level(30, 7).set(29, 3500, 20_000));
    }

    @ParameterizedTest
    @CsvSource({"1, 1", "1, 5", "1, 25", "7, 2"})
    void lateNegativesGoBack(int days, int late) {
        assertLevel(Counts.level(70, days).lateNegatives(30, 30 + late).repair(), NO_NEGATIVES);
    }

    @ParameterizedTest
    @ValueSource(ints = {-1, 1, 2})
    void testsThatCameOnAnotherDayGoBack(int offset) {
        assertLevel(
                Counts.level(70, 1).set(40, 50, 7).set(40 + offset, 50, 1993).repair(), POSITIVES_EXCEED_TESTS);
    }

    @Test
    void testsThatNeverCameAreMissing() {
        for (Counts counts : List.of(
                Counts.level(70, 1).set(40, 50, 7),
                Counts.level(70, 1).set(60, 69, 50, 50),
                Counts.level(70, 1).set(60, 69, 50, 0))) {
            ReportedSeries series = counts.repair().series();
            assertThat(series.positives()).hasSize(70).containsOnly(50);
            assertThat(Arrays.stream(series.tests())).contains(NONE).allMatch(count -> count == 1000 || count.isNaN());
        }
    }

    @ParameterizedTest
    @CsvSource({
        "1, 7, 0, 0",
        "1, 1, 0, 0",
        "1, 30, 0, 0",
        "1, 7, 0, 1000",
        "1, 4, 5, 100",
        "7, 1, 0, 0",
        "7, 1, 50, 1000"
    })
    void anEndNotYetReportedIsLeftOut(int days, int periods, double positives, double tests) {
        Repaired repaired =
                Counts.level(70, days).set(70 - periods, 69, positives, tests).repair();
        assertLevel(repaired, UNREPORTED);
        assertThat(repaired.series().size()).isEqualTo(70 - periods);
    }

    @Test
    void aSeriesWithoutTestsComesBackEmpty() {
        Repaired repaired = Counts.level(20, 1).set(0, 19, 0, 0).repair();
        assertFaults(repaired, UNREPORTED);
        assertThat(repaired.series().size()).isZero();
        assertThat(Repair.apply(repaired.series(), true).findings()).isEmpty();
    }

    @Test
    void withoutChangeTheFaultsAreStillListed() {
        ReportedSeries series = Counts.level(70, 1).set(50, 1550, 2500).series();
        Repaired listed = Repair.apply(series, false);
        assertThat(listed.series()).isSameAs(series);
        assertThat(series.positives()[50]).isEqualTo(1550);
        assertThat(listed.findings()).extracting(Finding::kind).containsExactly(BACKLOG);
    }
}
