package org.undercount.core.method;

import java.util.List;
import java.util.function.Consumer;
import org.undercount.core.data.Survey;
import org.undercount.core.report.Notes;

/** A method that has learnt from a study, ready to be asked. Its queries may be called from several threads. */
public interface Fit {
    /** What there is to say about the fit: cautions, assumptions, sources, findings, small tables and figures. */
    Notes notes();

    /**
     * Hands each region's estimates to the sink in the study's order, and then the total, all on the calling thread.
     *
     * @param measures some of the method's own
     */
    void estimate(List<Measure> measures, Levels levels, Consumer<RegionEstimates> sink);

    Trend trend();

    /** Whether the bounds are the ends of a range of scenarios, with no probability attached. */
    default boolean boundsAreScenarios() {
        return false;
    }

    /**
     * Draws of the share that a survey of this region, date, kind and assay would find, with the method's survey error
     * but without the sample's own noise. It never looks at the survey's result. Empty when the method cannot say.
     */
    double[] predict(Survey survey);
}
