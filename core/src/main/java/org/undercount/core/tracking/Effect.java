package org.undercount.core.tracking;

import java.util.List;
import java.util.Locale;
import org.undercount.core.data.Survey;

/**
 * The terms of the model with their priors, which are the same for every data set. A coefficient is a departure from the
 * prior mean. docs/methods/tracking.md gives the equations and says how the priors were chosen.
 */
enum Effect {
    /** Log infections per positive test, at the reference rate of testing and positivity. */
    LEVEL(Shape.SINGLE, 1, 1.5),
    EXPONENT(Shape.SINGLE, 0.5, 0.15),
    POSITIVITY(Shape.SINGLE, 0, 0.2),
    /** Days by which a swab turns positive before the case is reported. */
    SWAB_LEAD(Shape.SINGLE, 2, 3),
    SWAB_DAYS(Shape.SINGLE, Math.log(10), 0.3),
    /** Log weight of the people whose swabs stay positive for weeks. */
    SWAB_TAIL(Shape.SINGLE, Math.log(0.02), 0.7),
    /** Log factor on the first guess of infections before the counts begin. */
    START(Shape.SINGLE, 0, 1.5),
    ASSAY(Shape.BY_ASSAY, 0, 0.15),
    /** The logit of the rate at which antibodies fade, as a share of the fastest rate allowed. */
    WANING(Shape.BY_ASSAY, -2, 0.4),
    SOURCE(Shape.BY_SOURCE, 0, 0.1),
    DRIFT(365, 0.5),
    SWAB_ROUND(7, 0.08),
    ANTIBODY_ROUND(7, 0.08),
    REGION_LEVEL(Shape.SINGLE, 0, 0.2),
    REGION_EXPONENT(Shape.SINGLE, 0, 0.1),
    REGION_START(Shape.SINGLE, 0, 1.5),
    REGION_ASSAY(Shape.BY_ASSAY, 0, 0.1),
    REGION_WANING(Shape.BY_ASSAY, 0, 1.5),
    REGION_DRIFT(90, 0.3);

    static final List<Effect> ALL = List.of(values());

    /** A PATH is an Ornstein-Uhlenbeck process, held at knots and linear between them. */
    enum Shape {
        SINGLE,
        BY_ASSAY,
        BY_SOURCE,
        PATH
    }

    final Shape shape;
    final double mean;
    /** The prior SD; where the SD is learnt, the median of its own prior. */
    final double sd;
    /** The days over which a path's correlation falls to 1/e. */
    final double memory;

    Effect(Shape shape, double mean, double sd) {
        this.shape = shape;
        this.mean = mean;
        this.sd = sd;
        this.memory = 0;
    }

    Effect(double memory, double sd) {
        this.shape = Shape.PATH;
        this.mean = 0;
        this.sd = sd;
        this.memory = memory;
    }

    boolean isRegional() {
        return compareTo(REGION_LEVEL) >= 0;
    }

    boolean hasLearntSd() {
        return compareTo(SOURCE) >= 0;
    }

    /** The shared paths can cancel each other, so if they were free to grow they would do so wherever the model fits badly. */
    double largestSd() {
        return shape == Shape.PATH && !isRegional() ? 2 * sd : Double.POSITIVE_INFINITY;
    }

    String key() {
        return name().toLowerCase(Locale.ROOT);
    }

    static Effect round(Survey.Kind kind) {
        return kind == Survey.Kind.PCR ? SWAB_ROUND : ANTIBODY_ROUND;
    }
}
