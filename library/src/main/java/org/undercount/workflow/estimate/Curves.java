package org.undercount.workflow.estimate;

import java.time.LocalDate;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.undercount.core.Finding;
import org.undercount.core.Interval;
import org.undercount.core.data.Region;
import org.undercount.core.data.Series;
import org.undercount.core.data.Survey;
import org.undercount.core.method.Measure;
import org.undercount.core.method.RegionEstimates;
import org.undercount.core.method.Study;
import org.undercount.core.report.Explorer;
import org.undercount.core.report.Explorer.Curve;
import org.undercount.core.report.Explorer.Marker;
import org.undercount.core.report.Explorer.Panel;
import org.undercount.core.report.Explorer.Place;
import org.undercount.core.report.Explorer.Role;

/** Gathers the report's curves while regions stream past, thinned so that the page stays small enough to open. */
final class Curves {
    private static final long MOST_NUMBERS = 800_000;
    private static final int MOST_MARKERS = 10_000;
    private static final Set<Measure> MAPPED =
            EnumSet.of(Measure.PREVALENCE, Measure.UNDIAGNOSED, Measure.SEROPREVALENCE, Measure.CUMULATIVE_INCIDENCE);

    private final Study study;
    private final List<Measure> measures;
    private final boolean severalMethods;
    private final boolean mappedOnly;
    private final int step;
    private final Map<String, List<Curve>> curves = new HashMap<>();

    /** {@code measures} has an entry for each method that gives the measure. */
    Curves(Study study, List<Measure> measures, boolean severalMethods) {
        this.study = study;
        this.measures = measures.stream().distinct().toList();
        this.severalMethods = severalMethods;
        long days = (ChronoUnit.DAYS.between(study.firstDate(), study.lastDate()) + 1)
                * study.series().size();
        mappedOnly = step(days * (3L * measures.size() + 4)) > 14;
        step = step(days
                * (3
                                * measures.stream()
                                        .filter(measure -> !mappedOnly || isMapped(measure))
                                        .count()
                        + 4));
    }

    private static int step(long numbers) {
        int days = (int) (1 + numbers / MOST_NUMBERS);
        return days <= 3 ? days : (days + 6) / 7 * 7;
    }

    private boolean isMapped(Measure measure) {
        return MAPPED.contains(measure) || measure == measures.get(0);
    }

    void add(String method, RegionEstimates estimates, LocalDate newest) {
        String region = estimates.region().id();
        List<Curve> own = curves.computeIfAbsent(region, id -> new ArrayList<>());
        for (Measure measure : estimates.measures()) {
            if (estimates.newest(measure).isPresent()
                    && (!mappedOnly || isMapped(measure) || region.equals(Region.ALL))) {
                double[][] quantiles = estimates.quantiles(measure);
                own.add(thin(
                        new Curve(
                                measure.key(),
                                severalMethods ? method : "Estimate",
                                Role.ESTIMATE,
                                estimates.start(),
                                1,
                                quantiles[0],
                                quantiles[1],
                                quantiles[2]),
                        region,
                        newest));
            }
        }
    }

    private Curve thin(Curve curve, String region, LocalDate anchor) {
        return curve.thinned(region.equals(Region.ALL) ? 1 : step, anchor);
    }

    Explorer explorer(List<MethodResult> results, List<Finding> findings, Map<String, List<Curve>> references) {
        List<Panel> panels = new ArrayList<>();
        for (Measure measure : measures) {
            if (curves.values().stream()
                    .flatMap(List::stream)
                    .anyMatch(curve -> curve.panel().equals(measure.key()))) {
                panels.add(new Panel(
                        measure.key(), measure.title(), measure.meaning(), measure.unit(), isMapped(measure)));
            }
        }
        Set<String> keys = panels.stream().map(Panel::key).collect(Collectors.toSet());
        Optional<String> sumPanel = Stream.of(Measure.SEROPREVALENCE, Measure.CUMULATIVE_INCIDENCE)
                .map(Measure::key)
                .filter(keys::contains)
                .findFirst();
        panels.addAll(1, ReportedCurves.PANELS);

        List<Finding> dated = findings.stream()
                .filter(finding -> finding.date() != null && !finding.region().isEmpty())
                .toList();
        boolean marked = dated.size() <= MOST_MARKERS;
        Map<String, List<Marker>> markers = markers(marked ? dated : List.of(), keys, sumPanel);
        List<Series> shown = new ArrayList<>(study.series());
        if (shown.size() > 1) {
            shown.add(
                    0,
                    ReportedCurves.pooled(
                            study.series(),
                            new Region(
                                    Region.ALL,
                                    "All regions",
                                    shown.stream()
                                            .mapToDouble(one -> one.region().population())
                                            .sum())));
        }
        List<Place> places = study.workers().map(shown.size(), index -> {
            Series series = shown.get(index);
            String region = series.region().id();
            List<Curve> own = new ArrayList<>(curves.getOrDefault(region, List.of()));
            Stream.concat(
                            ReportedCurves.of(series, study.firstDate(), study.lastDate(), sumPanel).stream(),
                            references.getOrDefault(region, List.of()).stream()
                                    .filter(curve -> keys.contains(curve.panel())))
                    .forEach(curve -> own.add(thin(curve, region, study.lastDate())));
            return new Place(region, series.region().name(), own, markers.getOrDefault(region, List.of()));
        });
        String scenarios = results.stream()
                .filter(MethodResult::scenarios)
                .map(result -> " Those of " + result.method() + " are a range of scenarios instead.")
                .collect(Collectors.joining());
        String thinning = (step > 1
                        ? " To keep this page small, regions show one day in " + step
                                + (mappedOnly ? " and only the mapped measures" : "")
                                + ". estimates.csv has everything, and --region gives a few regions in full."
                        : "")
                + (marked ? "" : " Repairs are too many to mark; findings.csv lists them.");
        return new Explorer(
                "", "Lines are medians, and bands hold the 95% interval." + scenarios + thinning, panels, places);
    }

    private Map<String, List<Marker>> markers(
            List<Finding> findings, Set<String> panels, Optional<String> antibodyPanel) {
        Map<String, List<Marker>> markers = new HashMap<>();
        BiConsumer<String, Marker> add = (region, marker) -> {
            if (!marker.date().isBefore(study.firstDate()) && !marker.date().isAfter(study.lastDate())) {
                markers.computeIfAbsent(region, id -> new ArrayList<>()).add(marker);
            }
        };
        for (Survey survey : study.surveys()) {
            boolean swab = survey.kind() == Survey.Kind.PCR;
            String text = (swab ? "Swab survey" : "Antibody survey")
                    + (survey.source().isEmpty() ? "" : ", " + survey.source());
            (swab ? Optional.of(Measure.PREVALENCE.key()).filter(panels::contains) : antibodyPanel)
                    .ifPresent(panel -> add.accept(
                            survey.region(),
                            new Marker(panel, survey.midpoint(), survey.result().interval(), text)));
        }
        for (Finding finding : findings) {
            add.accept(
                    finding.region(),
                    new Marker(
                            ReportedCurves.CASES,
                            Objects.requireNonNull(finding.date()),
                            Interval.NONE,
                            finding.detail() + ": " + finding.action()));
        }
        return markers;
    }
}
