package org.undercount.core.draws;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Consumer;
import org.undercount.core.Finding;
import org.undercount.core.Words;
import org.undercount.core.data.Region;
import org.undercount.core.data.Series;
import org.undercount.core.method.Levels;
import org.undercount.core.method.Measure;
import org.undercount.core.method.RegionEstimates;
import org.undercount.core.method.Study;
import org.undercount.core.report.Unit;

/** Turns a model's draws into every region's quantiles and the total. It is {@code Fit.estimate} for any {@link DrawSource}. */
public final class DrawSummary {
    private final List<Measure> measures;
    private final Levels levels;
    private final int draws;
    private final LocalDate first;
    private final LocalDate last;
    private final double population;
    private final Totals totals;

    private DrawSummary(Study study, List<Measure> measures, Levels levels, int draws) {
        this.measures = measures;
        this.levels = levels;
        this.draws = draws;
        first = study.firstDate();
        last = study.lastDate();
        population = study.series().stream()
                .mapToDouble(series -> series.region().population())
                .sum();
        totals = new Totals(measures, days(first, last), draws, population);
    }

    /** Every array that the source gives must have {@code draws} values. */
    public static void estimate(
            Study study,
            DrawSource source,
            int draws,
            List<Measure> measures,
            Levels levels,
            Consumer<RegionEstimates> sink) {
        DrawSummary summary = new DrawSummary(study, measures, levels, draws);
        List<Series> all = study.series();
        study.workers().stream(
                all.size(),
                index -> {
                    study.progress().update("Estimating", (double) index / all.size());
                    Collector collector = summary.new Collector(all.get(index));
                    source.walk(all.get(index), collector);
                    return collector.finish();
                },
                sink);
        sink.accept(summary.total());
    }

    private RegionEstimates total() {
        RegionEstimates total = new RegionEstimates(
                new Region(Region.ALL, "All regions", population), first, days(first, last), measures, levels);
        totals.write(total, levels);
        return total;
    }

    private static int days(LocalDate from, LocalDate to) {
        return (int) Math.max(0, to.toEpochDay() - from.toEpochDay() + 1);
    }

    private final class Collector implements DrawSource.Sink {
        private final RegionEstimates estimates;
        private final int firstDay;
        private final int totalOffset;
        private final double[] scratch = new double[draws];
        private final Map<Measure, Quantiles> quantiles = new EnumMap<>(Measure.class);
        private final Map<Measure, List<Integer>> capped = new EnumMap<>(Measure.class);

        Collector(Series series) {
            LocalDate start = series.start().isAfter(first) ? series.start() : first;
            LocalDate end = series.end().isBefore(last) ? series.end() : last;
            estimates = new RegionEstimates(series.region(), start, days(start, end), measures, levels);
            firstDay = series.day(start);
            totalOffset = days(first, start) - 1;
            measures.forEach(measure -> quantiles.put(measure, new Quantiles(levels, draws)));
        }

        @Override
        public boolean wants(Measure measure) {
            return quantiles.containsKey(measure);
        }

        @Override
        public void share(Measure measure, int day, double[] values) {
            int index = day - firstDay;
            if (wanted(measure, index)) {
                double[] shares = summarise(measure, index, values);
                totals.add(measure, totalOffset + index, estimates.region().population(), shares, null);
            }
        }

        @Override
        public void ratio(Measure measure, int day, double[] numerators, double[] denominators) {
            int index = day - firstDay;
            if (!wanted(measure, index)) {
                return;
            }
            totals.add(measure, totalOffset + index, estimates.region().population(), numerators, denominators);
            for (double denominator : denominators) {
                if (!(denominator > 0)) {
                    return;
                }
            }
            for (int d = 0; d < draws; d++) {
                scratch[d] = numerators[d] / denominators[d];
            }
            summarise(measure, index, scratch);
        }

        @Override
        public void find(Finding finding) {
            estimates.findings().add(finding);
        }

        private boolean wanted(Measure measure, int index) {
            return index >= 0 && index < estimates.days() && wants(measure);
        }

        /** Returns the draws as they were summarised, which for shares means capped. */
        private double[] summarise(Measure measure, int index, double[] values) {
            Quantiles own = Objects.requireNonNull(quantiles.get(measure));
            own.write(values, estimates.quantiles(measure), index);
            if (measure.unit() != Unit.SHARE || own.wereShares()) {
                return values;
            }
            own.write(cap(measure, index, values), estimates.quantiles(measure), index);
            return scratch;
        }

        private double[] cap(Measure measure, int index, double[] values) {
            int outside = 0;
            for (double value : values) {
                if (value < 0 || value > 1) {
                    outside++;
                }
            }

            // Fewer draws than this lie beyond the 95% bounds, so capping them changes nothing that is reported.
            if (outside >= 0.025 * draws) {
                capped.computeIfAbsent(measure, key -> new ArrayList<>()).add(index);
            }
            for (int d = 0; d < draws; d++) {
                scratch[d] = Math.min(1, Math.max(0, values[d]));
            }
            return scratch;
        }

        RegionEstimates finish() {
            capped.forEach((measure, days) -> find(new Finding(
                    estimates.region().id(),
                    estimates.start().plusDays(days.get(0)),
                    Finding.Kind.CAPPED,
                    measure.key() + " or its interval lay outside 0 to 1 on " + Words.count(days.size(), "day")
                            + ", the last on " + estimates.start().plusDays(days.get(days.size() - 1)),
                    "capped")));
            return estimates;
        }
    }
}
