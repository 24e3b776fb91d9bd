package org.undercount.io.read;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigDecimal;
import java.math.MathContext;
import java.nio.charset.StandardCharsets;
import java.time.LocalDate;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.undercount.core.Finding;
import org.undercount.core.InputException;
import org.undercount.core.Progress;
import org.undercount.core.data.ReportedSeries;
import org.undercount.core.report.Notes;
import org.undercount.io.Source;
import org.undercount.io.table.ReadSettings;
import org.undercount.io.table.Weeks;

/** Reads a table from a string, with options as on the command line. */
record Reading(List<ReportedSeries> series, Notes notes) {
    static final LocalDate START = LocalDate.of(2021, 1, 4);

    /** Options are written as "where age=all" or "cumulative". */
    static Reading of(String text, String... options) {
        return of(text.getBytes(StandardCharsets.UTF_8), options);
    }

    static Reading of(byte[] bytes, String... options) {
        return of(Source.of("tests.csv", bytes), options);
    }

    static Reading of(Source source, String... options) {
        Notes notes = new Notes();
        Optional<Boolean> cumulative = Stream.of(options)
                .filter(Set.of("cumulative", "new-counts")::contains)
                .findFirst()
                .map("cumulative"::equals);
        var request = new TestingFile.Request(
                cumulative,
                values(options, "period").findFirst(),
                values(options, "region").toList(),
                new Populations.Own(),
                false);
        return new Reading(TestingFile.read(source, settings(options), request, notes), notes);
    }

    static ReadSettings settings(String... options) {
        return new ReadSettings(
                pairs(options, "column"),
                pairs(options, "where"),
                values(options, "sheet").toList(),
                values(options, "date-order").findFirst().map(ReadSettings.DateOrder::valueOf),
                values(options, "weeks").findFirst().map(Weeks::valueOf),
                values(options, "decimal").findFirst().map(text -> text.charAt(0)),
                values(options, "encoding").findFirst().map(java.nio.charset.Charset::forName),
                name -> false,
                true,
                Progress.NONE);
    }

    /** The message with which the table is refused. */
    static String refusal(String text, String... options) {
        return refusal(text.getBytes(StandardCharsets.UTF_8), options);
    }

    static String refusal(byte[] bytes, String... options) {
        return org.junit.jupiter.api.Assertions.assertThrows(InputException.class, () -> of(bytes, options))
                .getMessage();
    }

    /** A header, then the rows of each day from {@link #START}, in which @ stands for the date. */
    static String daily(String header, int days, IntFunction<String> rows) {
        return header + "\n"
                + IntStream.range(0, days)
                        .mapToObj(day ->
                                rows.apply(day).replace("@", START.plusDays(day).toString()) + "\n")
                        .collect(Collectors.joining());
    }

    /** Each period of the only region as "last day/days/positives/tests". */
    List<String> periods() {
        assertThat(series).hasSize(1);
        return periods(series.get(0));
    }

    static List<String> periods(ReportedSeries one) {
        return IntStream.range(0, one.size())
                .mapToObj(i -> LocalDate.ofEpochDay(one.lastDay()[i]) + "/" + one.days()[i] + "/"
                        + number(one.positives()[i]) + "/" + number(one.tests()[i]))
                .toList();
    }

    List<String> ids() {
        return series.stream().map(one -> one.region().id()).toList();
    }

    List<Finding.Kind> kinds() {
        return notes.findings().stream().map(Finding::kind).toList();
    }

    String description() {
        return String.join(" ", notes.reading());
    }

    private static String number(double value) {
        return Double.isNaN(value)
                ? "-"
                : BigDecimal.valueOf(value)
                        .round(new MathContext(9))
                        .stripTrailingZeros()
                        .toPlainString();
    }

    private static Stream<String> values(String[] options, String name) {
        return Stream.of(options)
                .filter(option -> option.startsWith(name + " "))
                .map(option -> option.substring(name.length() + 1));
    }

    private static List<ReadSettings.Pair> pairs(String[] options, String name) {
        return values(options, name)
                .map(text -> text.split("=", 2))
                .map(sides -> new ReadSettings.Pair(sides[0], sides[1]))
                .toList();
    }
}
