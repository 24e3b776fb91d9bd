package org.undercount.core.outbreak;

import java.util.List;
import java.util.stream.IntStream;
import org.undercount.core.Interval;

/**
 * The paper's check: did places with more reported cases go on to report more? A logistic regression of growth on the count.
 *
 * @param newCases how many new cases count as growth
 * @param oddsRatio for each further reported case, with its Wald interval; no value if the data do not bound it
 * @param groups the places by count, for the counts that occur
 */
public record Growth(int newCases, Interval oddsRatio, List<Group> groups) {
    /** Higher counts are taken as this one. */
    public static final int CAP = 10;

    public static final List<Integer> THRESHOLDS = List.of(1, 5, 10);

    public record Group(int reported, int places, int grew) {
        public Interval share() {
            return Shares.wilson(grew, places);
        }
    }

    /** From each place's running total at the start and at the end. */
    public static Growth of(int newCases, double[] before, double[] after) {
        int[] places = new int[CAP + 1];
        int[] grew = new int[CAP + 1];
        for (int i = 0; i < before.length; i++) {
            int count = (int) Math.max(0, Math.min(CAP, before[i]));
            places[count]++;
            grew[count] += after[i] - before[i] >= newCases ? 1 : 0;
        }
        List<Group> groups = IntStream.rangeClosed(0, CAP)
                .filter(count -> places[count] > 0)
                .mapToObj(count -> new Group(count, places[count], grew[count]))
                .toList();
        return new Growth(newCases, overlap(groups) ? oddsRatio(groups) : Interval.NONE, groups);
    }

    /** If some count parts the places that grew from the others, the likelihood has no maximum. */
    private static boolean overlap(List<Group> groups) {
        var grew = groups.stream()
                .filter(group -> group.grew() > 0)
                .mapToInt(Group::reported)
                .summaryStatistics();
        var stood = groups.stream()
                .filter(group -> group.grew() < group.places())
                .mapToInt(Group::reported)
                .summaryStatistics();
        return grew.getMin() < stood.getMax() && stood.getMin() < grew.getMax();
    }

    /** Newton's method on the intercept and the slope, in steps short enough not to overshoot into a flat region. */
    private static Interval oddsRatio(List<Group> groups) {
        double intercept = 0;
        double slope = 0;
        for (int iteration = 0; iteration < 1000; iteration++) {
            double residual = 0;
            double residualX = 0;
            double weight = 0;
            double weightX = 0;
            double weightXx = 0;
            for (Group group : groups) {
                int x = group.reported();
                double chance = 1 / (1 + StrictMath.exp(-intercept - slope * x));
                double variance = group.places() * chance * (1 - chance);
                residual += group.grew() - group.places() * chance;
                residualX += x * (group.grew() - group.places() * chance);
                weight += variance;
                weightX += x * variance;
                weightXx += x * x * variance;
            }
            double determinant = weight * weightXx - weightX * weightX;
            double interceptStep = (weightXx * residual - weightX * residualX) / determinant;
            double slopeStep = (weight * residualX - weightX * residual) / determinant;
            double step = Math.abs(interceptStep) + CAP * Math.abs(slopeStep);
            if (step < 1e-9) {
                double half = Interval.Z95 * Math.sqrt(weight / determinant);
                return new Interval(StrictMath.exp(slope), StrictMath.exp(slope - half), StrictMath.exp(slope + half));
            }
            intercept += interceptStep / Math.max(1, step);
            slope += slopeStep / Math.max(1, step);
        }
        return Interval.NONE;
    }
}
