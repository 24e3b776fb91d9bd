package org.undercount.core.tracking;

import java.util.Map;
import org.undercount.core.data.Survey;

/**
 * All that a fit learnt: a normal approximation around the mode of the coefficients. It is what a calibration saves.
 *
 * @param mode of the shared coefficients
 * @param regions those that had a survey, by id
 * @param lastSurvey the newest midpoint of any survey
 */
@SuppressWarnings("ArrayRecordComponent")
record Posterior(
        Layout layout,
        Spreads spreads,
        Start start,
        double[] mode,
        double[][] covariance,
        Map<String, Local> regions,
        int lastSurvey) {

    /**
     * One region's own coefficients. Their departure from the mode is normal with the conditional covariance, around minus
     * the coupling times the shared departure.
     *
     * @param antibodyAssay the place of the assay of its newest antibody survey, or -1
     */
    @SuppressWarnings("ArrayRecordComponent")
    record Local(double[] mode, double[][] conditional, double[][] coupling, int antibodyAssay) {}

    /** A region without a survey has only the prior. */
    Local local(String region) {
        Local known = regions.get(region);
        return known != null
                ? known
                : new Local(
                        new double[layout.regional()],
                        Matrices.inverse(new Prior(layout, spreads).precision(true)),
                        new double[layout.regional()][layout.shared()],
                        -1);
    }

    boolean saw(Survey.Kind kind) {
        return layout.has(kind);
    }

    /** The assay whose waning defines "still has antibodies": the region's newest, or else the one that most regions have. */
    int antibodyAssay(String region) {
        Local known = regions.get(region);
        if (known != null && known.antibodyAssay() >= 0) {
            return known.antibodyAssay();
        }
        int[] votes = new int[layout.size(Effect.WANING)];
        regions.values().stream()
                .mapToInt(Local::antibodyAssay)
                .filter(assay -> assay >= 0)
                .forEach(assay -> votes[assay]++);
        int commonest = votes.length - 1;
        for (int assay = 0; assay < votes.length; assay++) {
            commonest = votes[assay] > votes[commonest] ? assay : commonest;
        }
        return commonest;
    }
}
