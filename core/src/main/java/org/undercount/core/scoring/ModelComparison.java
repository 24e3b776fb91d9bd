package org.undercount.core.scoring;

import java.time.LocalDate;
import java.time.temporal.ChronoUnit;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.undercount.core.Interval;
import org.undercount.core.data.Survey;
import org.undercount.core.method.Fit;
import org.undercount.core.method.Levels;
import org.undercount.core.method.Measure;
import org.undercount.core.method.Method;
import org.undercount.core.method.RegionEstimates;
import org.undercount.core.method.Study;
import org.undercount.core.report.Notes;

/** Scores methods against another model's medians, as if those were observed. */
public final class ModelComparison {
    private static final Map<Measure, Survey.Kind> SIGNALS = Map.of(
            Measure.SEROPREVALENCE,
            Survey.Kind.ANTIBODY,
            Measure.CUMULATIVE_INCIDENCE,
            Survey.Kind.ANTIBODY,
            Measure.PREVALENCE,
            Survey.Kind.PCR,
            Measure.UNDIAGNOSED,
            Survey.Kind.PCR,
            Measure.INCIDENCE,
            Survey.Kind.PCR,
            Measure.DIAGNOSED,
            Survey.Kind.PCR);

    /** The measures that the baselines have a signal for. */
    public static final List<Measure> MEASURES =
            Stream.of(Measure.values()).filter(SIGNALS::containsKey).toList();

    private ModelComparison() {}

    /** Scores the days on which every median is above 0. The other model's medians are by region and date. */
    public static Contest of(
            Study study,
            List<Method> methods,
            Measure measure,
            Map<String, ? extends Map<LocalDate, Double>> other,
            Notes notes) {
        Survey.Kind kind = Objects.requireNonNull(SIGNALS.get(measure));
        PlainSignals signals = new PlainSignals(study.series());
        Map<String, List<Contest.Entry>> byRegion = new TreeMap<>();
        other.forEach((region, medians) -> {
            if (!signals.has(region)) {
                return;
            }
            byRegion.put(
                    region,
                    new TreeMap<>(medians)
                            .entrySet().stream()
                                    .filter(day -> day.getValue() > 0 && Eligibility.isChosen(study, day.getKey()))
                                    .map(day -> new Contest.Entry(
                                            new Target(
                                                    null,
                                                    region,
                                                    day.getKey(),
                                                    day.getKey(),
                                                    measure.key(),
                                                    "",
                                                    day.getValue(),
                                                    Double.NaN),
                                            new HashMap<>()))
                                    .toList());
        });
        Map<String, Fit> fits = Fits.noted(methods, study, notes);
        fits.forEach((name, fit) -> fit.estimate(List.of(measure), Levels.HUBVERSE, estimates -> {
            for (Contest.Entry entry : byRegion.getOrDefault(estimates.region().id(), List.of())) {
                forecast(estimates, measure, entry.target().start())
                        .ifPresent(forecast -> entry.forecasts().put(name, forecast));
            }
        }));
        List<Contest.Entry> entries = byRegion.values().stream()
                .flatMap(List::stream)
                .filter(entry -> fits.keySet().stream().anyMatch(entry::has))
                .toList();
        Baselines baselines = new Baselines(entries.stream()
                .map(entry -> ratio(entry.target(), kind, signals))
                .toList());
        for (Contest.Entry entry : entries) {
            entry.forecasts()
                    .putAll(baselines.predict(
                            entry.target().region(), kind, entry.target().start(), signals));
            entry.forecasts().remove(Baselines.CASES_LAST_RATIO);
        }
        notes.caution(
                "Another model is not the truth: these scores measure agreement. The baselines' constants come from the values that they are scored on, which flatters them.");
        return new Contest(List.copyOf(fits.keySet()), List.of(), entries, notes);
    }

    private static Baselines.Ratio ratio(Target target, Survey.Kind kind, PlainSignals signals) {
        long day = target.start().toEpochDay();
        return new Baselines.Ratio(
                target.region(),
                kind,
                day,
                day,
                target.observed(),
                Baselines.Ratio.logRatio(target.observed(), signals.cases(target.region(), kind, target.start())),
                Baselines.Ratio.logRatio(target.observed(), signals.positivity(target.region(), kind, target.start())));
    }

    private static Optional<Forecast> forecast(RegionEstimates estimates, Measure measure, LocalDate date) {
        Interval interval = estimates.at(measure, date);
        if (!interval.isPresent()) {
            return Optional.empty();
        }
        int day = (int) ChronoUnit.DAYS.between(estimates.start(), date);
        double[][] quantiles = estimates.quantiles(measure);
        return Optional.of(new Forecast(
                interval.median(),
                quantiles[level(0.25)][day],
                quantiles[level(0.75)][day],
                interval.lower(),
                interval.upper()));
    }

    private static int level(double probability) {
        return IntStream.range(0, Levels.HUBVERSE.size())
                .filter(i -> Levels.HUBVERSE.probability(i) == probability)
                .findFirst()
                .orElseThrow();
    }
}
