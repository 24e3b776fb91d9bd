package org.undercount.core.sampling;

import org.apache.commons.rng.UniformRandomProvider;
import org.apache.commons.rng.sampling.distribution.ZigguratSampler;

/** The random variates that one chain needs, all from one stream. */
public final class Dice {
    private final UniformRandomProvider random;
    private final ZigguratSampler.NormalizedGaussian normal;
    private final ZigguratSampler.Exponential exponential;

    public Dice(UniformRandomProvider random) {
        this.random = random;
        normal = ZigguratSampler.NormalizedGaussian.of(random);
        exponential = ZigguratSampler.Exponential.of(random);
    }

    public double uniform() {
        return random.nextDouble();
    }

    public double uniform(double from, double to) {
        return from + (to - from) * uniform();
    }

    public double normal() {
        return normal.sample();
    }

    public double chiSquared(int degrees) {
        double odd = degrees % 2 == 0 ? 0 : normal();
        double sum = odd * odd;
        for (int i = 0; i < degrees / 2; i++) {
            sum += 2 * exponential.sample();
        }
        return sum;
    }

    /** A symmetric step whose size varies over two orders of magnitude, for a walk whose best step is not known. */
    public double step() {
        double size = uniform();
        return 3 * size * size * normal();
    }

    /** The Metropolis-Hastings rule. It refuses a ratio that is NaN. */
    public boolean accepts(double logRatio) {
        return logRatio > -exponential.sample();
    }
}
