package org.undercount.io.read;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.undercount.core.InputException;
import org.undercount.core.Interval;
import org.undercount.core.Words;
import org.undercount.core.data.Region;
import org.undercount.core.method.Measure;
import org.undercount.core.report.Notes;
import org.undercount.core.report.Unit;
import org.undercount.io.Source;
import org.undercount.io.table.Dates;
import org.undercount.io.table.InputTable;
import org.undercount.io.table.Labels;
import org.undercount.io.table.Limits;
import org.undercount.io.table.ReadSettings;
import org.undercount.io.table.Row;
import org.undercount.io.table.Text;

/** Reads another model's results, laid out as {@code estimates.csv}. */
public final class EstimatesFile {
    private static final String[] MEDIAN = UsualNames.list("median estimate mean value");
    private static final String[] OTHERS = UsualNames.list("measure lower upper method");

    /**
     * One row.
     *
     * @param region spelt as in the testing file, if it is there
     * @param method empty when the file has no such column
     * @param value its bounds are NaN where the file has none
     */
    public record Estimate(String region, LocalDate date, String method, Measure measure, Interval value) {}

    private record Entry(String region, int date, String method, Measure measure, Interval value, long row) {}

    private EstimatesFile() {}

    /** The rows that have a value, by region, date, method and measure. With {@code onlyKnown}, other regions' are passed over. */
    public static List<Estimate> read(
            Source source, ReadSettings settings, RegionIndex index, boolean onlyKnown, Notes notes) {
        InputTable table = InputTable.open(
                source, settings, name -> UsualNames.isAmong(name, UsualNames.REGION, UsualNames.DATE, MEDIAN, OTHERS));
        int region = index.size() > 1
                ? table.require("region", UsualNames.REGION)
                : table.column("region", UsualNames.REGION);
        int date = table.require("date", UsualNames.DATE);
        int measure = table.require("measure", "measure");
        int median = table.require("estimate", MEDIAN);
        int lower = table.column("lower", "lower");
        int upper = table.column("upper", "upper");
        int method = table.find("method", "model");
        Dates dates = new Dates(table);
        Labels texts = new Labels();
        Map<String, Measure> measures = new HashMap<>();
        List<Entry> entries = new ArrayList<>();
        table.scan(row -> {
            if (dates.id(row, date) == Dates.NONE && SideFiles.isNote(row, median)) {
                return;
            }
            int day = dates.require(row, date);
            Measure what = measures.computeIfAbsent(
                    row.text(measure),
                    text -> Measure.withKey(String.join("_", Text.words(text)))
                            .orElseThrow(() -> table.error(
                                    row,
                                    measure,
                                    Text.quote(text) + " is not a measure. Write one of "
                                            + Stream.of(Measure.values())
                                                    .map(Measure::key)
                                                    .collect(Collectors.joining(", "))
                                            + ".")));
            Interval value = new Interval(
                    value(table, row, median, what), value(table, row, lower, what), value(table, row, upper, what));
            if (value.isPresent()) {
                entries.add(new Entry(
                        texts.text(texts.id(row, region)),
                        day,
                        texts.text(texts.id(row, method)),
                        what,
                        value,
                        row.number()));
            }
            if (entries.size() > Limits.COUNTS / 4) {
                throw table.error(
                        row,
                        InputTable.NONE,
                        "there are more than " + Words.count(Limits.COUNTS / 4, "estimate")
                                + ". Choose one measure with --where.");
            }
        });
        if (entries.isEmpty()) {
            throw new InputException(
                    table.name() + " holds no estimate. Give a row for each region, date and measure.");
        }
        Dates.Resolved days = dates.resolve();
        Map<String, String> ids =
                index.match(entries.stream().map(Entry::region).toList());
        Map<Estimate, Interval> estimates = new TreeMap<>(Comparator.comparing(Estimate::region)
                .thenComparing(Estimate::date)
                .thenComparing(Estimate::method)
                .thenComparing(Estimate::measure));
        for (Entry entry : entries) {
            String id = entry.region.equals(Region.ALL) ? Region.ALL : ids.getOrDefault(entry.region, entry.region);
            Interval before = !onlyKnown || index.has(id)
                    ? estimates.putIfAbsent(
                            new Estimate(id, days.date(entry.date), entry.method, entry.measure, entry.value),
                            entry.value)
                    : null;
            if (before != null && !before.equals(entry.value)) {
                throw table.error(
                        entry.row,
                        median,
                        "an earlier row has another value for this region, date and measure. Keep one, or choose with --where COLUMN=VALUE.");
            }
        }
        notes.read(SideFiles.describe(
                table,
                Words.count(estimates.size(), "estimate") + " from "
                        + Text.quote(table.names().get(median)),
                days.remark()));
        return List.copyOf(estimates.keySet());
    }

    private static double value(InputTable table, Row row, int column, Measure measure) {
        double value = table.numbers().value(row, column) / (row.text(column).endsWith("%") ? 100 : 1);
        if (value < 0 || (value > 1 && measure.unit() == Unit.SHARE)) {
            throw table.error(
                    row,
                    column,
                    Text.quote(row.text(column)) + " cannot be a value of " + measure.key()
                            + ". Give shares as proportions from 0 to 1, or with a percent sign.");
        }
        return value;
    }
}
