package org.undercount.workflow.estimate;

import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.undercount.core.Interval;
import org.undercount.core.method.Measure;
import org.undercount.core.report.Block;
import org.undercount.core.report.RegionMap;
import org.undercount.core.report.Table;
import org.undercount.core.report.Table.Column;
import org.undercount.core.report.Unit;

/** The newest values, as {@code latest.csv} and as the report's ranked table. */
final class LatestTable {
    private static final Set<Measure> BESIDE_THE_HEADLINE =
            EnumSet.of(Measure.SEROPREVALENCE, Measure.CUMULATIVE_INCIDENCE, Measure.INFECTIONS_PER_CASE);

    private LatestTable() {}

    static Table file(List<MethodResult> results) {
        List<Measure> measures = results.stream()
                .flatMap(result -> result.measures().stream())
                .distinct()
                .toList();
        List<String> header = new ArrayList<>(List.of(
                "region",
                "name",
                "population",
                "method",
                "date",
                "trend",
                "trend_lower",
                "trend_upper",
                "trend_measure"));
        for (Measure measure : measures) {
            Stream.of("", "_lower", "_upper", "_date").forEach(suffix -> header.add(measure.key() + suffix));
        }
        Table table = Table.withHeader(header.toArray(String[]::new));
        for (MethodResult result : results) {
            Measure headline = result.headline();
            for (Latest one : result.latest()) {
                List<Object> cells = new ArrayList<>(List.of(
                        one.region().id(),
                        one.region().name(),
                        one.region().population(),
                        result.method(),
                        one.dateCell(headline),
                        one.trend().median(),
                        one.trend().lower(),
                        one.trend().upper(),
                        result.trendMeasure().key()));
                for (Measure measure : measures) {
                    Interval value = one.value(measure);
                    cells.addAll(List.of(value.median(), value.lower(), value.upper(), one.dateCell(measure)));
                }
                table.add(cells.toArray());
            }
        }
        return table;
    }

    static Optional<RegionMap> trendMap(MethodResult result) {
        List<RegionMap.Value> values = result.current().stream()
                .filter(one -> one.trend().isPresent())
                .map(one -> new RegionMap.Value(one.region().id(), one.region().name(), one.trend()))
                .toList();
        String caption = "The change in \"" + result.trendMeasure().title()
                + "\" over the two weeks up to each region's newest estimate, by " + result.label() + ".";
        return values.size() < 2
                ? Optional.empty()
                : Optional.of(new RegionMap(
                        "Two-week trend", caption, Unit.CHANGE, List.of(new RegionMap.View("Two-week trend", values))));
    }

    static Block.Listing ranking(MethodResult result) {
        Measure headline = result.headline();
        List<Measure> others = result.measures().stream()
                .filter(measure -> measure != headline && BESIDE_THE_HEADLINE.contains(measure))
                .toList();
        List<Column> columns = new ArrayList<>(List.of(
                new Column("name", "Region", Unit.TEXT),
                new Column("date", "Date", Unit.DATE),
                new Column(headline.key(), headline.title(), headline.unit()),
                new Column("lower", result.scenarios() ? "Range of scenarios" : "Lower", headline.unit()),
                new Column("upper", result.scenarios() ? "Range of scenarios" : "Upper", headline.unit()),
                new Column("trend", "Two-week trend", Unit.CHANGE)));
        others.forEach(measure -> columns.add(new Column(measure.key(), measure.title(), measure.unit())));
        Table table = new Table(columns, new ArrayList<>());
        Stream.concat(
                        result.ranked().stream(),
                        result.regions().stream().filter(one -> !one.values().containsKey(headline)))
                .forEach(one -> {
                    Interval value = one.value(headline);
                    List<Object> cells = new ArrayList<>(List.of(
                            one.region().name(),
                            one.dateCell(headline),
                            value.median(),
                            value.lower(),
                            value.upper(),
                            one.trend().median()));
                    others.forEach(measure -> cells.add(one.value(measure).median()));
                    table.add(cells.toArray());
                });
        return new Block.Listing(
                "Regions, highest first, by " + result.label(),
                "The trend is that of \"" + result.trendMeasure().title() + "\".",
                table);
    }
}
