package org.undercount.io.read;

import static org.assertj.core.api.Assertions.assertThat;
import static org.undercount.io.read.Reading.daily;
import static org.undercount.io.read.Reading.refusal;

import java.util.Set;
import org.junit.jupiter.api.Test;
import org.undercount.core.Finding;

/** What a row covers, and whether its counts are new. */
class PeriodsTest {
    private static final String HEADER = "date,positives,tests";

    @Test
    void followsASwitchBetweenDailyAndWeeklyRows() {
        assertThat(lengths(daily(HEADER, 24, day -> day < 3 ? "@,5,100" : day % 7 == 2 ? "@,35,700" : "")))
                .containsExactly(1, 1, 1, 7, 7, 7);
        assertThat(lengths(daily(HEADER, 24, day -> day < 3 ? "@,5,100" : day % 7 == 2 ? "@,35,700" : "@,,")))
                .containsExactly(1, 1, 1, 7, 7, 7);
        assertThat(lengths(daily(HEADER, 17, day -> day > 14 ? "@,5,100" : day % 7 == 0 ? "@,35,700" : "")))
                .containsExactly(7, 7, 7, 1, 1);
    }

    @Test
    void aGapIsMissingAndNoLongerPeriod() {
        assertThat(lengths(daily(HEADER, 11, day -> day < 2 || day > 7 ? "@,5,100" : "")))
                .containsExactly(1, 1, 1, 1, 1);
        assertThat(lengths(daily(HEADER, 29, day -> day % 7 == 0 && day != 14 ? "@,35,700" : "")))
                .containsExactly(7, 7, 7, 7);
    }

    @Test
    void aHolidayMovesAReportButAWeekStaysAWeek() {
        assertThat(lengths(daily(HEADER, 29, day -> Set.of(0, 7, 15, 21, 28).contains(day) ? "@,35,700" : "")))
                .containsExactly(7, 7, 8, 6, 7);
        assertThat(lengths(daily(HEADER, 26, day -> day < 3 ? "@,5,100" : day > 4 && day % 7 == 4 ? "@,35,700" : "")))
                .containsExactly(1, 1, 1, 7, 7, 7);
    }

    @Test
    void warnsOfADateFarFromAllOthers() {
        assertThat(Reading.of(daily(HEADER, 20, day -> (day == 3 ? "2012-01-07" : "@") + ",5,100"))
                        .notes()
                        .cautions())
                .singleElement()
                .asString()
                .contains("2012-01-07");
    }

    @Test
    void aWeekMayBeNamedByItsFirstDay() {
        assertThat(Reading.of("week starting,positives,tests\n2021-01-03,1,9\n2021-01-10,2,8")
                        .periods())
                .containsExactly("2021-01-09/7/1/9", "2021-01-16/7/2/8");
        assertThat(Reading.of("week,positives,tests\n2021-01-04,1,9").periods()).containsExactly("2021-01-10/7/1/9");
    }

    @Test
    void otherSpacingsAreMonthsOrAskedAbout() {
        assertThat(Reading.of(HEADER + "\n2021-01-01,1,9\n2021-02-01,1,8\n2021-03-01,1,9")
                        .periods())
                .containsExactly("2021-01-31/31/1/9", "2021-02-28/28/1/8", "2021-03-31/31/1/9");
        String fortnightly = daily(HEADER, 43, day -> day % 14 == 0 ? "@,5,100" : "");
        assertThat(refusal(fortnightly)).contains("--period");
        assertThat(lengths(fortnightly, "period since-last")).containsExactly(14, 14, 14, 14);
        assertThat(lengths("date,days,positives,tests\n2021-01-04,3,1,9\n2021-01-09,2,1,9"))
                .containsExactly(3, 2);
        assertThat(refusal("date,days,positives,tests\n2021-01-04,3,1,9\n2021-01-05,2,1,9"))
                .contains("overlaps");
    }

    @Test
    void differencesTotalsKeepingFallsAndSpanningGaps() {
        assertThat(Reading.of(
                                "date,cum_positives,cum_tests\n2021-01-04,5,100\n2021-01-05,4,200\n2021-01-06,,300\n2021-01-08,20,500")
                        .periods())
                .containsExactly("2021-01-04/1/5/100", "2021-01-05/1/-1/100", "2021-01-08/3/16/300");
        assertThat(Reading.of(
                                "date,new_positives,cum_tests\n2021-01-04,5,100\n2021-01-05,4,\n2021-01-06,3,300\n2021-01-07,2,")
                        .periods())
                .containsExactly("2021-01-04/1/5/100", "2021-01-06/2/7/200", "2021-01-07/1/2/-");
    }

    @Test
    void aFirstTotalThatHoldsEarlierDaysIsNoDaysCount() {
        Reading reading = Reading.of(
                daily("date,total_positives,total_tests", 9, day -> "@," + 50 * (day + 30) + "," + 1000 * (day + 30)));
        assertThat(reading.periods()).startsWith("2021-01-04/1/-/-", "2021-01-05/1/50/1000");
        assertThat(reading.kinds()).containsOnly(Finding.Kind.BACKLOG);
    }

    @Test
    void asksWhetherShortRisingCountsAreTotals() {
        String table = daily(
                HEADER, 12, day -> "@," + (500 + 20 * day + day % 2 * 9) + "," + (9000 + 300 * day + day % 2 * 150));
        assertThat(refusal(table)).contains("--cumulative", "--new-counts");
        assertThat(Reading.of(table, "new-counts").periods().get(1)).isEqualTo("2021-01-05/1/529/9450");
        assertThat(Reading.of(table, "cumulative").periods().get(1)).isEqualTo("2021-01-05/1/29/450");
        assertThat(Reading.of(table, "column cumulative=tests").periods().get(1))
                .isEqualTo("2021-01-05/1/529/450");
    }

    @Test
    void smoothGrowthInTheTidyLayoutIsNewCountsWithACaution() {
        Reading reading = Reading.of(daily(
                HEADER,
                40,
                day -> "@," + Math.round(50 * Math.pow(1.05, day)) + "," + Math.round(1000 * Math.pow(1.02, day))));
        assertThat(reading.series().get(0).fromTotals()).isFalse();
        assertThat(reading.notes().cautions()).singleElement().asString().contains("--cumulative");
    }

    private static int[] lengths(String table, String... options) {
        return Reading.of(table, options).series().get(0).days();
    }
}
