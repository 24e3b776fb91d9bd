package org.undercount.core.outbreak;

import java.util.Arrays;

/**
 * A power series in s, cut off after a fixed number of terms. Unlike values on a circle with a Fourier transform, its
 * arithmetic keeps the relative precision of very small probabilities.
 */
final class PowerSeries {
    private final double[] terms;

    private PowerSeries(double[] terms) {
        this.terms = terms;
    }

    /** The series that starts with these terms, padded or cut to the size. */
    static PowerSeries of(int size, double... terms) {
        return new PowerSeries(Arrays.copyOf(terms, size));
    }

    int size() {
        return terms.length;
    }

    double term(int power) {
        return terms[power];
    }

    PowerSeries resized(int size) {
        return of(size, terms);
    }

    /** {@code constant + factor * this}. */
    PowerSeries affine(double constant, double factor) {
        double[] result = new double[size()];
        for (int i = 0; i < result.length; i++) {
            result[i] = factor * terms[i];
        }
        result[0] += constant;
        return new PowerSeries(result);
    }

    /** This series, or with the given chance the other one. */
    PowerSeries or(double chance, PowerSeries other) {
        double[] result = new double[size()];
        for (int i = 0; i < result.length; i++) {
            result[i] = (1 - chance) * terms[i] + chance * other.terms[i];
        }
        return new PowerSeries(result);
    }

    PowerSeries times(PowerSeries other) {
        double[] result = new double[size()];
        for (int i = 0; i < result.length; i++) {
            double factor = terms[i];
            if (factor != 0) {
                for (int j = i; j < result.length; j++) {
                    result[j] += factor * other.terms[j - i];
                }
            }
        }
        return new PowerSeries(result);
    }

    /** Any real power, by J. C. P. Miller's recurrence. The first term must be positive. */
    PowerSeries power(double exponent) {
        double[] result = new double[size()];
        result[0] = StrictMath.pow(terms[0], exponent);
        for (int n = 1; n < result.length; n++) {
            double sum = 0;
            for (int j = 1; j <= n; j++) {
                sum += (exponent * j - (n - j)) * terms[j] * result[n - j];
            }
            result[n] = sum / (n * terms[0]);
        }
        return new PowerSeries(result);
    }

    /** A whole power from 1 up, by squaring, which subtracts nothing and takes any first term. */
    PowerSeries toThe(int exponent) {
        if (exponent == 1) {
            return this;
        }
        PowerSeries even = times(this).toThe(exponent / 2);
        return exponent % 2 == 0 ? even : even.times(this);
    }
}
