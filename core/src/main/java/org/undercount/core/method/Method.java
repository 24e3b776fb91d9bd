package org.undercount.core.method;

import java.util.List;
import org.undercount.core.InputException;
import org.undercount.core.option.Option;

/** A way to estimate infections from testing counts. A new one is a package and a line in {@code Methods}. */
public interface Method {
    /** As given to {@code --method}. */
    String name();

    List<Option<?>> options();

    /** What it estimates. The first is its headline: the summary, the ranking and the comparison of methods use it. */
    List<Measure> measures();

    /** Whether surveys change its result. */
    boolean usesSurveys();

    /**
     * Learns what it can from the study's saved calibration or its surveys.
     *
     * @throws org.undercount.core.InputException with the reason, when it cannot run on these data
     */
    Fit fit(Study study);

    /** Learns from the study's surveys, for {@code calibrate} to save. */
    default Calibrated calibrate(Study study) {
        throw new InputException(
                "The method " + name() + " has no calibration to save. Give the surveys to estimate instead.");
    }
}
