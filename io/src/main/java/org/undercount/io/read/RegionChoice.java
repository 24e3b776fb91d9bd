package org.undercount.io.read;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.BiFunction;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;
import org.undercount.core.Finding;
import org.undercount.core.InputException;
import org.undercount.core.Words;
import org.undercount.core.data.Region;
import org.undercount.core.data.ReportedSeries;
import org.undercount.core.report.Notes;
import org.undercount.io.table.InputTable;
import org.undercount.io.table.Text;

/** Gives a file's regions their ids, names and populations, and chooses those that the run is about. */
final class RegionChoice {
    private final Layout layout;
    private final TestingFile.Request request;
    private final Notes notes;
    private final Gazetteer gazetteer;
    private final Map<String, Region> regions = new TreeMap<>();
    private final Map<String, RegionRows> rows = new TreeMap<>();
    private final Set<String> totals = new TreeSet<>();
    private final Map<String, Region> listed;
    private final Set<String> wanted = new TreeSet<>();

    RegionChoice(Layout layout, List<RegionRows> all, TestingFile.Request request, Notes notes) {
        this.layout = layout;
        this.request = request;
        this.notes = notes;
        if (layout.region == InputTable.NONE) {
            all.get(0).spelling =
                    request.regions().size() == 1 ? Text.clean(request.regions().get(0)) : RegionIndex.UNNAMED;
        }
        List<String> places = all.stream()
                .map(one -> one.spelling)
                .filter(spelling -> !TotalRegions.isNamed(spelling, all.size()) && !TotalRegions.isAmerica(spelling))
                .toList();
        gazetteer = layout.agency.map(Agency::american).orElse(true)
                ? Gazetteer.of(
                        places,
                        layout.region == InputTable.NONE
                                ? ""
                                : layout.table.names().get(layout.region),
                        givenPopulations(all))
                : Gazetteer.NONE;
        for (RegionRows one : all) {
            add(one, all.size());
        }
        listed = request.populations() instanceof Populations.Listed file
                ? file.table().match(new RegionIndex(List.copyOf(regions.values())))
                : Map.of();
        listed.forEach((id, entry) -> regions.computeIfPresent(
                id,
                (key, region) -> region.name().equals(id) && !entry.name().isEmpty()
                        ? new Region(id, entry.name(), region.population())
                        : region));
        RegionIndex index = new RegionIndex(List.copyOf(regions.values()));
        List<String> texts = request.regions();
        for (int i = 0; i < texts.size(); i++) {
            // The option is split at commas, and a name such as "Korea, South" has one.
            boolean joined = i + 1 < texts.size()
                    && index.find(texts.get(i)).isEmpty()
                    && index.find(texts.get(i) + ", " + texts.get(i + 1)).isPresent();
            String text = joined ? texts.get(i) + ", " + texts.get(++i) : texts.get(i);
            wanted.add(index.find(text)
                    .orElseThrow(() -> new InputException(layout.table.name() + " has no region " + Text.quote(text)
                            + ". Give --region some of " + Text.choices(regions.keySet()) + ".")));
        }
    }

    /** Every region, in the order of the ids, each handed over once so that its rows can be freed. */
    <T> List<T> map(BiFunction<Region, RegionRows, T> action) {
        return regions.values().stream()
                .map(region -> action.apply(region, Objects.requireNonNull(rows.remove(region.id()))))
                .toList();
    }

    List<RegionRows> rows() {
        return List.copyOf(rows.values());
    }

    boolean isWanted(String id) {
        return wanted.isEmpty() || wanted.contains(id);
    }

    /** The series to go on with, each with its population if one is known. */
    List<ReportedSeries> choose(List<ReportedSeries> all) {
        List<ReportedSeries> peopled = all.stream().map(this::withPopulation).toList();
        List<ReportedSeries> parts = peopled.stream()
                .filter(series -> !totals.contains(series.region().id()))
                .toList();
        TotalRegions.byArithmetic(parts).map(series -> series.region().id()).ifPresent(id -> {
            if (parts.size() > 3) {
                totals.add(id);
            } else if (wanted.isEmpty()) {
                notes.caution(
                        "The tests of " + id
                                + " are those of the other two regions together. If it is their total, it counts twice in ALL: choose the regions with --region.");
            }
        });
        List<ReportedSeries> chosen = new ArrayList<>(peopled.stream()
                .filter(series -> isWanted(series.region().id()))
                .toList());
        if (chosen.stream().anyMatch(series -> !totals.contains(series.region().id()))) {
            leaveOut(
                    chosen,
                    series -> totals.contains(series.region().id()),
                    Finding.Kind.TOTAL_ROW,
                    "This region is the sum of others.",
                    "left out, so that no one counts twice; --region can choose it alone");
        }
        if (request.populations() instanceof Populations.One && chosen.size() > 1) {
            throw new InputException("--population is one number, but " + layout.table.name() + " has "
                    + Words.count(chosen.size(), "region")
                    + ". Choose one with --region, or give a file with the columns region and population.");
        }
        if (request.populations() instanceof Populations.Listed file) {
            requireListed(chosen, file.table().fileName());
        }
        warnOfDoubtfulPlaces(chosen);
        return chosen;
    }

