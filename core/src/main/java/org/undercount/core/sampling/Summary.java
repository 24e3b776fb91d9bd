package org.undercount.core.sampling;

import org.undercount.core.Interval;

/** One variable's posterior, with the diagnostics of Vehtari and others (2021). These are NaN for a constant. */
public record Summary(Interval interval, double mean, double sd, double rhat, double bulkEss, double tailEss) {}
