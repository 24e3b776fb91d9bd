package org.undercount.core.method;

import java.util.Map;
import org.undercount.core.report.Notes;

/**
 * The result of calibrating.
 *
 * @param draws the posterior by variable, chain and iteration, for {@code parameters.csv} and {@code draws.csv}
 * @param notes the verdict, findings and figures; distrusted when the chains disagree
 */
public record Calibrated(Calibration calibration, Map<String, double[][]> draws, Notes notes) {}
