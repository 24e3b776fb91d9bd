package org.undercount.core.repair;

import java.util.List;
import org.undercount.core.Finding;
import org.undercount.core.data.ReportedSeries;

/**
 * One region's counts after repair, and what was found in them.
 *
 * @param series has no periods when nothing is usable
 * @param findings in date order: one for each fault, and one for each other period that its repair changed
 * @param faults the findings that name a fault
 * @param changedDays the days of the reported periods that repair changed or left out, or would have
 */
public record Repaired(ReportedSeries series, List<Finding> findings, List<Finding> faults, int changedDays) {}
