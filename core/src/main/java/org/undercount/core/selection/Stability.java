package org.undercount.core.selection;

import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.undercount.core.Interval;
import org.undercount.core.Words;
import org.undercount.core.data.Region;

/**
 * Asks whether other curves, with as good a claim as the fitted one, give another answer. Each is applied to the fitted
 * period's own rows, so a real change in the epidemic never counts against the fit.
 */
final class Stability {
    /** Three times more or less spans a factor of nine: not even the order of magnitude is then known. */
    static final double TOLERANCE = 3;

    /** The 95% and 99% points of chi-squared with one degree of freedom. */
    static final double PLAUSIBLE = 3.84;

    private static final double RIVAL = 6.63;

    /** The model has one curve for all days, so the week before and the week after must agree with it. */
    private static final int LONGEST_SHIFT = 7;

    /** A shifted period that runs off the data would differ merely by having fewer rows. */
    private static final double FEWEST_ROWS_SHIFTED = 0.75;

    /** Leaving each region out costs the square of their number. Past this, only those that the curve fits worst are tried. */
    private static final int LEAVE_OUT_BUDGET = 150 * 150;

    private static final int FEWEST_LEFT_OUT = 10;

    /** How long a reported case stays infected, as in the power law. */
    private static final int DAYS_INFECTED = 10;

    private static final String UNCHECKED = "too few rows to try it";

    private final SelectionFit fit;
    private final Sample sample;
    private final double answer;

    /**
     * The alternative that moves the answer most, under one kind of check.
     *
     * @param prevalence the overall mean prevalence under it
     * @param factor how many times larger or smaller that is than the fit's; NaN when the check had nothing to try
     */
    record Check(String name, String alternative, double prevalence, double factor) {
        boolean fails() {
            return factor > TOLERANCE;
        }

        String verdict() {
            return fails() ? "unstable" : alternative.equals(UNCHECKED) ? "not checked" : "passed";
        }
    }

    private record Alternative(String description, double prevalence) {}

    private Stability(SelectionFit fit) {
        this.fit = fit;
        sample = fit.sample();
        answer = Share.overall(sample, fit.curve()).value();
    }

    static List<Check> of(SelectionFit fit) {
        Stability stability = new Stability(fit);
        return List.of(
                stability.worst("Rival optimum", stability.rivals(), "there is none"),
                stability.worst("Flat likelihood", stability.plausible(), ""),
                stability.worst("Shifted period", stability.shifts(), UNCHECKED),
                stability.worst("One region left out", stability.omissions(), UNCHECKED),
                stability.worst("Below the reported cases", stability.reportedCases(), "it is not"));
    }

    private Check worst(String name, Stream<Alternative> alternatives, String otherwise) {
        return alternatives
                .map(other -> new Check(
                        name,
                        other.description,
                        other.prevalence,
                        Math.max(other.prevalence / answer, answer / other.prevalence)))
                .max(Comparator.comparingDouble(Check::factor))
                .orElse(new Check(name, otherwise, Double.NaN, Double.NaN));
    }

    private Stream<Alternative> rivals() {
        Profile profile = fit.profile();
        return profile.optima().stream()
                .skip(1)
                .filter(other -> profile.deviance(other) < RIVAL)
                .map(other ->
                        under(other.curve(), "a second optimum that fits nearly as well, at " + beta(other.curve())));
    }

    /** Along beta the likelihood itself is followed. In the alphas it is quadratic, and the Hessian tells. */
    private Stream<Alternative> plausible() {
        Profile profile = fit.profile();
        Share overall = Share.overall(sample, fit.curve());
        Errors.Covariance hessian = fit.errors().hessian();
        if (profile.endsAtEdge() || Double.isNaN(hessian.error(overall.logGradient()))) {
            return Stream.of(new Alternative("the likelihood has no peak in beta", 0));
        }
        Interval bounds = overall.interval(hessian);
        return Stream.concat(
                DoubleStream.of(bounds.lower(), bounds.upper())
                        .mapToObj(
                                bound -> new Alternative("a curve at the edge of the likelihood's 95% region", bound)),
                profile.grid().stream()
                        .filter(other -> profile.deviance(other) < PLAUSIBLE)
                        .map(other -> under(
                                other.curve(),
                                "a curve that the data cannot tell from the best, at " + beta(other.curve()))));
    }

    private Stream<Alternative> shifts() {
        int[] shifts = IntStream.rangeClosed(-LONGEST_SHIFT, LONGEST_SHIFT)
                .filter(days -> days != 0)
                .toArray();
        return each(shifts.length, index -> {
            int days = shifts[index];
            Sample shifted = Sample.of(
                    fit.study().series(),
                    sample.variant(),
                    sample.first().plusDays(days),
                    sample.last().plusDays(days));
            return shifted.size() < FEWEST_ROWS_SHIFTED * sample.size()
                    ? Optional.empty()
                    : refit(
                            shifted,
                            "the curve fitted " + Words.count(Math.abs(days), "day")
                                    + (days < 0 ? " earlier" : " later"));
        });
    }

    private Stream<Alternative> omissions() {
        List<Region> regions = sample.groups().stream()
                .collect(Collectors.toMap(
                        group -> group.series().region(), this::misfit, Double::sum, LinkedHashMap::new))
                .entrySet()
                .stream()
                .sorted(Map.Entry.<Region, Double>comparingByValue().reversed())
                .limit(Math.max(
                        FEWEST_LEFT_OUT, LEAVE_OUT_BUDGET / sample.groups().size()))
                .map(Map.Entry::getKey)
                .toList();
        return each(
                regions.size(),
                index -> refit(
                        sample.without(regions.get(index)),
                        "the curve fitted without " + regions.get(index).name()));
    }

    /** A curve can be wrong in a steady way, which no other check sees. It cannot leave fewer people infected than are known to be. */
    private Stream<Alternative> reportedCases() {
        double positives = 0;
        double people = 0;
        for (Sample.Group group : sample.groups()) {
            positives += group.rows().stream()
                    .mapToDouble(row -> group.series().positives()[row.day()])
                    .average()
                    .orElseThrow();
            people += group.series().region().population();
        }
        double known = Math.min(1, DAYS_INFECTED * positives / people);
        return known > answer
                ? Stream.of(new Alternative("counting just " + DAYS_INFECTED + " days of reported cases", known))
                : Stream.empty();
    }

    private double misfit(Sample.Group group) {
        return group.rows().stream()
                .mapToDouble(row -> Math.pow(row.change() - fit.curve().change(row.before(), row.tested()), 2))
                .sum();
    }

    private Stream<Alternative> each(int tasks, IntFunction<Optional<Alternative>> task) {
        return fit
                .study()
                .workers()
                .map(tasks, index -> {
                    fit.study().progress().update("Checking the selection fit", (double) index / tasks);
                    return task.apply(index);
                })
                .stream()
                .flatMap(Optional::stream);
    }

    private Optional<Alternative> refit(Sample other, String description) {
        return other.size() < other.needed()
                ? Optional.empty()
                : Profile.of(other).map(profile -> under(profile.best(), description));
    }

    private Alternative under(Curve curve, String description) {
        return new Alternative(description, Share.overall(sample, curve).value());
    }

    private static String beta(Curve curve) {
        return "beta = " + Words.number(curve.beta(), 3);
    }
}
