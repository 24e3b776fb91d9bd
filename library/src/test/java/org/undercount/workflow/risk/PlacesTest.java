package org.undercount.workflow.risk;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.undercount.core.testing.RealData;
import org.undercount.workflow.TestRun;

class PlacesTest {
    private static final String TIMES = """
            date,county,state,fips,cases,deaths
            2020-03-01,Autauga,Alabama,01001,3,0
            2020-03-01,New York City,New York,,40,0
            2020-03-02,New York City,New York,,100,0
            2020-03-02,Unknown,Ohio,,7,0
            2020-03-02,Unknown,Utah,,2,0
            2020-03-02,Baldwin,Alabama,1003.0,<5,0
            """;
    private static final String HOPKINS = """
            UID,FIPS,Admin2,Province_State,Country_Region,Combined_Key,3/12/20,3/13/20,3/14/20
            1,36005.0,Bronx,New York,US,"Bronx, New York, US",0,0,0
            2,36047.0,Kings,New York,US,"Kings, New York, US",0,0,0
            3,36061.0,New York,New York,US,"New York City, New York, US",9,40,100
            4,36081.0,Queens,New York,US,"Queens, New York, US",0,0,0
            5,36085.0,Richmond,New York,US,"Richmond, New York, US",0,0,0
            6,90036.0,Unassigned,New York,US,"Unassigned, New York, US",0,0,6
            """;
    private static final Map<String, String> BOROUGHS =
            Map.of("36005", "17", "36047", "31", "36061", "19", "36081", "27", "36085", "6");

    @TempDir
    Path folder;

    private Path file(String name, String text) throws IOException {
        return Files.writeString(folder.resolve(name), text);
    }

    private TestRun risk(String table, Object... options) throws IOException {
        return risk(file("cases.csv", table), options);
    }

    private static TestRun risk(Path table, Object... options) {
        return TestRun.of(
                "risk",
                Stream.concat(Stream.of("runs", 10_000, "data", table), Stream.of(options))
                        .toArray());
    }

    private static Map<String, String> column(TestRun run, String name) {
        return run.rows("regions.csv").stream()
                .collect(Collectors.toMap(row -> row.get("region"), row -> row.get(name)));
    }

    private static List<String> found(TestRun run, String kind) {
        return run.rows("findings.csv", "kind", kind).stream()
                .map(row -> row.get("region"))
                .toList();
    }

    @Test
    void mendsCountyCodesAndListsEveryCounty() {
        TestRun run = risk(TestRun.input("county-codes.csv"));
        assertThat(column(run, "reported"))
                .hasSize(3142)
                .containsAllEntriesOf(Map.of("01001", "1", "01003", "2", "06037", "94", "48201", "0"));
        assertThat(run.rows("regions.csv", "region", "35013").get(0))
                .containsEntry("name", "Doña Ana County, NM")
                .containsEntry("population", "218195");
        assertThat(column(run, "risk").get("01003"))
                .isEqualTo(run.rows("curve.csv", "reported", "2").get(0).get("risk"));
        assertThat(run.notes().cautions()).anyMatch(text -> text.contains("only 2 of 51 states"));
    }

    @Test
    void repairsTheTimesLayout() throws IOException {
        TestRun run = risk(TIMES);
        assertThat(column(run, "reported"))
                .containsAllEntriesOf(BOROUGHS)
                .containsEntry("01001", "3")
                .containsEntry("01003", "");
        assertThat(column(run, "risk")).containsEntry("01003", "");
        assertThat(found(run, "unplaced")).containsExactly("New York City", "Unknown, Ohio", "Unknown, Utah");
        assertThat(found(run, "missing")).containsExactly("01001", "01003");
    }

