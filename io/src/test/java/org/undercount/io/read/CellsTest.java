package org.undercount.io.read;

import static org.assertj.core.api.Assertions.assertThat;
import static org.undercount.io.read.Reading.refusal;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Dates and numbers. */
class CellsTest {
    private static final String HEADER = "date;positives;tests\n";

    @ParameterizedTest
    @ValueSource(
            strings = {
                "2021-03-14",
                "2021/3/14",
                "20210314",
                "14/03/21",
                "3/14/2021 0:00",
                "14.03.2021",
                "14-Mar-21",
                "March 14th, 2021",
                "Sun, 14 Mar 2021 10:00:00 GMT",
                "14. März 2021",
                "14 de marzo de 2021",
                "14MAR2021:00:00:00",
                "44269",
                "2021-03-14*",
                "44269.75",
                "2021-03-14T23:59:59+01:00",
                "2021-W10-7",
                "2021年3月14日"
            })
    void readsADate(String text) {
        assertThat(Reading.of(HEADER + text + ";1;2").periods()).containsExactly("2021-03-14/1/1/2");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "2021-02-30",
                "soon",
                "",
                "0202-01-06",
                "2202-01-06",
                "1960-01-06",
                "2021-W54",
                "2021-W53",
                "13/13/2021"
            })
    void namesTheCellOfADateThatIsNone(String text) {
        assertThat(refusal(HEADER + "2021-01-04;1;2\n2021-01-05;1;2\n" + text + ";1;2\n2021-01-07;1;2"))
                .contains("tests.csv, row 4, column 'date'");
    }

    @Test
    void asksForTheOrderOfDayAndMonthUnlessSomethingSettlesIt() {
        String table = HEADER + "03/04/2022;1;2";
        assertThat(refusal(table)).contains("3 April 2022 or 4 March 2022", "--date-order");
        assertThat(Reading.of(table, "date-order MDY").periods()).containsExactly("2022-03-04/1/1/2");
        assertThat(Reading.of(table + "\n04/04/2022;1;2\n05/04/2022;1;2").periods())
                .startsWith("2022-04-03/1/1/2");
        assertThat(Reading.of(table + "\n03/05/2022;1;2\n03/06/2022;1;2").periods())
                .startsWith("2022-03-04/1/1/2");
        assertThat(Reading.of(HEADER + "21-03-04;1;2\n21-03-05;1;2\n21-03-06;1;2")
                        .periods())
                .startsWith("2021-03-04/1/1/2");
        assertThat(refusal(table + "\n13/04/2022;1;2\n04/14/2022;1;2")).contains("row 4", "--date-order");
    }

    @Test
    void tellsIsoWeeksFromMmwrWeeks() {
        String table = "year,week,positives,tests\n2020,53,1,2\n2021,1,3,4";
        assertThat(refusal(table)).contains("--weeks");
        assertThat(Reading.of(table, "weeks ISO").periods()).containsExactly("2021-01-03/7/1/2", "2021-01-10/7/3/4");
        assertThat(Reading.of(table, "weeks MMWR").periods()).containsExactly("2021-01-02/7/1/2", "2021-01-09/7/3/4");
        assertThat(Reading.of("year,week,positives,tests\n2014,53,1,2").periods())
                .containsExactly("2015-01-03/7/1/2");
        assertThat(Reading.of("epiweek,positives,tests\n202101,1,2").periods()).containsExactly("2021-01-09/7/1/2");
        assertThat(Reading.of("Kalenderwoche,positives,tests\n1/2021,1,2").periods())
                .containsExactly("2021-01-10/7/1/2");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            quoteCharacter = '~',
            value = {
                "1.259e+03|1259",
                "1,259E3|1259",
                "1.259|1259",
                "1,259|1259",
                "1 259|1259",
                "1'259|1259",
                "1.259,5|1259.5",
                "1,259.5|1259.5",
                "12,34,567|1234567",
                "0,125|0.125",
                "１２|12",
                "−4|-4",
                "NA|-",
                "X|-",
                "-|-",
                "<5|-",
                "< 10|-",
                "#N/A|-",
                "..|-",
                "n/a|-"
            })
    void readsACount(String text, String count) {
        assertThat(Reading.of(HEADER + "2021-01-04;" + text + ";2").periods())
                .containsExactly("2021-01-04/1/" + count + "/2");
    }

    @ParameterizedTest
    @ValueSource(strings = {"many", "about 12", "5%", "1e999", "Infinity", "1.2.3", "12 34", "0x10", "12d"})
    void namesTheCellOfTextWhereACountBelongs(String text) {
        assertThat(refusal(HEADER + "2021-01-04;" + text + ";2")).contains("row 2, column 'positives'", text);
    }

    @Test
    void letsOtherNumbersSettleAMark() {
        assertThat(Reading.of(HEADER + "2021-01-04;1.250;9\n2021-01-05;0.5;9").periods())
                .startsWith("2021-01-04/1/1.25/9");
        String mixed = HEADER + "2021-01-04;1.250;9\n2021-01-05;0.5;9\n2021-01-06;0,5;9";
        assertThat(refusal(mixed)).contains("--decimal");
        assertThat(Reading.of(mixed, "decimal ,").periods()).startsWith("2021-01-04/1/1250/9");
    }

    @Test
    void readsPositivityInEitherUnit() {
        for (String table :
                List.of("positivity\n@;200;0.005", "positivity\n@;200;0,5 %", "percent positive\n@;200;0.5")) {
            assertThat(Reading.of("date;tests;" + table.replace("@", "2021-01-04"))
                            .periods())
                    .containsExactly("2021-01-04/1/1/200");
        }
        assertThat(Reading.of("date;positives;positivity\n2021-01-04;10;5\n2021-01-05;0;0")
                        .periods())
                .containsExactly("2021-01-04/1/10/200", "2021-01-05/1/0/-");
        assertThat(refusal(Reading.daily("date,tests,positivity", 9, day -> "@,200," + (day == 3 ? 5 : 0.05))))
                .contains("row 5", "percent=positivity");
    }
}
