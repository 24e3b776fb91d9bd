package org.undercount.core.outbreak;

import org.apache.commons.rng.core.source64.SplitMix64;

/** The number of failed trials before an event: a geometric count. */
final class Wait {
    /** Longer than any run has trials, and short enough to add to. */
    private static final int NEVER = 1 << 30;

    private static final int TABULATED = 512;

    private final CountTable table;
    private final boolean impossible;

    Wait(double chance) {
        double[] weights = new double[TABULATED + 1];
        double waiting = 1;
        for (int i = 0; i < TABULATED; i++) {
            weights[i] = waiting * chance;
            waiting *= 1 - chance;
        }
        weights[TABULATED] = waiting;
        table = CountTable.of(weights);
        impossible = chance == 0;
    }

    int draw(SplitMix64 random) {
        return impossible ? NEVER : draw(NEVER, random);
    }

    /** As {@link #draw(SplitMix64)}, but any result from {@code enough} up only means "at least that long". */
    int draw(int enough, SplitMix64 random) {
        int failures = 0;
        int more;
        // A wait has no memory, so one that outlasts the table starts again.
        do {
            more = table.draw(random);
            failures += more;
        } while (more == TABULATED && failures < enough);
        return failures;
    }
}
