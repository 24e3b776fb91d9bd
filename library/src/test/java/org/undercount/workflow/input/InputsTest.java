package org.undercount.workflow.input;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.charset.StandardCharsets;
import java.time.LocalDate;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.undercount.core.Finding;
import org.undercount.core.InputException;
import org.undercount.core.Interval;
import org.undercount.core.Progress;
import org.undercount.core.data.Region;
import org.undercount.core.data.ReportedSeries;
import org.undercount.core.data.Series;
import org.undercount.core.data.Survey;
import org.undercount.core.method.Measure;
import org.undercount.core.method.Study;
import org.undercount.core.option.Options;
import org.undercount.io.Source;
import org.undercount.io.output.MemoryDestination;
import org.undercount.io.read.EstimatesFile;
import org.undercount.workflow.Run;

class InputsTest {
    private static final String DATA =
            "state,date,positives,tests\nNY,2021-01-04,5,100\nNY,2021-01-05,5,100\nTexas,2021-01-04,5,100\nTexas,2021-01-05,5,100\n";
    private static final String SURVEYS = "region,start,end,kind,estimate,lower,upper\n";

    private final Map<String, String> files = new HashMap<>(Map.of("data", DATA));

    @Test
    void aPopulationFileReplacesTheBuiltInOneAndLeavesOthersOut() {
        files.put("people", "Population by state\n\nFIPS;Einwohner\n36;1.234.567\n");
        Run run = run("population", "people");
        assertThat(Inputs.study(run).series())
                .extracting(Series::region)
                .containsExactly(new Region("NY", "New York", 1_234_567));
        assertThat(run.notes().findings())
                .extracting(Finding::region, Finding::kind)
                .containsExactly(org.assertj.core.groups.Tuple.tuple("TX", Finding.Kind.NO_POPULATION));
        files.put("people", "region,population\nNY,5\nnew york,6\n");
        assertRefused("row 3, column 'population'", "population", "people");
    }

    @Test
    void aNumberIsThePopulationOfOneRegion() {
        assertThat(Inputs.study(run("population", "2,500,000", "region", "texas"))
                        .series()
                        .get(0)
                        .region()
                        .population())
                .isEqualTo(2_500_000);
        assertRefused("--region", "population", "2500000");
        assertRefused("--population cannot be", "population", "5.8");
        assertRefused("--population cannot be", "population", "-3");
    }

    @Test
    void namesTheCureForBadOptions() {
        assertRefused("'NY' and 'TX'", "region", "Ohio");
        assertRefused("2021-01-04 to 2021-01-05", "from", "2022-01-01");
        assertRefused("--from is after --to", "from", "2021-01-05", "to", "2021-01-04");
        assertRefused("no role 'swabs'", "column", "swabs=tests");
        assertRefused("no such column", "where", "age=5");
        files.put("data", DATA.replace("Texas", "Utopia"));
        assertRefused("No population is known for NY and Utopia", "seed", "1");
    }

