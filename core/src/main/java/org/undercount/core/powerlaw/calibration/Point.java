package org.undercount.core.powerlaw.calibration;

import org.undercount.core.powerlaw.Logit;
import org.undercount.core.powerlaw.PowerLawSettings;

/**
 * The parameters at which one region is evaluated, with their places in the {@link RecoveryTable}. It is changed in place,
 * so each thread has its own. A parameter that the settings fix keeps its value whatever the sampler proposes.
 */
final class Point {
    final Stencil exponentStencil = RecoveryTable.exponentStencil();
    final Stencil logDaysStencil = RecoveryTable.logDaysStencil();

    double exponent;
    double initial;
    double days;
    double perDay;
    double errorVariance;

    private final boolean freeExponent;
    private final boolean freeInitial;
    private final boolean freeDays;

    Point(PowerLawSettings settings) {
        freeExponent = settings.exponent().isEmpty();
        freeInitial = settings.initialSeroprevalence().isEmpty();
        freeDays = settings.infectiousDays().isEmpty();
        setExponent(settings.exponent().orElse(0.5));
        initial = settings.initialSeroprevalence().orElse(0.0);
        setDays(settings.infectiousDays().orElse(PowerLawSettings.SHORTEST_INFECTIOUS_DAYS));
    }

    /** Takes the shared parameters' coordinates. */
    void setShared(double[] shared) {
        if (freeDays) {
            setDays(Parameter.DAYS.in(shared));
        }
        double error = Parameter.ERROR.in(shared);
        errorVariance = error * error;
    }

    void setLogits(double ofExponent, double ofInitial) {
        if (freeExponent) {
            setExponent(Logit.inverse(ofExponent));
        }
        if (freeInitial) {
            initial = Logit.inverse(ofInitial);
        }
    }

    void setExponent(double value) {
        exponent = value;
        exponentStencil.moveTo(RecoveryTable.place(value));
    }

    void setDays(double value) {
        days = value;
        perDay = 1 / value;
        logDaysStencil.moveTo(Math.log(value));
    }
}
