package org.undercount.core.tracking;

import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.undercount.core.data.Survey;

/** Where each effect lies in one region's vector of coefficients: first those that all regions share, then its own. */
final class Layout {
    private static final int STEP = 14;
    private static final int MOST_ASSAYS = 12;
    private static final int MOST_SOURCES = 30;
    /** Infections earlier than this before a swab survey hardly reach it. */
    private static final int SWAB_REACH = 90;

    private final List<String> assays;
    private final List<String> sources;
    private final Map<Effect, Knots> paths;
    private final Map<Effect, Integer> offsets = new EnumMap<>(Effect.class);
    private final int size;

    Layout(List<String> assays, List<String> sources, Map<Effect, Knots> paths) {
        this.assays = assays;
        this.sources = sources;
        this.paths = paths;
        int next = 0;
        for (Effect effect : Effect.ALL) {
            offsets.put(effect, next);
            next += size(effect);
        }
        size = next;
    }

    /** Knots end with the surveys: later ones could learn nothing, and {@link Worlds} continues the paths. */
    static Layout of(List<Survey> surveys, int firstDay) {
        int first = surveys.stream()
                .mapToInt(survey -> survey.kind() == Survey.Kind.PCR
                        ? Math.max(firstDay, Days.of(survey.start()) - SWAB_REACH)
                        : firstDay)
                .min()
                .orElseThrow();
        int last =
                surveys.stream().mapToInt(survey -> Days.of(survey.end())).max().orElseThrow()
                        + SwabKernel.LONGEST_LEAD;
        Map<Effect, Knots> paths = new EnumMap<>(Effect.class);
        paths.put(Effect.DRIFT, Knots.spanning(first, last, STEP));
        paths.put(Effect.REGION_DRIFT, Knots.spanning(first, last, 2 * STEP));
        for (Survey.Kind kind : Survey.Kind.values()) {
            int[] days = surveys.stream()
                    .filter(survey -> survey.kind() == kind)
                    .mapToInt(survey -> Days.of(survey.midpoint()))
                    .sorted()
                    .toArray();
            paths.put(
                    Effect.round(kind),
                    days.length == 0 ? new Knots(last, STEP, 1) : Knots.spanning(days[0], days[days.length - 1], STEP));
        }
        return new Layout(
                commonest(surveys, Layout::assayName, MOST_ASSAYS),
                commonest(surveys, Layout::sourceName, MOST_SOURCES),
                paths);
    }

    /** "pcr", or "antibody:Roche". */
    static String assayName(Survey survey) {
        return named(survey, survey.assay());
    }

    private static String sourceName(Survey survey) {
        return named(survey, survey.source());
    }

    private static String named(Survey survey, String name) {
        return Accuracy.kindName(survey.kind()) + (name.isEmpty() ? "" : ":" + name);
    }

    boolean has(Survey.Kind kind) {
        return places(assays, kind).length > 0;
    }

    /**
     * Weights that average the offsets of the kind's assays, and of its sources. No survey can reveal a bias that all of
     * them share, so results are given as this average sees them.
     */
    double[] averageOffset(Survey.Kind kind) {
        double[] weights = new double[size()];
        for (Effect effect : List.of(Effect.ASSAY, Effect.SOURCE)) {
            int[] places = places(effect == Effect.ASSAY ? assays : sources, kind);
            IntStream.of(places).forEach(place -> weights[at(effect) + place] = 1.0 / places.length);
        }
        return weights;
    }

    private static int[] places(List<String> names, Survey.Kind kind) {
        return IntStream.range(0, names.size())
                .filter(place -> names.get(place).startsWith(Accuracy.kindName(kind)))
                .toArray();
    }

    Layout covering(int from, int to) {
        Map<Effect, Knots> wider = new EnumMap<>(Effect.class);
        paths.forEach((effect, knots) -> wider.put(effect, knots.covering(from, to)));
        return new Layout(assays, sources, wider);
    }

    List<String> assays() {
        return assays;
    }

    List<String> sources() {
        return sources;
    }

    /** The survey's place among the assays. One spare place at the end serves every assay that is not listed. */
    int assay(Survey survey) {
        return placeIn(assays, assayName(survey));
    }

    int source(Survey survey) {
        return placeIn(sources, sourceName(survey));
    }

    Knots knots(Effect path) {
        return Objects.requireNonNull(paths.get(path));
    }

    int at(Effect effect) {
        return Objects.requireNonNull(offsets.get(effect));
    }

    int size(Effect effect) {
        return switch (effect.shape) {
            case SINGLE -> 1;
            case BY_ASSAY -> assays.size() + 1;
            case BY_SOURCE -> sources.size() + 1;
            case PATH -> knots(effect).count();
        };
    }

    int shared() {
        return at(Effect.REGION_LEVEL);
    }

    int regional() {
        return size() - shared();
    }

    int size() {
        return size;
    }

    /** The prior correlation of neighbouring coefficients. */
    double correlation(Effect effect) {
        return effect.shape == Effect.Shape.PATH ? Math.exp(-knots(effect).step() / effect.memory) : 0;
    }

    private static int placeIn(List<String> names, String name) {
        int place = names.indexOf(name);
        return place < 0 ? names.size() : place;
    }

    private static List<String> commonest(List<Survey> surveys, Function<Survey, String> name, int most) {
        Map<String, Long> counts =
                surveys.stream().collect(Collectors.groupingBy(name, TreeMap::new, Collectors.counting()));
        return counts.entrySet().stream()
                .sorted(Map.Entry.<String, Long>comparingByValue().reversed())
                .limit(most)
                .map(Map.Entry::getKey)
                .sorted()
                .toList();
    }
}
