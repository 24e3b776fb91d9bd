package org.undercount.core.powerlaw;

/** One region's joint draws of the power law's parameters, all of one length. */
@SuppressWarnings("ArrayRecordComponent")
public record RegionDraws(double[] exponent, double[] infectiousDays, double[] initialSeroprevalence) {
    public int size() {
        return exponent.length;
    }
}
