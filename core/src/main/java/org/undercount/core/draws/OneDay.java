package org.undercount.core.draws;

import org.undercount.core.Finding;
import org.undercount.core.method.Measure;

/** Keeps the draws of one share on one day, out of all that a {@link DrawSource} gives. */
public final class OneDay implements DrawSource.Sink {
    private final Measure wanted;
    private final int wantedDay;
    private double[] kept = new double[0];

    public OneDay(Measure wanted, int wantedDay) {
        this.wanted = wanted;
        this.wantedDay = wantedDay;
    }

    /** Empty when the day has no value. */
    public double[] draws() {
        return kept;
    }

    @Override
    public boolean wants(Measure measure) {
        return measure == wanted;
    }

    @Override
    public void share(Measure measure, int day, double[] draws) {
        if (measure == wanted && day == wantedDay) {
            kept = draws.clone();
        }
    }

    @Override
    public void ratio(Measure measure, int day, double[] numerators, double[] denominators) {}

    @Override
    public void find(Finding finding) {}
}
