package org.undercount.core.scoring;

/** What one method or baseline said about a target. */
public record Prediction(Target target, Forecast forecast) {
    /** The log of predicted over observed. */
    public double error() {
        return Math.log(forecast.median() / target.observed());
    }
}
