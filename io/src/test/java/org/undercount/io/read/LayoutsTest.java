package org.undercount.io.read;

import static org.assertj.core.api.Assertions.assertThat;
import static org.undercount.io.read.Reading.daily;
import static org.undercount.io.read.Reading.refusal;

import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.undercount.core.Finding;
import org.undercount.core.data.Region;

class LayoutsTest {
    private static final String FIRST = "2021-01-04/1/50/1000";

    @Test
    void asksForAColumnThatItCannotTell() {
        String table = daily("date,positives,Abstriche,cases per million", 3, day -> "@,50,1000,3");
        assertThat(refusal(table)).contains("'Abstriche'", "--column tests=NAME");
        assertThat(Reading.of(table, "column tests=abstriche").periods()).startsWith(FIRST);
        assertThat(refusal(daily("date,positives,tests", 3, day -> "@,50,1000"), "column tests=swabs"))
                .contains("'swabs'", "no such column");
        assertThat(refusal(daily("date,positives,tests,samples", 3, day -> "@,50,1000,1200")))
                .contains("'tests' and 'samples'");
        assertThat(refusal(daily("report date,onset,result date,positives,tests", 3, day -> "@,@,@,50,1000")))
                .contains("--column date=NAME");
        assertThat(Reading.of(daily("date,A,B,tests", 3, day -> "@,20,30,1000"), "column positives=A+B")
                        .periods())
                .startsWith(FIRST);
    }

    @Test
    void takesTheRowForAllGroupsAndOtherwiseSums() {
        assertThat(Reading.of(daily("date,age,positives,tests", 9, day -> "@,0,50,1000\n@,9,20,400\n@,19,29,590"))
                        .periods())
                .startsWith(FIRST);
        assertThat(Reading.of(daily("date,age,positives,tests", 9, day -> "@,0,10,300\n@,1,20,300\n@,2,20,400"))
                        .periods())
                .startsWith(FIRST);
        assertThat(Reading.of(daily(
                                "date,age,sex,positives,tests",
                                9,
                                day -> "@,all,M,20,400\n@,all,F,30,600\n@,old,M,9,90\n@,old,F,9,90"))
                        .periods())
                .startsWith(FIRST);
        assertThat(Reading.of(daily(
                                "date,sex,positives,tests,population", 9, day -> "@,M,20,400,4900\n@,F,30,600,5100"))
                        .series()
                        .get(0)
                        .region()
                        .population())
                .isEqualTo(10_000);
        assertThat(refusal(daily("date,age,positives,tests", 9, day -> "@,0-59,5,9\n@,0-4,1,2\n@,60+,1,3")))
                .contains("overlap");
    }

    @Test
    void aSuppressedOrAbsentGroupMakesTheDayMissing() {
        Reading reading = Reading.of(daily(
                "date,sex,positives,tests",
                20,
                day -> (day == 2 ? "" : "@,M,20,400\n") + "@,F," + (day == 1 ? "<5" : 30) + ",600"));
        assertThat(reading.periods()).startsWith(FIRST, "2021-01-05/1/-/1000", "2021-01-06/1/-/-");
    }

    @Test
    void neverSumsWhatItCannotTellAreParts() {
        String viruses = daily("date,agent,positives,tests", 9, day -> "@,RSV,50,1000\n@,Influenza A,7,1000");
        assertThat(refusal(viruses)).contains("'Influenza A' and 'RSV'", "--where");
        assertThat(Reading.of(viruses, "where agent=rsv").periods()).startsWith(FIRST);
        assertThat(refusal(viruses, "where agent=mumps")).contains("'mumps'", "'RSV'");
        String unknown = daily("date,bezirk,positives,tests", 9, day -> "@,Mitte,20,400\n@,Nord,30,600");
        assertThat(refusal(unknown)).contains("'bezirk'", "--column group=NAME");
        assertThat(Reading.of(unknown, "column group=bezirk").periods()).startsWith(FIRST);
        assertThat(Reading.of(unknown, "column region=bezirk").ids()).containsExactly("Mitte", "Nord");
        assertThat(refusal(daily("date,code,positives,tests", 9, day -> "@,1,20,400\n@,2,30,600")))
                .contains("'code'");
        assertThat(refusal(daily(
                        "date,lab report date,positives,tests", 9, day -> "@,2021-05-01,20,400\n@,2021-06-01,30,600")))
                .contains("'lab report date'");
    }

