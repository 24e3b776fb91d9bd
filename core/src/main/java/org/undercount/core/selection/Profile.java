package org.undercount.core.selection;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.hipparchus.optim.MaxEval;
import org.hipparchus.optim.nonlinear.scalar.GoalType;
import org.hipparchus.optim.univariate.BrentOptimizer;
import org.hipparchus.optim.univariate.SearchInterval;
import org.hipparchus.optim.univariate.UnivariateObjectiveFunction;

/**
 * The likelihood along beta, with the alphas at their best for each. It often has several optima, so all of it is scanned.
 *
 * @param grid the scan, from the beta nearest 0
 * @param optima the best first
 */
record Profile(int rows, List<LeastSquares.Solution> grid, List<LeastSquares.Solution> optima) {
    /**
     * The scan starts where -beta times the median share tested is 0.01, and the curve is a plain cubic. It ends at 100,
     * where the curve is flat for nearly every row. Beta stays negative: a positive one explodes on the way to testing all.
     */
    private static final double SMALLEST = 0.01;

    private static final int POINTS = 101;
    private static final double STEP = Math.log(10) / 25;

    /** Empty when the rows cannot tell the alphas apart at any beta. */
    static Optional<Profile> of(Sample sample) {
        LeastSquares squares = new LeastSquares(sample);
        double start = Math.log(SMALLEST / squares.typicalShare());
        List<LeastSquares.Solution> grid = IntStream.range(0, POINTS)
                .mapToObj(i -> squares.at(-Math.exp(start + i * STEP)))
                .toList();
        List<LeastSquares.Solution> optima = new ArrayList<>();
        for (int i = 0; i < POINTS; i++) {
            double here = grid.get(i).squares();
            double left = i == 0 ? Double.POSITIVE_INFINITY : grid.get(i - 1).squares();
            double right =
                    i == POINTS - 1 ? Double.POSITIVE_INFINITY : grid.get(i + 1).squares();
            if (here < left && here <= right) {
                optima.add(Double.isFinite(left + right) ? refine(squares, start + i * STEP) : grid.get(i));
            }
        }
        optima.sort(Comparator.comparingDouble(LeastSquares.Solution::squares));
        return optima.isEmpty()
                ? Optional.empty()
                : Optional.of(new Profile(
                        sample.size(),
                        grid.stream()
                                .filter(one -> Double.isFinite(one.squares()))
                                .toList(),
                        optima));
    }

    Curve best() {
        return optima.get(0).curve();
    }

    double sigma() {
        return Math.sqrt(optima.get(0).squares() / rows);
    }

    /** Whether the likelihood was still rising where the scan had to stop. */
    boolean endsAtEdge() {
        return best().equals(grid.get(0).curve())
                || best().equals(grid.get(grid.size() - 1).curve());
    }

    /** Twice the log likelihood that a solution lacks against the best. */
    double deviance(LeastSquares.Solution solution) {
        return rows * Math.log(solution.squares() / optima.get(0).squares());
    }

    private static LeastSquares.Solution refine(LeastSquares squares, double around) {
        double found = new BrentOptimizer(1e-10, 1e-10)
                .optimize(
                        new MaxEval(500),
                        new UnivariateObjectiveFunction(
                                logBeta -> squares.at(-Math.exp(logBeta)).squares()),
                        GoalType.MINIMIZE,
                        new SearchInterval(around - STEP, around + STEP, around))
                .getPoint();
        return squares.at(-Math.exp(found));
    }
}
