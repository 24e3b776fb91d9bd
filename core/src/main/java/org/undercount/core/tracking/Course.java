package org.undercount.core.tracking;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.undercount.core.data.Survey;

/** One region's epidemic under given coefficients: its daily infections, and what surveys would find. */
final class Course {
    /** Days from a report until antibodies show. */
    static final int SEROCONVERSION = 7;
    /** A bound on the daily loss of antibodies. Without one, fast waning and a wild drift can explain anything. */
    private static final double FASTEST_WANING = 0.01;

    final Layout layout;
    final Signal signal;
    /** Infections a person and day, dated as their reports would be, and indexed as the signal is. */
    final double[] infections;

    private final Start start;
    private final double[] coefficients;
    private final Map<Integer, SwabKernel> kernels = new ConcurrentHashMap<>();

    Course(Layout layout, Signal signal, Start start, double[] coefficients) {
        this.layout = layout;
        this.signal = signal;
        this.start = start;
        this.coefficients = coefficients;
        double level = value(Effect.LEVEL, 0) + value(Effect.REGION_LEVEL, 0);
        double exponent = value(Effect.EXPONENT, 0) + value(Effect.REGION_EXPONENT, 0);
        infections = new double[signal.reported.length];
        for (int i = 0; i < infections.length; i++) {
            int day = signal.first + i;
            infections[i] = signal.reported[i]
                    * Math.exp(level
                            - exponent * signal.testing[i]
                            + value(Effect.POSITIVITY, 0) * signal.positivity[i]
                            + path(Effect.DRIFT, day)
                            + path(Effect.REGION_DRIFT, day));
        }
    }

    /** Adds {@code weight} times the gradient of the log of a day's infections. */
    void addGradient(double[] gradient, int index, double weight) {
        gradient[layout.at(Effect.LEVEL)] += weight;
        gradient[layout.at(Effect.REGION_LEVEL)] += weight;
        gradient[layout.at(Effect.EXPONENT)] -= weight * signal.testing[index];
        gradient[layout.at(Effect.REGION_EXPONENT)] -= weight * signal.testing[index];
        gradient[layout.at(Effect.POSITIVITY)] += weight * signal.positivity[index];
        spread(gradient, Effect.DRIFT, signal.first + index, weight);
        spread(gradient, Effect.REGION_DRIFT, signal.first + index, weight);
    }

    /** What each survey would find, with the offsets of its assay, source and round. They must be in order of midpoint. */
    List<Tangent> expected(List<Survey> surveys) {
        Map<Integer, Antibodies> byAssay = new HashMap<>();
        List<Tangent> all = new ArrayList<>();
        for (Survey survey : surveys) {
            int day = Days.of(survey.midpoint());
            int assay = layout.assay(survey);
            int source = layout.source(survey);
            Effect round = Effect.round(survey.kind());
            Tangent truth = survey.kind() == Survey.Kind.PCR
                    ? swabs(Days.of(survey.start()), Days.of(survey.end()))
                    : byAssay.computeIfAbsent(assay, key -> new Antibodies(key)).on(day);
            double[] gradient = truth.gradient();
            gradient[layout.at(Effect.ASSAY) + assay] = 1;
            gradient[layout.at(Effect.REGION_ASSAY) + assay] = 1;
            gradient[layout.at(Effect.SOURCE) + source] = 1;
            spread(gradient, round, day, 1);
            double offset = value(Effect.ASSAY, assay)
                    + value(Effect.REGION_ASSAY, assay)
                    + value(Effect.SOURCE, source)
                    + path(round, day);
            all.add(new Tangent(truth.value() + offset, gradient, truth.countingVariance()));
        }
        return all;
    }

    SwabKernel kernel(int surveyDays) {
        return kernels.computeIfAbsent(
                surveyDays,
                days -> new SwabKernel(
                        value(Effect.SWAB_LEAD, 0),
                        Math.exp(value(Effect.SWAB_DAYS, 0)),
                        Math.exp(value(Effect.SWAB_TAIL, 0)),
                        days));
    }

