package org.undercount.core.oddsratio;

import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.concurrent.ConcurrentHashMap;
import org.undercount.core.data.Survey;

/** Odds ratios from surveys. A region without one takes the mean of the others, widened by how much they differ. */
final class LearntRatios implements Ratios {
    /** New York's ratio went from 3.92 to 3.45 in 11 days. That step joins the user's own, so one survey still ages. */
    private static final double PAPER_STEP = Math.log(3.92 / 3.45);

    private static final int PAPER_DAYS = 11;

    /** Likewise the scenarios' spread stands for one more region, so that a single one does not pass for all. */
    private static final double PAPER_SPREAD = (Scenarios.RANGE.logSdBelow() + Scenarios.RANGE.logSdAbove()) / 2;

    private final List<SurveyRatio> surveys;
    private final Paths antibody;
    private final Paths swab;

    /** Each kind of survey speaks for the other's counts only when there is none of the other kind. */
    LearntRatios(List<SurveyRatio> surveys) {
        this.surveys = surveys;
        antibody = new Paths(preferring(Survey.Kind.ANTIBODY));
        swab = new Paths(preferring(Survey.Kind.PCR));
    }

    List<SurveyRatio> surveys() {
        return surveys;
    }

    @Override
    public Ratio of(String region, LocalDate date, Survey.Kind kind) {
        return (kind == Survey.Kind.ANTIBODY ? antibody : swab).at(region, date);
    }

    private List<SurveyRatio> preferring(Survey.Kind kind) {
        List<SurveyRatio> own =
                surveys.stream().filter(ratio -> ratio.survey().kind() == kind).toList();
        return own.isEmpty() ? surveys : own;
    }

    private static final class Paths {
        private final Map<String, RatioPath> byRegion = new TreeMap<>();
        private final Map<LocalDate, Ratio> elsewhere = new ConcurrentHashMap<>();
        private final double drift;

        Paths(List<SurveyRatio> surveys) {
            surveys.forEach(ratio -> byRegion.computeIfAbsent(ratio.survey().region(), region -> new RatioPath())
                    .add(ratio));
            double movement = byRegion.values().stream()
                    .mapToDouble(RatioPath::excessMovement)
                    .sum();
            long days = byRegion.values().stream().mapToLong(RatioPath::span).sum();
            drift = (PAPER_STEP * PAPER_STEP + Math.max(0, movement)) / (PAPER_DAYS + days);
        }

        Ratio at(String region, LocalDate date) {
            RatioPath own = byRegion.get(region);
            if (own == null) {
                return elsewhere.computeIfAbsent(date, this::borrowed);
            }
            RatioPath.Knot knot = own.at(date, drift);
            return Ratio.logNormal(knot.mean(), knot.variance());
        }

        private Ratio borrowed(LocalDate date) {
            List<RatioPath.Knot> knots =
                    byRegion.values().stream().map(path -> path.at(date, drift)).toList();
            int n = knots.size();
            double mean = knots.stream().mapToDouble(RatioPath.Knot::mean).sum() / n;
            double squares = knots.stream()
                    .mapToDouble(knot -> Math.pow(knot.mean() - mean, 2))
                    .sum();
            double own = knots.stream().mapToDouble(RatioPath.Knot::variance).sum() / n;
            return Ratio.logNormal(mean, own + (squares + PAPER_SPREAD * PAPER_SPREAD) / n * (1 + 1.0 / n));
        }
    }
}
