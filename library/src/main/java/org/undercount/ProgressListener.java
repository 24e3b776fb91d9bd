package org.undercount;

/** Hears how an analysis is going. It may be called from several threads at once. */
@FunctionalInterface
public interface ProgressListener {
    /** {@code fraction}, from 0 to 1, of a stage is done. The stages' names are for people, and may change. */
    void update(String stage, double fraction);
}
