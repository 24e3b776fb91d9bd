package org.undercount.core.tracking;

import java.util.Arrays;
import java.util.function.IntToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.undercount.core.data.Survey;
import org.undercount.core.draws.DrawSource;
import org.undercount.core.method.Measure;

/**
 * Walks through one region's days and gives each measure's draws. The log of every sum of infections is linear in the
 * draws, as it was in the fit, so a sum that surveys pinned down stays pinned however loose its single days are.
 */
final class MeasureWalk {
    /** A diagnosed person counts as infected on the nine days after the report, as in the power law. */
    private static final int DIAGNOSED_DAYS = 9;
    /** Infections a person can pass 1. Both sides of their ratio to cases are scaled, to keep the total's sums exact. */
    private static final double RATIO_SCALE = 1.0 / 64;
    /** With this share of the variance, a draw on the floor rises by 0.45 SD, and one 2 SD above it by under 0.1. */
    private static final double BEND = 0.8;

    private static final int DRAWS = Worlds.DRAWS;

    private final Worlds.Local local;
    private final Course course;
    private final Signal signal;
    private final DrawSource.Sink sink;
    private final int assay;
    private final double start;
    private final boolean startIsLearnt;
    private final SwabKernel kernel;
    /** Departures of the log of each day's infections, by day and then draw. */
    private final double[][] daily;

    private final FadingSum ever;
    private final FadingSum antibodies;
    private final FadingSum swabs;
    private final FadingSum lingering;
    /** The logs, by draw, that put infections on the antibody surveys' level and prevalence on the swab surveys'. */
    private final double[] infectionOffsets;

    private final double[] swabOffsets;
    private double cases;

    MeasureWalk(Worlds worlds, Signal signal, DrawSource.Sink sink) {
        this.signal = signal;
        this.sink = sink;
        local = worlds.local(signal);
        course = local.course();
        assay = worlds.posterior.antibodyAssay(signal.region());
        // Swabs say nothing about the time before the counts, so without antibodies the sums start at 0.
        startIsLearnt = worlds.posterior.start().isLearnt();
        start = startIsLearnt && !worlds.posterior.saw(Survey.Kind.ANTIBODY) ? 0 : course.start();
        kernel = course.kernel(1);
        daily = dailyDepartures(worlds.normals("counting", signal.region()));
        double[] antibodyOffset = course.layout.averageOffset(Survey.Kind.ANTIBODY);
        double[] swabOffset = course.layout.averageOffset(Survey.Kind.PCR);
        if (!course.layout.has(Survey.Kind.PCR)) {
            // The offset of an assay that was never seen stands for the doubt about how long swabs stay positive.
            swabOffset = antibodyOffset.clone();
            swabOffset[course.layout.at(Effect.ASSAY) + course.layout.assays().size()] = 1;
        }
        infectionOffsets = offsets(antibodyOffset);
        swabOffsets = offsets(swabOffset);
        ever = new FadingSum(0);
        antibodies = new FadingSum(course.waning(assay));
        swabs = new FadingSum(1 / kernel.days);
        lingering = new FadingSum(1 / SwabKernel.TAIL_DAYS);
    }

    void run() {
        double[] startDepartures = new double[DRAWS];
        if (startIsLearnt) {
            Matrices.add(startDepartures, 1, local.of(Effect.START, 0));
            Matrices.add(startDepartures, 1, local.of(Effect.REGION_START, 0));
        }
        ever.add(start, startDepartures);
        antibodies.add(start, startDepartures);
        int lead = (int) Math.round(kernel.lead);
        swabs.add(course.infections[0] * kernel.days, daily[0]);
        lingering.add(course.infections[0] * kernel.tail * SwabKernel.TAIL_DAYS, daily[0]);
        IntStream.range(0, Math.min(Signal.DELAY, daily.length)).forEach(this::addToTotals);
        for (int index = 0; index + Signal.DELAY < daily.length; index++) {
            int day = signal.first + index;
            int swabbed = signal.index(day + lead);
            addToTotals(index + Signal.DELAY);
            swabs.add(course.infections[swabbed], daily[swabbed]);
            lingering.add(course.infections[swabbed] * kernel.tail, daily[swabbed]);
            if (index >= Course.SEROCONVERSION) {
                antibodies.add(course.infections[index - Course.SEROCONVERSION], daily[index - Course.SEROCONVERSION]);
            }
            int position = day - Days.of(signal.series.start());
            if (day <= Days.of(signal.series.end()) - Signal.LAG) {
                giveTotals(position);
            }
            if (signal.estimates(day)) {
                giveCurrent(position, index);
            }
        }
    }

    private void addToTotals(int index) {
        cases += signal.counted[index];
        ever.add(course.infections[index], daily[index]);
    }

    private void giveTotals(int position) {
        if (!wantsAny(Measure.CUMULATIVE_INCIDENCE, Measure.INFECTIONS_PER_CASE, Measure.SEROPREVALENCE)) {
            return;
        }
        double[] infections =
                fill(d -> Math.max(cases, ever.sum * Math.exp(infectionOffsets[d] + ever.moments[d] / ever.sum)));
        give(Measure.CUMULATIVE_INCIDENCE, position, d -> Accuracy.people(infections[d]));
        give(Measure.INFECTIONS_PER_CASE, position, d -> RATIO_SCALE * infections[d], d -> RATIO_SCALE * cases);
        if (antibodies.sum > 0) {
            double[] shared = local.of(Effect.WANING, assay);
            double[] own = local.of(Effect.REGION_WANING, assay);
            double byWaning = -Course.waningSlope(course.waning(assay)) * antibodies.sumOfAges;
            give(
                    Measure.SEROPREVALENCE,
                    position,
                    d -> Accuracy.people(Math.min(
                            infections[d],
                            antibodies.sum
                                    * Math.exp(infectionOffsets[d]
                                            + (antibodies.moments[d] + byWaning * (shared[d] + own[d]))
                                                    / antibodies.sum))));
        }
    }

