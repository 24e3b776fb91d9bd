package org.undercount.core.tracking;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.function.ToDoubleBiFunction;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.undercount.core.Progress;
import org.undercount.core.Workers;
import org.undercount.core.data.Survey;
import org.undercount.core.option.Options;

/**
 * Finds the posterior's mode by damped Gauss-Newton steps. Each step also moves the learnt SDs up their marginal likelihood
 * and reweighs the surveys.
 */
final class Estimator {
    private static final int MOST_STEPS = 150;
    /** The fit has settled when no log of a fitted survey or of an SD wants to move by more. */
    private static final double SETTLED = 0.003;
    /** Movement that is still this large after the last step makes the result untrustworthy. */
    private static final double UNSETTLED = 0.05;

    private final Layout layout;
    private final Start start;
    private final Workers workers;
    private final List<Surveyed> regions = new ArrayList<>();
    private Spreads spreads = Spreads.PRIOR;
    private double damping = 0.6;
    private double movement = Double.POSITIVE_INFINITY;

    /** The signals must reach every survey. */
    Estimator(Map<String, Signal> signals, List<Survey> surveys, Options options, Workers workers) {
        this.workers = workers;
        start = Start.of(options);
        layout = Layout.of(
                surveys,
                signals.values().stream().mapToInt(signal -> signal.first).min().orElseThrow());
        // A full ordering, so that the order of the file's rows cannot change a rounding.
        surveys.stream()
                .sorted(Comparator.comparing(Survey::midpoint)
                        .thenComparing(Survey::start)
                        .thenComparing(Layout::assayName)
                        .thenComparing(Survey::source)
                        .thenComparingDouble(survey -> survey.result().estimate()))
                .collect(Collectors.groupingBy(Survey::region, TreeMap::new, Collectors.toList()))
                .forEach((id, own) -> regions.add(new Surveyed(Objects.requireNonNull(signals.get(id)), own, options)));
    }

    Posterior run(Progress progress) {
        for (int step = 1; ; step++) {
            progress.update("Fitting the surveys", 1 - Math.exp(-step / 15.0));
            LinearFit fit = new LinearFit(
                    new Prior(layout, spreads),
                    workers.map(regions.size(), i -> regions.get(i).linearise()),
                    workers);
            if (movement < SETTLED || step == MOST_STEPS) {
                return posterior(fit);
            }
            movement = Math.max(learnSpreads(fit), moveCoefficients());
        }
    }

    boolean settled() {
        return movement < UNSETTLED;
    }

    List<Observation> observations() {
        return regions.stream().flatMap(region -> region.observations.stream()).toList();
    }

    private double learnSpreads(LinearFit fit) {
        Prior prior = new Prior(layout, spreads);
        List<ToDoubleBiFunction<Integer, Integer>> covariances =
                workers.map(regions.size(), i -> regions.get(i).read(fit.regions.get(i)));
        Map<Effect, Double> learnt = new EnumMap<>(Effect.class);
        double moved = 0;
        for (Effect effect : Effect.ALL) {
            if (effect.hasLearntSd()) {
                Spreads.Evidence evidence = new Spreads.Evidence();
                if (effect.isRegional()) {
                    for (int i = 0; i < regions.size(); i++) {
                        prior.weigh(effect, regions.get(i).target, covariances.get(i), evidence);
                    }
                } else {
                    prior.weigh(effect, fit.mean, (i, j) -> fit.covariance[i][j], evidence);
                }
                double sd = Math.min(effect.largestSd(), evidence.improve(spreads.of(effect), effect.sd));
                moved = Math.max(moved, Math.abs(Math.log(sd / spreads.of(effect))));
                learnt.put(effect, sd);
            }
        }
        Spreads.Evidence error = new Spreads.Evidence();
        Spreads.Evidence clustering = new Spreads.Evidence();
        for (Surveyed region : regions) {
            moved = Math.max(moved, region.reweigh(error, clustering));
        }
        spreads = new Spreads(
                learnt,
                error.improve(spreads.surveyError(), Spreads.PRIOR.surveyError()),
                clustering.improve(spreads.clustering(), Spreads.PRIOR.clustering()));
        return moved;
    }

