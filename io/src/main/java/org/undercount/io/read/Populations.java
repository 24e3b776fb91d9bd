package org.undercount.io.read;

/** Where the regions' populations come from. */
public sealed interface Populations {
    /** The testing file's own column, or else the built-in figures. */
    record Own() implements Populations {}

    /** The population of the only region. */
    record One(double people) implements Populations {}

    /** A population file. Regions that it lacks are left out. */
    record Listed(RegionValues table) implements Populations {}
}