    @Test
    void readsSurveysInPercentAsTheSameProportions() {
        List<Survey> expected = List.of(new Survey(
                "NY",
                LocalDate.of(2021, 1, 13),
                LocalDate.of(2021, 1, 20),
                Survey.Kind.ANTIBODY,
                new Survey.Bounds(0.007, 0.001, 0.047),
                "",
                ""));
        for (String table : List.of(
                SURVEYS + "NY,2021-01-13,2021-01-20,antibody,0.007,0.001,0.047",
                SURVEYS + "new york,13/1/21,20/1/21,Serology,0.7%,0.1%,4.7%",
                "State;From;To;Seroprevalence (%);Lower CI;Upper CI\n36;13.01.2021;20.01.2021;0,7;0,1;4,7\nNote: weighted")) {
            files.put("surveys", table);
            assertThat(Inputs.study(run("surveys", "surveys")).surveys()).isEqualTo(expected);
        }
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "2021-01-05,2021-01-04,pcr,0.2,0.1,0.3|end",
                "2021-01-04,later,pcr,0.2,0.1,0.3|end",
                "2021-01-04,2021-01-05,saliva,0.2,0.1,0.3|kind",
                "2021-01-04,2021-01-05,pcr,0.4,0.1,0.3|estimate",
                "2021-01-04,2021-01-05,pcr,0.2,0.1,1.3|upper",
                "2021-01-04,2021-01-05,pcr,0.2,-0.1,0.3|lower"
            })
    void namesTheCellOfAFaultySurvey(String row, String column) {
        files.put("surveys", SURVEYS + "NY," + row);
        assertRefused("surveys, row 2, column '" + column + "'", "surveys", "surveys");
    }

    @Test
    void choosingARegionDropsTheOthersSurveysQuietly() {
        files.put(
                "surveys",
                "region,start,end,kind,positives,samples,study\nNY,2021-01-04,2021-01-05,pcr,3,90,a\nNY,2021-01-04,2021-01-05,pcr,4,90,b\nTX,2021-01-04,2021-01-05,pcr,,90,a\n");
        Run run = run("surveys", "surveys", "region", "NY", "where", "study=a");
        assertThat(Inputs.study(run).surveys()).extracting(Survey::result).containsExactly(new Survey.Counts(3, 90));
        assertThat(run.notes().findings()).isEmpty();
        assertThat(run.notes().cautions()).isEmpty();
    }

    @Test
    void aFileWithoutRegionsTakesTheSurveysOfOne() {
        files.put("data", "date,positives,tests\n2021-01-04,5,100\n");
        files.put("surveys", SURVEYS + "Denmark,2021-01-04,2021-01-05,pcr,0.2,0.1,0.3");
        Study study = Inputs.study(run("surveys", "surveys", "population", "5800000"));
        assertThat(study.find(study.surveys().get(0).region())).isPresent();
    }

    @Test
    void readsACovariateAndAnotherModelByRegion() {
        files.put("c:x", "name,density\nTexas,1.114\nOhio,3\n");
        files.put("model", "region,date,measure,median\nNew York,2021-01-04,prevalence,2e-3\n");
        Run run = run("covariate", "c:x:Density");
        List<Region> regions =
                Inputs.reported(run).stream().map(ReportedSeries::region).toList();
        assertThat(Inputs.covariate(run, regions)).contains(new Inputs.Covariate("density", Map.of("TX", 1.114)));
        assertThat(Inputs.estimates(run, "model", regions))
                .containsExactly(new EstimatesFile.Estimate(
                        "NY",
                        LocalDate.of(2021, 1, 4),
                        "",
                        Measure.PREVALENCE,
                        new Interval(0.002, Double.NaN, Double.NaN)));
    }

    @Test
    void listsColumnsOfAFileThatWouldBeRefused() {
        files.put("data", DATA.replace("tests", "Abstriche"));
        FileColumns columns = FileColumns.of(source("data"), Options.NONE.with("column", "date=absent"));
        assertThat(columns.names()).containsExactly("state", "date", "positives", "Abstriche");
        assertThat(columns.chosen()).isEqualTo(Map.of("region", "state", "date", "date", "positives", "positives"));
    }

    private void assertRefused(String message, String... options) {
        assertThatThrownBy(() -> Inputs.study(run(options)))
                .isInstanceOf(InputException.class)
                .hasMessageContaining(message);
    }

    private Run run(String... namesAndValues) {
        Options options = Options.NONE.with("data", "data");
        for (int i = 0; i < namesAndValues.length; i += 2) {
            options = options.with(namesAndValues[i], namesAndValues[i + 1]);
        }
        return new Run(options, this::source, new MemoryDestination(), Progress.NONE);
    }

    private Source source(String name) {
        return Source.of(name, files.get(name).getBytes(StandardCharsets.UTF_8));
    }
}
