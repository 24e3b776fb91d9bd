package org.undercount.core.tracking;

import java.util.Arrays;
import java.util.Collection;
import java.util.HashSet;
import java.util.List;

/**
 * The mean log positivity of all regions by day, against which each region's own is set.
 *
 * @param regions the ids of the regions behind it
 */
@SuppressWarnings("ArrayRecordComponent")
record MeanPositivity(List<String> regions, int first, double[] values) {
    static MeanPositivity of(Collection<Signal> signals) {
        int first = signals.stream().mapToInt(signal -> signal.first).min().orElseThrow();
        int last = signals.stream().mapToInt(Signal::last).max().orElseThrow();
        double[] sums = new double[last - first + 1];
        int[] counts = new int[sums.length];
        for (Signal signal : signals) {
            for (int i = 0; i < signal.positivity.length; i++) {
                sums[signal.first - first + i] += signal.positivity[i];
                counts[signal.first - first + i]++;
            }
        }
        Arrays.setAll(sums, day -> sums[day] / counts[day]);
        return new MeanPositivity(signals.stream().map(Signal::region).toList(), first, Signal.bridged(sums));
    }

    int last() {
        return first + values.length - 1;
    }

    double on(int day) {
        return values[Math.max(0, Math.min(day, last()) - first)];
    }

    /**
     * The mean to use when a saved calibration meets today's data. Choosing some of its regions must not change their
     * estimates, so then the saved mean stands, and beyond its days it moves as the chosen regions do.
     */
    MeanPositivity appliedTo(MeanPositivity today) {
        if (today.regions.size() >= regions.size() || !new HashSet<>(regions).containsAll(today.regions)) {
            return today;
        }
        double[] joined = new double[today.values.length];
        for (int i = 0; i < joined.length; i++) {
            int day = today.first + i;
            int nearest = Math.max(first, Math.min(day, last()));
            joined[i] = on(nearest) + (today.on(day) - today.on(nearest));
        }
        return new MeanPositivity(regions, today.first, joined);
    }
}
