package org.undercount.io.read;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.undercount.io.table.InputTable;
import org.undercount.io.table.Weeks;

/**
 * A publisher's layout that the usual names would miss or mistake. A table has it if it has all the columns named here.
 *
 * @param publisher who is credited for the data
 * @param positives a column, or several joined by +
 * @param totals the columns that hold running totals
 * @param american whether the regions can be those of the United States
 * @param marks further columns that tell this layout from others
 */
record Agency(
        String publisher,
        String region,
        String positives,
        String tests,
        List<String> totals,
        Optional<Weeks> weeks,
        boolean american,
        List<String> marks) {
    static final List<Agency> KNOWN = List.of(
            of("The COVID Tracking Project at The Atlantic", "state", "positiveIncrease", "totalTestResultsIncrease"),
            of("The COVID Tracking Project at The Atlantic", "", "positiveIncrease", "totalTestResultsIncrease"),
            of("CDC FluView", "REGION", "TOTAL A+TOTAL B", "TOTAL SPECIMENS").in(Weeks.MMWR),
            // Many countries have a total of tests only now and then, and no daily figure.
            of("Our World in Data", "location", "new_cases", "total_tests")
                    .withTotals("total_tests")
                    .abroad()
                    .given("iso_code"),
            // Here totale_positivi counts the people who are positive now.
            of("Dipartimento della Protezione Civile", "denominazione_regione", "nuovi_positivi", "tamponi")
                    .withTotals("tamponi")
                    .abroad(),
            of("Santé publique France", "reg", "P", "T").abroad(),
            of("Santé publique France", "dep", "P", "T").abroad(),
            of("Santé publique France", "fra", "P", "T").abroad());

    private static Agency of(String publisher, String region, String positives, String tests) {
        return new Agency(publisher, region, positives, tests, List.of(), Optional.empty(), true, List.of());
    }

    static Optional<Agency> of(InputTable table) {
        return KNOWN.stream()
                .filter(agency -> agency.columns().allMatch(name -> table.find(name) != InputTable.NONE))
                .findFirst();
    }

    Stream<String> columns() {
        return Stream.of(List.of(region, tests), List.of(positives.split("\\+", -1)), marks)
                .flatMap(List::stream)
                .filter(name -> !name.isEmpty());
    }

    private Agency in(Weeks system) {
        return new Agency(publisher, region, positives, tests, totals, Optional.of(system), american, marks);
    }

    private Agency withTotals(String... columns) {
        return new Agency(publisher, region, positives, tests, List.of(columns), weeks, american, marks);
    }

    private Agency abroad() {
        return new Agency(publisher, region, positives, tests, totals, weeks, false, marks);
    }

    private Agency given(String... columns) {
        return new Agency(publisher, region, positives, tests, totals, weeks, american, List.of(columns));
    }
}
