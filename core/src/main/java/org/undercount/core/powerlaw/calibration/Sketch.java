package org.undercount.core.powerlaw.calibration;

import java.util.Arrays;
import org.undercount.core.Workers;
import org.undercount.core.data.Survey;
import org.undercount.core.powerlaw.Logit;

/**
 * A sketch of every region's likelihood, near some draws: a {@link Parabola} in the exponent at each node of a grid over
 * initial seroprevalence, and at three infectious periods. It only shapes proposals, so a poor sketch costs time and leaves
 * the posterior as it is.
 */
final class Sketch {
    static final int NODES = 32;
    static final int SHORTER = 0;
    static final int TYPICAL = 1;
    static final int LONGER = 2;

    private static final int DAYS = Parameter.DAYS.index;
    private static final int EXPONENT = Parameter.EXPONENT.index;

    // By period, and then by region and node together.
    final double[][] levels;
    final double[][] pulls;
    final double[][] precisions;

    private final double firstNode;
    private final double nodeSpacing;
    private final double[] typical = new double[Parameter.values().length];
    private final double periodSpacing;
    private final double ridge;
    private final double[] samplingVariances;
    private final double errorVariance;

    /** The draws are of the shared coordinates. */
    Sketch(Hierarchy model, double[][] draws, Workers workers) {
        // The grid runs from a share too small for any survey to notice to one above every survey.
        double least = 0.1;
        double most = 0.01;
        for (SurveyedRegion region : model.regions()) {
            for (Survey survey : region.surveys) {
                least = Math.min(least, survey.result().interval().upper());
                most = Math.max(most, survey.result().estimate());
            }
        }
        firstNode = Logit.of(least / 20);
        nodeSpacing = (Logit.of(Math.min(0.9, 1.5 * most)) - firstNode) / (NODES - 1);

        for (double[] draw : draws) {
            Arrays.setAll(typical, i -> typical[i] + draw[i] / draws.length);
        }
        double squares = 1e-4 * draws.length;
        double products = 0;
        for (double[] draw : draws) {
            squares += (draw[DAYS] - typical[DAYS]) * (draw[DAYS] - typical[DAYS]);
            products += (draw[DAYS] - typical[DAYS]) * (draw[EXPONENT] - typical[EXPONENT]);
        }
        ridge = products / squares;
        periodSpacing = Math.min(0.7, 2 * Math.sqrt(squares / draws.length));
        errorVariance = Math.pow(Parameter.ERROR.in(typical), 2);
        samplingVariances = model.regions().stream()
                .mapToDouble(region -> region.samplingVariance)
                .toArray();

        levels = new double[3][model.size() * NODES];
        pulls = new double[3][model.size() * NODES];
        precisions = new double[3][model.size() * NODES];
        double spread = spread(draws);
        workers.map(model.size(), region -> fit(model, region, spread));
    }

    /** The logit of initial seroprevalence at a node. */
    double node(int node) {
        return firstNode + node * nodeSpacing;
    }

    /** The inverse of {@link #node}, between the nodes too. */
    double place(double logit) {
        return (logit - firstNode) / nodeSpacing;
    }

    /** -1 at the shorter period, 0 at the typical one and 1 at the longer one. */
    double period(double[] shared) {
        return (shared[DAYS] - typical[DAYS]) / periodSpacing;
    }

    /** The parabolas' origin follows the ridge, so that they differ little between the periods. */
    double origin(double[] shared) {
        return typical[EXPONENT] + ridge * (shared[DAYS] - typical[DAYS]);
    }

    /** The factor on a region's log likelihood when the survey error is not the typical one. */
    double sharpness(int region, double atErrorVariance) {
        return (samplingVariances[region] + errorVariance) / (samplingVariances[region] + atErrorVariance);
    }

    private double spread(double[][] draws) {
        double squares = 0;
        for (double[] draw : draws) {
            squares += Math.pow(Parameter.EXPONENT_SD.in(draw), 2) + Math.pow(draw[EXPONENT] - origin(draw), 2);
        }
        return Math.sqrt(squares / draws.length);
    }

    private int fit(Hierarchy model, int region, double spread) {
        Point point = model.point();
        for (int period = SHORTER; period <= LONGER; period++) {
            double[] shared = typical.clone();
            shared[DAYS] += (period - TYPICAL) * periodSpacing;
            point.setShared(shared);
            Parabola parabola = new Parabola(model.regions().get(region), point, origin(shared), spread);
            for (int node = 0; node < NODES; node++) {
                parabola.fit(node(node));
                levels[period][region * NODES + node] = parabola.level;
                pulls[period][region * NODES + node] = parabola.pull;
                precisions[period][region * NODES + node] = parabola.precision;
            }
        }
        return region;
    }
}