    private double moveCoefficients() {
        double largest = 0;
        double wanted = 0;
        double agreement = 0;
        for (Surveyed region : regions) {
            double[] step = region.target.clone();
            Matrices.add(step, -1, region.coefficients);
            agreement += Matrices.dot(step, region.step);
            region.step = step;
            largest =
                    Math.max(largest, DoubleStream.of(step).map(Math::abs).max().orElseThrow());
            for (LinearFit.Row row : region.rows) {
                wanted = Math.max(wanted, Math.abs(Matrices.dot(row.gradient(), step)));
            }
        }
        // A step that undoes the last one means that it overshot. No coefficient moves by more than 1 at a time.
        damping = agreement < 0 ? Math.max(0.05, damping * 0.6) : Math.min(0.9, damping * 1.1);
        double share = Math.min(damping, 1 / largest);
        regions.forEach(region -> Matrices.add(region.coefficients, share, region.step));
        return wanted;
    }

    private Posterior posterior(LinearFit fit) {
        Map<String, Posterior.Local> locals = new TreeMap<>();
        int lastSurvey = Integer.MIN_VALUE;
        for (int i = 0; i < regions.size(); i++) {
            Surveyed region = regions.get(i);
            int assay = region.surveys.stream()
                    .filter(survey -> survey.kind() == Survey.Kind.ANTIBODY)
                    .mapToInt(layout::assay)
                    .reduce(-1, (older, newer) -> newer);
            LinearFit.Part part = fit.regions.get(i);
            locals.put(
                    region.signal.region(),
                    new Posterior.Local(
                            Arrays.copyOfRange(region.coefficients, layout.shared(), layout.size()),
                            part.conditional,
                            part.coupling,
                            assay));
            lastSurvey = Math.max(
                    lastSurvey,
                    Days.of(region.surveys.get(region.surveys.size() - 1).midpoint()));
        }
        return new Posterior(
                layout,
                spreads,
                start,
                Arrays.copyOf(regions.get(0).coefficients, layout.shared()),
                fit.covariance,
                locals,
                lastSurvey);
    }

    /** A region with surveys. Each keeps its own copy of the shared coefficients, and all copies take the same steps. */
    private final class Surveyed {
        final Signal signal;
        final List<Survey> surveys;
        final List<Observation> observations;
        final double[] coefficients = new double[layout.size()];
        double[] target = coefficients;
        double[] step = new double[layout.size()];
        List<LinearFit.Row> rows = List.of();
        private double[] fittedVariances = new double[0];

        Surveyed(Signal signal, List<Survey> surveys, Options options) {
            this.signal = signal;
            this.surveys = surveys;
            observations = surveys.stream()
                    .map(survey -> new Observation(survey, Accuracy.of(survey, options)))
                    .toList();
        }

        List<LinearFit.Row> linearise() {
            List<Tangent> expected = new Course(layout, signal, start, coefficients).expected(surveys);
            rows = IntStream.range(0, surveys.size())
                    .mapToObj(i -> observations.get(i).linearise(expected.get(i), coefficients, spreads))
                    .toList();
            return rows;
        }

        ToDoubleBiFunction<Integer, Integer> read(LinearFit.Part part) {
            target = part.mean();
            fittedVariances = rows.stream()
                    .mapToDouble(row -> part.variance(row.gradient()))
                    .toArray();
            return part.ownCovariance();
        }

        double reweigh(Spreads.Evidence error, Spreads.Evidence clustering) {
            double moved = 0;
            for (int i = 0; i < rows.size(); i++) {
                double residual =
                        rows.get(i).response() - Matrices.dot(rows.get(i).gradient(), target);
                moved = Math.max(
                        moved, observations.get(i).update(residual, fittedVariances[i], spreads, error, clustering));
            }
            return moved;
        }
    }
}
