package org.undercount.io.read;

import static org.assertj.core.api.Assertions.assertThat;

import de.siegmar.fastcsv.reader.CsvReader;
import java.io.IOException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.undercount.core.testing.RealData;
import org.undercount.io.Source;

class AgenciesTest {
    @Test
    void eachDownloadGivesThePublishersFigure() throws IOException {
        try (var cells = CsvReader.builder().ofNamedCsvRecord(RealData.expected("agencies.csv"))) {
            assertThat(cells.stream().toList()).hasSizeGreaterThan(7).allSatisfy(cell -> {
                Reading reading = read(
                        cell.getField("file"),
                        cell.getField("options").replace("--", ""),
                        cell.getField("region").isEmpty() ? "" : "region " + cell.getField("region"));
                assertThat(reading.periods())
                        .contains(String.join(
                                "/",
                                cell.getField("date"),
                                cell.getField("days"),
                                cell.getField("positives"),
                                cell.getField("tests")));
            });
        }
    }

    @ParameterizedTest
    @CsvSource({
        "us/ctp-2021-03-07.csv,56",
        "us/ctp-2020-04-08.csv,56",
        "us/ctp-2020-07-08.csv,56",
        "us/hhs-pcr-2020-2022.csv,51",
        "england/tests.csv,7",
        "world/tests.csv,13"
    })
    void everyRegionHasAPopulationAndDailyRows(String file, int regions) {
        Reading reading = read(file);
        assertThat(reading.series())
                .hasSize(regions)
                .allMatch(series ->
                        series.region().population() > 40_000 && series.daily().reportingDays() == 1);
        assertThat(reading.kinds()).isEmpty();
    }

    private static Reading read(String file, String... options) {
        return Reading.of(Source.of(file, RealData.file(file)), options);
    }
}