    private void giveCurrent(int position, int index) {
        if (!wantsAny(
                Measure.PREVALENCE,
                Measure.UNDIAGNOSED,
                Measure.DIAGNOSED,
                Measure.INCIDENCE,
                Measure.UNDIAGNOSED_SHARE,
                Measure.BIAS)) {
            return;
        }
        int day = signal.first + index;
        double positive = course.convolve(kernel.chance, day);
        double[] departures = new double[DRAWS];
        Matrices.add(departures, 1 / (swabs.sum + lingering.sum), swabs.moments);
        Matrices.add(departures, 1 / (swabs.sum + lingering.sum), lingering.moments);
        Matrices.add(departures, course.convolve(kernel.byLead, day) / positive, local.of(Effect.SWAB_LEAD, 0));
        Matrices.add(departures, course.convolve(kernel.byLogDays, day) / positive, local.of(Effect.SWAB_DAYS, 0));
        Matrices.add(departures, course.convolve(kernel.byLogTail, day) / positive, local.of(Effect.SWAB_TAIL, 0));
        double diagnosed = Arrays.stream(signal.counted, Math.max(0, index - DIAGNOSED_DAYS), index)
                .sum();
        // Today's cases are not yet among the diagnosed, so at least they are undiagnosed.
        double[] infected = above(diagnosed + signal.reported[index], positive, departures, swabOffsets);
        double[] undiagnosed = fill(d -> Math.max(0, Accuracy.people(infected[d]) - diagnosed));
        double positivity = signal.positivityOn(index);
        int report = index + Signal.DELAY;
        if (sink.wants(Measure.INCIDENCE)) {
            // There are no fewer infections than cases, but chance may have raised the count of cases.
            double least = signal.reported[report] * Math.exp(-2 * Math.sqrt(signal.noise[report]));
            sink.share(
                    Measure.INCIDENCE,
                    position,
                    above(least, course.infections[report], daily[report], infectionOffsets));
        }
        give(Measure.PREVALENCE, position, d -> undiagnosed[d] + diagnosed);
        give(Measure.UNDIAGNOSED, position, d -> undiagnosed[d]);
        give(Measure.DIAGNOSED, position, d -> diagnosed);
        give(Measure.UNDIAGNOSED_SHARE, position, d -> undiagnosed[d], d -> undiagnosed[d] + diagnosed);
        give(Measure.BIAS, position, d -> positivity, d -> undiagnosed[d]);
    }

    /** The coefficients' part, and counting noise as a chain whose memory is that of the smoothing. */
    private double[][] dailyDepartures(Normals normals) {
        double[][] all = new double[course.infections.length][];
        double[] noise = normals.next();
        for (int index = 0; index < all.length; index++) {
            double memory = (signal.noiseDays[index] - 1) / (signal.noiseDays[index] + 1);
            double fresh = Math.sqrt(1 - memory * memory);
            double[] shocks = normals.next();
            for (int d = 0; d < DRAWS; d++) {
                noise[d] = memory * noise[d] + fresh * shocks[d];
            }
            double[] gradient = new double[course.layout.size()];
            course.addGradient(gradient, index, 1);
            all[index] = local.along(gradient);
            Matrices.add(all[index], Math.sqrt(signal.noise[index]), noise);
        }
        return all;
    }

    private double[] offsets(double[] weights) {
        double mode = course.weighted(weights);
        return DoubleStream.of(local.along(weights))
                .map(departure -> mode + departure)
                .toArray();
    }

    /**
     * Log-normal draws that bend above a floor, much as if the distribution were truncated there. Clipping would pile
     * them on the floor, and claim to be sure that every infection was found.
     */
    private static double[] above(double floor, double mode, double[] departures, double[] offsets) {
        double bend = BEND * Matrices.dot(departures, departures) / DRAWS;
        double height = Math.log(mode / floor);
        double[] draws = new double[DRAWS];
        for (int d = 0; d < DRAWS; d++) {
            double excess = height + departures[d] + offsets[d];
            draws[d] = floor * Math.exp((excess + Math.sqrt(excess * excess + bend)) / 2);
        }
        return draws;
    }

    private boolean wantsAny(Measure... measures) {
        return Stream.of(measures).anyMatch(sink::wants);
    }

    private void give(Measure measure, int position, IntToDoubleFunction share) {
        if (sink.wants(measure)) {
            sink.share(measure, position, fill(share));
        }
    }

    private void give(Measure measure, int position, IntToDoubleFunction numerator, IntToDoubleFunction denominator) {
        if (sink.wants(measure)) {
            sink.ratio(measure, position, fill(numerator), fill(denominator));
        }
    }

    private static double[] fill(IntToDoubleFunction draw) {
        double[] draws = new double[DRAWS];
        Arrays.setAll(draws, draw);
        return draws;
    }

    /** A sum of infections that fades by the day. The departure of its log is {@code moments / sum}. */
    private static final class FadingSum {
        private final double kept;
        final double[] moments = new double[DRAWS];
        double sum;
        double sumOfAges;

        FadingSum(double rate) {
            kept = Math.exp(-rate);
        }

        void add(double infections, double[] departures) {
            sumOfAges = kept * (sumOfAges + sum);
            sum = kept * sum + infections;
            for (int d = 0; d < DRAWS; d++) {
                moments[d] = kept * moments[d] + infections * departures[d];
            }
        }
    }
}
