package org.undercount.io.cases;

import java.time.LocalDate;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import org.undercount.core.Finding;
import org.undercount.core.Words;
import org.undercount.core.data.Region;
import org.undercount.core.data.ReportedSeries;
import org.undercount.io.places.Counties;

/** The reported cases of many places over time. */
public final class CaseFile {
    private final List<Region> regions;
    private final Map<String, History> histories;
    private final Map<String, History> unplaced;
    private final int[] days;
    private final boolean totals;
    private final boolean counties;

    CaseFile(
            List<Region> regions,
            Map<String, History> histories,
            Map<String, History> unplaced,
            int[] days,
            boolean totals,
            boolean counties) {
        this.regions = regions;
        this.histories = histories;
        this.unplaced = unplaced;
        this.days = days;
        this.totals = totals;
        this.counties = counties;
    }

    /** The positives of a testing file. */
    public static CaseFile ofPositives(List<ReportedSeries> series) {
        Map<String, Region> regions = new TreeMap<>();
        Map<String, History> histories = new TreeMap<>();
        boolean counties = series.stream()
                .allMatch(one -> Counties.find(one.region().id())
                        .filter(county -> county.name().equals(one.region().name()))
                        .isPresent());
        for (ReportedSeries one : series) {
            regions.put(one.region().id(), one.region());
            histories.put(one.region().id(), new History(one.lastDay(), one.positives()));
        }
        int[] days = series.stream()
                .flatMapToInt(one -> Arrays.stream(one.lastDay()))
                .distinct()
                .sorted()
                .toArray();
        return new CaseFile(List.copyOf(regions.values()), histories, Map.of(), days, false, counties);
    }

    /**
     * Every place's running total on one date.
     *
     * @param totals by region id; NaN where the file says that the count is not known
     * @param unplaced the cases that belong to no place
     */
    public record Snapshot(Map<String, Double> totals, double unplaced, List<Finding> findings) {}

    /** Sorted by id. For US counties these are all of them, with or without a row. */
    public List<Region> regions() {
        return regions;
    }

    public boolean hasRows(Region region) {
        return histories.containsKey(region.id());
    }

    public boolean holdsCounties() {
        return counties;
    }

    /** The dates that have rows, in order. None for a table without dates. */
    public List<LocalDate> dates() {
        return Arrays.stream(days).mapToObj(LocalDate::ofEpochDay).toList();
    }

    /** {@code date} is empty for a table without dates. */
    public Snapshot on(Optional<LocalDate> date, boolean repair) {
        Totals reader = new Totals(date, repair);
        Map<String, Double> counts = new TreeMap<>();
        for (Region region : regions) {
            counts.put(region.id(), total(reader, region.id(), histories.getOrDefault(region.id(), History.EMPTY)));
        }
        Map<String, Double> elsewhere = new TreeMap<>();
        unplaced.forEach((name, history) -> elsewhere.put(name, total(new Totals(date, false), name, history)));
        if (counties) {
            double city = total(reader, NewYorkCity.NAME, unplaced.getOrDefault(NewYorkCity.NAME, History.EMPTY));
            if (repair) {
                elsewhere.remove(NewYorkCity.NAME);
            }
            NewYorkCity.place(city, histories, counts, reader);
        }
        double lost = 0;
        for (Map.Entry<String, Double> entry : elsewhere.entrySet()) {
            if (entry.getValue() > 0) {
                lost += entry.getValue();
                reader.find(
                        entry.getKey(),
                        Finding.Kind.UNPLACED,
                        "No " + (counties ? "county" : "region") + " is known for its "
                                + Words.count(Math.round(entry.getValue()), "case") + ".",
                        "left out");
            }
        }
        return new Snapshot(counts, lost, reader.findings());
    }

    private double total(Totals reader, String id, History history) {
        return totals ? reader.fromTotals(id, history) : reader.fromNewCounts(id, history);
    }
}