    /** What the regions were taken for, as the end of a phrase. */
    String remark(List<ReportedSeries> chosen) {
        boolean builtIn = request.populations() instanceof Populations.Own && layout.population == InputTable.NONE;
        String origin = layout.region == InputTable.NONE
                ? "no column of regions, so one region"
                : Words.count(chosen.size(), "region") + " from "
                        + Text.quote(layout.table.names().get(layout.region));
        return origin
                + (gazetteer == Gazetteer.NONE
                        ? ""
                        : ", taken as " + gazetteer.places + (builtIn ? " with built-in populations" : ""));
    }

    private void add(RegionRows one, int count) {
        Region place = gazetteer.region(one.spelling);
        Region region = place.name().equals(place.id()) && !one.name.isEmpty()
                ? new Region(place.id(), one.name, Double.NaN)
                : place;
        regions.put(region.id(), region);
        RegionRows same = rows.putIfAbsent(region.id(), one);
        if (same != null) {
            same.addAll(one);
        }
        if (TotalRegions.isNamed(one.spelling, count)
                || (gazetteer != Gazetteer.NONE && TotalRegions.isAmerica(one.spelling))) {
            totals.add(region.id());
        }
    }

    private ToDoubleFunction<String> givenPopulations(List<RegionRows> all) {
        if (request.populations() instanceof Populations.Listed file) {
            return file.table().bySpelling();
        }
        Map<String, Double> own = new HashMap<>();
        for (RegionRows one : all) {
            own.put(
                    one.spelling,
                    request.populations() instanceof Populations.One given && all.size() == 1
                            ? given.people()
                            : one.population.get(0));
        }
        return spelling -> own.getOrDefault(spelling, Double.NaN);
    }

    private ReportedSeries withPopulation(ReportedSeries series) {
        Region own = series.region();
        double people = Double.isNaN(own.population())
                ? regions.getOrDefault(own.id(), own).population()
                : own.population();
        if (request.populations() instanceof Populations.One given) {
            people = isWanted(own.id()) ? given.people() : Double.NaN;
        } else if (request.populations() instanceof Populations.Listed) {
            people = Optional.ofNullable(listed.get(own.id()))
                    .map(Region::population)
                    .orElse(Double.NaN);
        }
        return new ReportedSeries(
                new Region(own.id(), own.name(), people),
                series.lastDay(),
                series.days(),
                series.positives(),
                series.tests(),
                series.fromTotals());
    }

    private void requireListed(List<ReportedSeries> chosen, String file) {
        List<String> lacking = leaveOut(
                chosen,
                series -> Double.isNaN(series.region().population()),
                Finding.Kind.NO_POPULATION,
                file + " gives no population for this region.",
                "left out");
        if (chosen.isEmpty()) {
            throw new InputException(file + " has no population for " + Text.choices(lacking)
                    + ". Add a row for each region, spelt as in " + layout.table.name() + ".");
        }
        if (!lacking.isEmpty()) {
            notes.caution("Left out, since " + file + " gives no population: " + Words.list(lacking, 6) + ".");
        }
    }

    private List<String> leaveOut(
            List<ReportedSeries> chosen,
            Predicate<ReportedSeries> test,
            Finding.Kind kind,
            String detail,
            String action) {
        List<String> ids =
                chosen.stream().filter(test).map(series -> series.region().id()).toList();
        ids.forEach(id -> notes.find(new Finding(id, null, kind, detail, action)));
        chosen.removeIf(test);
        return ids;
    }

    private void warnOfDoubtfulPlaces(List<ReportedSeries> chosen) {
        boolean builtIn = gazetteer == Gazetteer.STATES
                && request.populations() instanceof Populations.Own
                && layout.population == InputTable.NONE;
        if (builtIn
                && isWanted("NY")
                && regions.containsKey("NY")
                && regions.keySet().stream().map(Text::key).anyMatch(Set.of("newyorkcity", "nyc")::contains)) {
            notes.caution(
                    "New York City has rows of its own, but NY's built-in population includes it. If NY's counts leave the city out, give both populations with --population FILE.");
        }
        for (ReportedSeries series : chosen) {
            if (Arrays.stream(series.positives())
                    .anyMatch(positives -> positives > series.region().population())) {
                notes.caution(series.region().name() + " has more positives in one period than its population of "
                        + Words.count(series.region().population()) + ". Give populations in people, not thousands.");
                return;
            }
        }
    }
}