    @Test
    void reportsRowsThatDisagreeAndKeepsTheSameOneInAnyOrder() {
        for (String rows : List.of("@,50,1000,final\n@,40,900,early", "@,40,900,early\n@,50,1000,final")) {
            Reading reading =
                    Reading.of(daily("date,positives,tests,status", 9, day -> day == 0 ? rows : "@,50,1000,final"));
            assertThat(reading.periods()).startsWith(FIRST);
            assertThat(reading.notes().findings())
                    .singleElement()
                    .satisfies(finding -> assertThat(finding.detail()).contains("disagree", "900", "1,000"));
        }
    }

    @Test
    void countsALineListUp() {
        String list =
                "id,date,result\n1,2021-01-04 09:15,Detected\n2,2021-01-04 10:20,Not detected\n3,2021-01-04 10:21,invalid\n4,2021-01-06 08:00,NEG\n5,,positive\n";
        Reading reading = Reading.of(list);
        assertThat(reading.periods()).containsExactly("2021-01-04/1/1/2", "2021-01-05/1/0/0", "2021-01-06/1/0/1");
        assertThat(reading.kinds()).containsExactly(Finding.Kind.MISSING, Finding.Kind.MISSING);
        assertThat(refusal(list + "6,2021-01-06,perhaps")).contains("row 7, column 'result'");
        assertThat(refusal("date,result\n2021-01-04,positive")).contains("no negative");
        assertThat(refusal("date,virus,result\n2021-01-04,RSV,positive\n2021-01-04,Flu,negative"))
                .contains("--where");
        assertThat(Reading.of(daily("region,date,positive", 2, day -> "A,@,1\nA,@,0\nA,@,0"))
                        .periods())
                .startsWith("2021-01-04/1/1/3");
    }

    @Test
    void readsCountsByResult() {
        assertThat(Reading.of(daily(
                                "date,overall_outcome,new_results_reported",
                                3,
                                day -> "@,Positive,50\n@,Negative,950\n@,Inconclusive,4"))
                        .periods())
                .startsWith(FIRST);
    }

    @Test
    void matchesStatesOnlyWhereNearlyAllRegionsAre() {
        assertThat(ids("region", "new york", "TX", "06", "Total", "US")).containsExactly("CA", "NY", "TX");
        assertThat(ids("region", "Georgia", "Armenia")).containsExactly("Armenia", "Georgia");
        assertThat(Reading.of(daily("county,geography,date,positives,tests", 2, day -> "Albany,county,@,1,9"))
                        .ids())
                .containsExactly("Albany");
        assertThat(ids("country", "Georgia")).containsExactly("Georgia");
        assertThat(ids("region", "11", "24", "93")).containsExactly("11", "24", "93");
        assertThat(Reading.of(daily("region,date,positives,tests,population", 2, day -> "1,@,1,9,500\n2,@,1,9,700"))
                        .ids())
                .containsExactly("1", "2");
        assertThat(Reading.of(daily("state,fips,date,positives,tests", 2, day -> "Alabama,1001.0,@,1,9"))
                        .series()
                        .get(0)
                        .region())
                .isEqualTo(new Region("01001", "Autauga County, AL", 55_869));
    }

    @Test
    void keepsTotalsOutOfTheRegions() {
        assertThat(ids("region", "ALL", "North")).containsExactly("North");
        assertThat(ids("region", "ALL")).containsExactly("ALL (as reported)");
        String country = daily(
                "region,date,positives,tests",
                9,
                day -> "North,@,1,100\nSouth,@,1," + (200 + day % 3) + "\nWest,@,1,400\nFreedonia,@,3,"
                        + (700 + day % 3));
        assertThat(Reading.of(country).ids()).containsExactly("North", "South", "West");
        assertThat(Reading.of(country).kinds()).containsExactly(Finding.Kind.TOTAL_ROW);
        assertThat(Reading.of(country, "region freedonia").ids()).containsExactly("Freedonia");
    }

    @Test
    void joinsTheSpellingsOfOneRegion() {
        List<String> spellings = List.of("ZÜRICH", "Zürich", "Zu\u0308rich.", " zürich ");
        assertThat(Reading.of(daily("region,date,positives,tests", 4, day -> spellings.get(day) + ",@,1,9"))
                        .ids())
                .containsExactly("Zürich");
        assertThat(ids("region", "'=1+1")).containsExactly("=1+1");
    }

    private static List<String> ids(String column, String... regions) {
        return Reading.of(daily(
                        column + ",date,positives,tests",
                        2,
                        day -> Stream.of(regions)
                                .map(region -> region + ",@,1,9")
                                .collect(Collectors.joining("\n"))))
                .ids();
    }
}
