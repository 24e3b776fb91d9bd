package org.undercount.core;

/** Hears how long work is going, from any thread. It cancels the work by throwing a {@code CancellationException}. */
@FunctionalInterface
public interface Progress {
    Progress NONE = (stage, fraction) -> {};

    /** Reports that {@code fraction}, from 0 to 1, of the named stage is done. */
    void update(String stage, double fraction);
}