    @Test
    void withoutRepairTakesTheRowsAsTheyStand() throws IOException {
        TestRun times = risk(TIMES, "repair", "none");
        assertThat(column(times, "reported")).containsEntry("36047", "0").containsEntry("01001", "0");
        assertThat(times.notes().cautions()).anyMatch(text -> text.contains("109 cases of no known county"));
        assertThat(column(risk(HOPKINS, "repair", "none"), "reported"))
                .containsEntry("36061", "100")
                .containsEntry("36047", "0");
    }

    @Test
    void sharesManhattansCasesOnlyWhereTheyAreTheCitys() throws IOException {
        TestRun run = risk(HOPKINS);
        assertThat(column(run, "reported")).containsAllEntriesOf(BOROUGHS);
        assertThat(found(run, "unplaced")).contains("Unassigned, New York");
        assertThat(column(risk(HOPKINS.replace("Kings, New York, US\",0,0,0", "Kings\",0,0,8")), "reported"))
                .containsEntry("36061", "100");
        assertThat(column(risk("fips,cases\n36061,12\n"), "reported")).containsEntry("36061", "12");
    }

    @Test
    void choosesCountiesByStateNameOrCode() throws IOException {
        assertThat(column(risk(TIMES, "region", "Delaware,Kings County, NY,1001"), "reported"))
                .isEqualTo(Map.of("10001", "0", "10003", "0", "10005", "0", "36047", "31", "01001", "3"));
    }

    @Test
    void findsCountiesByNameWithoutCodes() throws IOException {
        assertThat(column(
                        risk(
                                "county,state,cases\nBaltimore,Maryland,4\nBaltimore city,MD,5\nWashington,Utah,6\nWashington,Ohio,7\n"),
                        "reported"))
                .containsAllEntriesOf(Map.of("24005", "4", "24510", "5", "49053", "6", "39167", "7"));
    }

    @ParameterizedTest
    @ValueSource(strings = {"1001", "1001.0", "1,001", "1 001,0", "1.001E+03", "１００１"})
    void aCodeThatASpreadsheetTookForANumberIsTheSameCounty(String code) throws IOException {
        assertThat(column(risk("fips,cases\n\"" + code + "\",4\n", "region", "AL"), "reported"))
                .containsEntry("01001", "4");
    }

    @Test
    void aLostCodeIsFoundByName() throws IOException {
        assertThat(column(risk(TIMES.replace("01001", "#N/A")), "reported")).containsEntry("01001", "3");
    }

    @Test
    void takesRegionsOfAnyKind() throws IOException {
        String table =
                "region,date,cases\nNorth,2022-01-01,0\nSouth,2022-01-01,5000\nEast,2022-01-01,4\nTotal,2022-01-01,5004\n";
        TestRun run =
                risk(table, "population", file("people.csv", "region,population\nnorth,300\nSouth,100\nWest,5\n"));
        assertThat(column(run, "reported")).isEqualTo(Map.of("North", "0", "South", "5000"));
        List<Map<String, String>> curve = run.rows("curve.csv");
        assertThat(column(run, "risk"))
                .containsEntry("South", curve.get(curve.size() - 1).get("risk"));
        assertThat(run.rows("summary.csv", "threshold", "0.9").get(0))
                .containsEntry("share_of_regions", "0.5")
                .containsEntry("share_of_population", "0.25");
        assertThat(found(run, "no-population")).containsExactly("East");
        assertThat(found(run, "total-row")).containsExactly("Total");
        assertThat(column(risk(table), "population")).isEqualTo(Map.of("North", "", "South", "", "East", ""));
    }

    @Test
    void numbersAreStatesOnlyInAColumnOfFipsCodes() throws IOException {
        assertThat(column(risk("state,fips,cases\nAlabama,01,3\nAlaska,02,1\n"), "population"))
                .containsEntry("AK", "731545");
        assertThat(column(risk("region,cases,population\n1,3,70\n2,1,80\n"), "population"))
                .isEqualTo(Map.of("1", "70", "2", "80"));
    }

