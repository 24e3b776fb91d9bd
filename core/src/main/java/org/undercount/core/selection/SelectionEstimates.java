package org.undercount.core.selection;

import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.statistics.distribution.NormalDistribution;
import org.undercount.core.Finding;
import org.undercount.core.Interval;
import org.undercount.core.data.Region;
import org.undercount.core.data.Series;
import org.undercount.core.method.Levels;
import org.undercount.core.method.Measure;
import org.undercount.core.method.RegionEstimates;

/** One pass of writing a fit's estimates. All regions share one curve, so the total's interval is the delta method's too. */
final class SelectionEstimates {
    /** The share of people whose regions must have a value for the total to have one. */
    private static final double COVERAGE = 0.95 - 1e-9;

    private final SelectionFit fit;
    private final List<Measure> measures;
    private final Levels levels;
    private final double[] scores;
    private final LocalDate first;
    private final int days;

    SelectionEstimates(SelectionFit fit, List<Measure> measures, Levels levels) {
        this.fit = fit;
        this.measures = measures;
        this.levels = levels;
        NormalDistribution normal = NormalDistribution.of(0, 1);
        scores = IntStream.range(0, levels.size())
                .mapToDouble(level -> level == 0 ? 0 : normal.inverseCumulativeProbability(levels.probability(level)))
                .toArray();
        first = fit.sample().first();
        days = (int) (fit.sample().last().toEpochDay() - first.toEpochDay() + 1);
    }

    void writeTo(Consumer<RegionEstimates> sink) {
        List<PeriodResult> results = fit.results();
        Map<Region, PeriodResult> byRegion =
                results.stream().collect(Collectors.toMap(PeriodResult::region, result -> result));
        List<Share> totals = Stream.generate(Share::new).limit(days).toList();
        double people = 0;
        for (Series series : fit.study().series()) {
            Region region = series.region();
            people += region.population();
            RegionEstimates estimates = new RegionEstimates(region, first, days, measures, levels);
            for (int index = 0; index < days; index++) {
                int day = series.day(first) + index;
                if (Sample.isDaily(series) && fit.sample().variant().accepts(series, day)) {
                    Share share = Share.on(series, day, fit.curve());
                    totals.get(index).addCapped(share, region.population());
                    write(estimates, Measure.PREVALENCE, index, share, 1);
                }
            }
            Optional.ofNullable(byRegion.get(region)).ifPresent(result -> write(estimates, result));
            sink.accept(estimates);
        }
        RegionEstimates total =
                new RegionEstimates(new Region(Region.ALL, "All regions", people), first, days, measures, levels);
        for (int index = 0; index < days; index++) {
            if (totals.get(index).weight() >= COVERAGE * people) {
                write(total, Measure.PREVALENCE, index, totals.get(index), 1);
            }
        }
        PeriodResult overall = PeriodResult.total(results);
        if (overall.region().population() >= COVERAGE * people) {
            write(total, overall);
        }
        sink.accept(total);
    }

    /** A period's values stand on its last day. */
    private void write(RegionEstimates estimates, PeriodResult result) {
        write(estimates, Measure.MEAN_PREVALENCE, days - 1, result.mean(), 1);
        write(estimates, Measure.INFECTIONS_PER_CASE, days - 1, result.mean(), result.perCase(1));
    }

    private void write(RegionEstimates estimates, Measure measure, int index, Share share, double scale) {
        if (!measures.contains(measure)) {
            return;
        }
        for (int level = 0; level < scores.length; level++) {
            estimates.quantiles(measure)[level][index] = scale * Math.min(1, share.at(scores[level], fit.covariance()));
        }
        if (estimates.findings().isEmpty() && share.at(Interval.Z95, fit.covariance()) > 1) {
            estimates
                    .findings()
                    .add(new Finding(
                            estimates.region().id(),
                            first.plusDays(index),
                            Finding.Kind.CAPPED,
                            "selection's prevalence or its interval lay above 1, first on this day",
                            "capped"));
        }
    }
}