    /** The sum over days of infections times a column of the kernel. Outside the counts, infections are held level. */
    double convolve(double[] column, int end) {
        double sum = 0;
        for (int i = 0; i < column.length; i++) {
            sum += column[i] * infections[signal.index(end + SwabKernel.LONGEST_LEAD - i)];
        }
        return sum;
    }

    /** The sum of the coefficients with these weights. */
    double weighted(double[] weights) {
        return Matrices.dot(weights, coefficients);
    }

    /** Infections a person before the counts begin. */
    double start() {
        return start.infections(signal, value(Effect.START, 0) + value(Effect.REGION_START, 0));
    }

    /** The daily rate at which the assay stops finding antibodies here. */
    double waning(int assay) {
        return waningRate(value(Effect.WANING, assay) + value(Effect.REGION_WANING, assay));
    }

    static double waningRate(double logit) {
        return FASTEST_WANING / (1 + Math.exp(-logit));
    }

    /** The derivative of the rate in its logit. */
    static double waningSlope(double rate) {
        return rate * (1 - rate / FASTEST_WANING);
    }

    private Tangent swabs(int start, int end) {
        SwabKernel kernel = kernel(end - start + 1);
        double[] gradient = new double[layout.size()];
        double variance = 0;
        for (int i = 0; i < kernel.chance.length; i++) {
            int index = signal.index(end + SwabKernel.LONGEST_LEAD - i);
            double part = kernel.chance[i] * infections[index];
            addGradient(gradient, index, part);
            variance += countingVariance(index, part);
        }
        gradient[layout.at(Effect.SWAB_LEAD)] = convolve(kernel.byLead, end);
        gradient[layout.at(Effect.SWAB_DAYS)] = convolve(kernel.byLogDays, end);
        gradient[layout.at(Effect.SWAB_TAIL)] = convolve(kernel.byLogTail, end);
        return Tangent.logOf(convolve(kernel.chance, end), gradient, variance);
    }

    private double countingVariance(int index, double part) {
        return part * part * signal.noise[index] * signal.noiseDays[index];
    }

    private double value(Effect effect, int place) {
        return effect.mean + coefficients[layout.at(effect) + place];
    }

    private double path(Effect path, int day) {
        return layout.knots(path).at(coefficients, layout.at(path), day);
    }

    private void spread(double[] gradient, Effect path, int day, double weight) {
        layout.knots(path).spread(gradient, layout.at(path), day, weight);
    }

    /** Infections whose antibodies one assay still finds, carried from survey to survey so that each day is added once. */
    private final class Antibodies {
        private final int assay;
        private final double rate;
        private final double[] gradient = new double[layout.size()];
        private int through = signal.first - 1;
        private double sum = start();
        private double sumOfAges;
        private double variance;

        Antibodies(int assay) {
            this.assay = assay;
            rate = waning(assay);
            gradient[layout.at(Effect.START)] = start.isLearnt() ? sum : 0;
            gradient[layout.at(Effect.REGION_START)] = start.isLearnt() ? sum : 0;
        }

        Tangent on(int day) {
            int newest = Math.max(through, day - SEROCONVERSION);
            double kept = Math.exp(-rate * (newest - through));
            sumOfAges = kept * (sumOfAges + sum * (newest - through));
            sum *= kept;
            variance *= kept * kept;
            Arrays.setAll(gradient, i -> gradient[i] * kept);
            double daily = Math.exp(-rate);
            double left = 1;
            for (int infected = newest; infected > through; infected--) {
                int index = signal.index(infected);
                double part = left * infections[index];
                addGradient(gradient, index, part);
                sum += part;
                sumOfAges += part * (newest - infected);
                variance += countingVariance(index, part);
                left *= daily;
            }
            through = newest;
            double[] whole = gradient.clone();
            whole[layout.at(Effect.WANING) + assay] = -waningSlope(rate) * sumOfAges;
            whole[layout.at(Effect.REGION_WANING) + assay] = -waningSlope(rate) * sumOfAges;
            return Tangent.logOf(sum, whole, variance);
        }
    }
}
