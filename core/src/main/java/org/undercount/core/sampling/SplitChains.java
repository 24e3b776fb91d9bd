package org.undercount.core.sampling;

import org.hipparchus.transform.DftNormalization;
import org.hipparchus.transform.FastFourierTransformer;
import org.hipparchus.transform.TransformType;

/** R-hat and the effective sample size of half chains, computed as R's {@code posterior} package does. */
final class SplitChains {
    /** Chains that mix well need a few lags, which direct sums give sooner than a Fourier transform gives them all. */
    private static final int DIRECT_LAGS = 100;

    private final double[] centred;
    private final int count;
    private final int length;
    private final double within;
    private final double pooled;
    private double[] transformed = new double[0];

    /** It takes over {@code draws}, which holds {@code count} half chains end to end. */
    SplitChains(double[] draws, int count) {
        this.count = count;
        centred = draws;
        length = draws.length / count;
        double[] means = new double[count];
        for (int chain = 0; chain < count; chain++) {
            means[chain] = Vectors.centre(draws, chain * length, length);
        }
        Vectors.centre(means, 0, count);
        double variance = autocovariance(0);
        within = variance * length / (length - 1);
        pooled = variance + Vectors.dot(means, means) / (count - 1);
    }

    double rhat() {
        return Math.sqrt(pooled / within);
    }

    /** Sums pairs of autocorrelations while they stay positive, and never lets them rise (Geyer, 1992). */
    double effectiveSize() {
        if (!(pooled > 0) || length < 3) {
            return Double.NaN;
        }
        double even = 1;
        double pair = even + autocorrelation(1);
        double least = pair;
        double sum = 0;
        int lag = 0;
        while (lag < length - 5 && pair > 0) {
            least = Math.min(least, pair);
            sum += least;
            lag += 2;
            even = autocorrelation(lag);
            pair = even + autocorrelation(lag + 1);
        }
        double time = lag == 0 ? 2 : -1 + 2 * sum + (pair >= 0 || even > 0 ? even : 0);
        return centred.length / Math.max(time, 1 / Math.log10(centred.length));
    }

    private double autocorrelation(int lag) {
        return 1 - (within - autocovariance(lag)) / pooled;
    }

    private double autocovariance(int lag) {
        if (lag > DIRECT_LAGS) {
            if (transformed.length == 0) {
                transformed = everyLag();
            }
            return transformed[lag] / centred.length;
        }
        double sum = 0;
        for (int start = 0; start < centred.length; start += length) {
            sum += Vectors.dot(centred, start, centred, start + lag, length - lag);
        }
        return sum / centred.length;
    }

    private double[] everyLag() {
        int padded = 4 * Integer.highestOneBit(length);
        double[][] power = new double[2][padded];
        for (int chain = 0; chain < count; chain++) {
            double[][] wave = new double[2][padded];
            System.arraycopy(centred, chain * length, wave[0], 0, length);
            FastFourierTransformer.transformInPlace(wave, DftNormalization.STANDARD, TransformType.FORWARD);
            for (int i = 0; i < padded; i++) {
                power[0][i] += wave[0][i] * wave[0][i] + wave[1][i] * wave[1][i];
            }
        }
        FastFourierTransformer.transformInPlace(power, DftNormalization.STANDARD, TransformType.INVERSE);
        return power[0];
    }
}
