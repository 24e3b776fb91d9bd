package org.undercount.core.oddsratio;

import java.time.LocalDate;
import java.util.Arrays;
import java.util.List;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.apache.commons.statistics.distribution.NormalDistribution;
import org.undercount.core.Finding;
import org.undercount.core.data.Series;
import org.undercount.core.data.Survey;
import org.undercount.core.draws.DrawSource;
import org.undercount.core.draws.DrawSummary;
import org.undercount.core.method.Fit;
import org.undercount.core.method.Levels;
import org.undercount.core.method.Measure;
import org.undercount.core.method.RegionEstimates;
import org.undercount.core.method.Study;
import org.undercount.core.method.Trend;
import org.undercount.core.report.Notes;

/**
 * Both measures fall as the ratio rises, so their quantiles are their values at the ratio's quantiles. The draws are
 * therefore not random but 200 even steps of probability, which hit every one of the {@link Levels} exactly.
 */
record OddsRatioFit(Study study, Ratios ratios, List<Finding> leftOut) implements Fit {
    private static final int STEPS = 200;
    private static final double[] SCORES = IntStream.rangeClosed(0, STEPS)
            .mapToDouble(step -> Math.max(0.25, Math.min(STEPS - 0.25, step)) / STEPS)
            .map(NormalDistribution.of(0, 1)::inverseCumulativeProbability)
            .toArray();

    @Override
    public Notes notes() {
        return new OddsRatioNotes(study, ratios).write(leftOut);
    }

    @Override
    public void estimate(List<Measure> measures, Levels levels, Consumer<RegionEstimates> sink) {
        DrawSummary.estimate(study, this::walk, SCORES.length, measures, levels, sink);
    }

    @Override
    public boolean boundsAreScenarios() {
        return ratios instanceof Ratios.Scenarios;
    }

    @Override
    public Trend trend() {
        return new Incidence(ratios);
    }

    @Override
    public double[] predict(Survey survey) {
        return study.find(survey.region())
                .map(series -> Counts.behind(survey, series))
                .filter(Counts::usable)
                .map(counts -> new RatioDraws(survey.region(), survey.kind()).infected(counts, survey.midpoint()))
                .orElse(new double[0]);
    }

    private void walk(Series series, DrawSource.Sink sink) {
        if (sink.wants(Measure.CUMULATIVE_INCIDENCE)) {
            RatioDraws draws = new RatioDraws(series.region().id(), Survey.Kind.ANTIBODY);
            Counts[] sums = Counts.cumulative(series);
            for (int day = 0; day < sums.length; day++) {
                if (sums[day].usable()) {
                    sink.share(Measure.CUMULATIVE_INCIDENCE, day, draws.infected(sums[day], series.date(day)));
                }
            }
        }
        if (sink.wants(Measure.INCIDENCE)) {
            walkIncidence(series, sink);
        }
    }

    private void walkIncidence(Series series, DrawSource.Sink sink) {
        RatioDraws draws = new RatioDraws(series.region().id(), Survey.Kind.PCR);
        NavigableMap<Integer, double[]> window = new TreeMap<>();
        boolean any = false;
        for (int day = 0; day < series.length(); day++) {
            Counts counts = Counts.on(series, day);
            window.remove(day - Incidence.WINDOW);
            if (counts.usable()) {
                window.put(day, draws.infected(counts, series.date(day)));
            }
            if (day >= Incidence.WINDOW - 1 && !window.isEmpty()) {
                double[] mean = new double[SCORES.length];
                double weight = 1 / (window.size() * Incidence.DAYS_DETECTABLE);
                for (double[] infected : window.values()) {
                    for (int d = 0; d < mean.length; d++) {
                        mean[d] += weight * infected[d];
                    }
                }
                sink.share(Measure.INCIDENCE, day, mean);
                any = true;
            }
        }
        if (!any) {
            sink.find(new Finding(
                    series.region().id(),
                    null,
                    Finding.Kind.TOO_SHORT,
                    "odds-ratio needs " + Incidence.WINDOW
                            + " days of data, with both positives and tests on one of them",
                    "no incidence"));
        }
    }

    /** A region's draws of the ratio, worked out anew only when it changes. */
    private final class RatioDraws {
        private final String region;
        private final Survey.Kind kind;
        private final double[] values = new double[SCORES.length];
        private Ratio current = new Ratio(0, 0, 0);

        RatioDraws(String region, Survey.Kind kind) {
            this.region = region;
            this.kind = kind;
        }

        double[] infected(Counts counts, LocalDate date) {
            Ratio ratio = ratios.of(region, date, kind);
            if (!ratio.equals(current)) {
                current = ratio;
                Arrays.setAll(values, d -> ratio.at(-SCORES[d]));
            }
            double[] shares = new double[values.length];
            for (int d = 0; d < shares.length; d++) {
                shares[d] = counts.infected(values[d]);
            }
            return shares;
        }
    }
}
