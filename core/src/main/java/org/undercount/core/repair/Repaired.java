package org.undercount.core.repair;

import java.util.List;
import org.undercount.core.Finding;
import org.undercount.core.data.ReportedSeries;

/**
 * One region's counts after repair, and what was found in them.
 *
 * @param series has no periods when nothing is usable
 * @param findings in date order
 */
public record Repaired(ReportedSeries series, List<Finding> findings) {}