    @Test
    void sumsNewCountsAndTheTestingFilesPositives() throws IOException {
        String rows = "\nA,2022-01-01,2,50\nA,2022-01-02,0,40\nA,2022-01-03,3,60\nA,2022-01-04,1,45\n";
        assertThat(column(risk("region,date,positives,tests" + rows, "date", "2022-01-03"), "reported"))
                .containsEntry("A", "5");
        assertThat(column(risk("region,date,new_cases,beds" + rows), "reported"))
                .containsEntry("A", "6");
        assertThat(column(risk("region,date,cases,beds" + rows, "new-counts", true), "reported"))
                .containsEntry("A", "6");
    }

    @Test
    void aDateBetweenWeeklyRowsTakesTheRowsBefore() throws IOException {
        TestRun run =
                risk("region,date,cases\nA,2022-01-01,2\nA,2022-01-08,9\n", "date", "2022-01-05", "repair", "none");
        assertThat(column(run, "reported")).containsEntry("A", "2");
        assertThat(run.notes().cautions()).anyMatch(text -> text.contains("those of 1 January 2022"));
    }

    @Test
    void refusesWhatItCannotKnow() {
        assertThatThrownBy(() -> risk(TIMES, "date", "2021-01-01"))
                .hasMessageContaining("from 2020-03-01 to 2020-03-02");
        assertThatThrownBy(() -> risk(TIMES, "date", "2020-03-02", "validate-days", 1))
                .hasMessageContaining("from 2020-03-01 to 2020-03-01");
        assertThatThrownBy(() -> risk(TIMES + "2020-03-01,Autauga,Alabama,1001,4,0\n"))
                .hasMessageContainingAll("row 8", "row 2", "--where");
        assertThatThrownBy(() -> risk(TIMES + "2020-03-02,Barbour,Alabama,01005,1"))
                .hasMessageContaining("cut short");
        assertThatThrownBy(() -> risk(TIMES + "soon,Barbour,Alabama,01005,1,0\n"))
                .hasMessageContaining("'soon' is not a date");
        assertThatThrownBy(() -> risk("region,date,ill\nA,2022-01-01,3\n")).hasMessageContaining("--column cases=NAME");
        assertThatThrownBy(() -> risk("region,2022-01-01,2022-01-02,2022-01-03,2022-01-04\nA,5,2,4,1\nB,3,0,2,1\n"))
                .hasMessageContaining("--new-counts");
    }

    @Test
    void aCurveCutShortByTooFewRunsIsNotTrusted() {
        assertThat(TestRun.of("risk", "runs", 300, "data", TestRun.input("county-codes.csv"))
                        .notes()
                        .trusted())
                .isFalse();
    }

    @Test
    void reproducesThePapersCounties() {
        TestRun run = TestRun.of(
                "risk",
                "data",
                RealData.file("counties/nyt-2020-04-14.csv"),
                "date",
                "2020-03-16",
                "repair",
                "none",
                "validate-days",
                7,
                "runs",
                200_000);
        Map<String, String> half = run.rows("summary.csv", "threshold", "0.5").get(0);
        assertThat(Double.parseDouble(half.get("share_of_regions"))).isCloseTo(0.149, within(0.0005));
        assertThat(Double.parseDouble(half.get("share_of_population"))).isCloseTo(0.626, within(0.0005));
        assertThat(run.rows("growth.csv").stream()
                        .mapToDouble(row -> Double.parseDouble(row.get("odds_ratio")))
                        .toArray())
                .containsExactly(new double[] {7.936, 4.951, 3.181}, within(0.0005));
    }

    @Test
    void readsJohnsHopkinsAsPublished() {
        Map<String, String> reported = column(risk(RealData.file("counties/jhu-2020-04-17.csv")), "reported");
        assertThat(reported).hasSize(3142);
        assertThat(BOROUGHS.keySet().stream()
                        .mapToInt(code -> Integer.parseInt(reported.get(code)))
                        .sum())
                .isEqualTo(123_146);
        assertThat(Integer.parseInt(reported.get("36047"))).isBetween(37_800, 37_830);
    }
}
