package org.undercount.io.cases;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.undercount.core.Finding;
import org.undercount.core.InputException;
import org.undercount.core.Words;
import org.undercount.core.data.Region;
import org.undercount.core.report.Notes;
import org.undercount.io.Source;
import org.undercount.io.table.ReadSettings;
import org.undercount.io.table.Text;

/** Reads a table of cases: The New York Times' long layout, Johns Hopkins' wide one, or a plain one. */
public final class CaseReader {
    /** Running totals that fall in more of their changes than this look like new counts. Revisions cause a few percent. */
    private static final double FALLING = 0.3;
    /** New counts that rise this often and never fall look like running totals. */
    private static final int RISES = 10;

    private final CaseColumns columns;

    private CaseReader(CaseColumns columns) {
        this.columns = columns;
    }

    /** Empty for a table that has no column of cases, or that has tests too: that is a testing file. */
    public static Optional<CaseReader> open(Source source, ReadSettings settings) {
        return Optional.of(CaseColumns.of(source, settings))
                .filter(CaseColumns::holdsCases)
                .map(CaseReader::new);
    }

    /** {@code cumulative} is what the user said of the counts, if anything, and {@code populations} the regions of a population file. */
    public CaseFile read(Optional<Boolean> cumulative, Optional<List<Region>> populations, Notes notes) {
        CaseRows rows = CaseRows.scan(columns);
        Placing placing = new Placing(rows.byLabel().keySet(), columns.namesFipsCodes(), populations);
        Map<String, Region> regions = new TreeMap<>();
        Map<String, Cells> placed = new TreeMap<>();
        Map<String, Cells> unplaced = new TreeMap<>();
        Map<String, String> spellings = new HashMap<>();
        List<Finding> findings = new ArrayList<>();
        boolean alone = rows.byLabel().size() == 1;
        rows.byLabel().forEach((label, cells) -> {
            Optional<Region> place = placing.place(label);
            if (!alone && placing.isTotal(label)) {
                findings.add(new Finding(
                        label.id(), null, Finding.Kind.TOTAL_ROW, "The row is a sum of others.", "left out"));
            } else if (placing.counties() && label.isNewYorkCity() && place.isEmpty()) {
                unplaced.merge(NewYorkCity.NAME, cells, Cells::with);
            } else if (place.isEmpty() || (!alone && label.id().isEmpty())) {
                unplaced.merge(label.id().isEmpty() ? "(no name)" : label.fullName(), cells, Cells::with);
            } else {
                Region region = place.get();
                String id = spellings.computeIfAbsent(placing.normalised(region.id()), key -> region.id());
                double own = populations.isPresent()
                        ? Double.NaN
                        : rows.populations().getOrDefault(label, Double.NaN);
                regions.putIfAbsent(id, own > 0 ? new Region(id, region.name(), own) : region);
                placed.merge(id, cells, Cells::with);
            }
        });
        Map<String, History> histories = histories(placed, rows, findings);
        Map<String, History> elsewhere = histories(unplaced, rows, findings);
        boolean totals = cumulative.orElseGet(() -> holdsTotals(histories.values()));
        placing.implied().forEach(region -> regions.putIfAbsent(region.id(), region));
        int[] days = Arrays.stream(rows.dayOfDate()).distinct().sorted().toArray();
        notes.find(findings);
        notes.read("Read " + columns.table().name() + ": " + columns.describe() + "; "
                + (totals ? "running totals" : "new counts")
                + " of " + placing.noun() + " (" + Words.count((double) histories.size()) + " with rows)"
                + (columns.isDated()
                        ? ", " + LocalDate.ofEpochDay(days[0]) + " to " + LocalDate.ofEpochDay(days[days.length - 1])
                        : "")
                + rows.remarks().stream().map(remark -> "; " + remark).collect(Collectors.joining()) + ".");
        return new CaseFile(
                List.copyOf(regions.values()),
                histories,
                elsewhere,
                columns.isDated() ? days : new int[0],
                totals,
                placing.counties());
    }

    private Map<String, History> histories(Map<String, Cells> cells, CaseRows rows, List<Finding> findings) {
        Map<String, History> histories = new TreeMap<>();
        cells.forEach((id, one) -> histories.put(id, one.history(id, rows.dayOfDate(), columns, findings)));
        return histories;
    }

    /** The column's name decides, unless the counts contradict it. */
    private boolean holdsTotals(Collection<History> histories) {
        long falls = histories.stream().mapToLong(history -> history.steps(-1)).sum();
        long rises = histories.stream().mapToLong(history -> history.steps(1)).sum();
        boolean totals = !columns.namesNewCounts();
        if (totals ? falls >= 3 && falls > FALLING * (falls + rises) : falls == 0 && rises >= RISES) {
            throw new InputException(columns.table().name()
                    + (totals
                            ? ": the cases should be running totals, but they fall in " + Words.count((double) falls)
                                    + " of " + Words.count(falls + rises, "change")
                            : ": column " + Text.quote(columns.table().names().get(columns.cases()))
                                    + " should hold new counts, but they never fall")
                    + ". Say which they are with --cumulative or --new-counts.");
        }
        return totals;
    }
}
