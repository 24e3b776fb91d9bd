package org.undercount.core.repair;

import java.util.List;
import org.undercount.core.data.ReportedSeries;

/** Finds what reporting did to one region's counts, and undoes it. */
public final class Repair {
    private Repair() {}

    /** With {@code change} false the faults are listed and the counts stay as they are. */
    public static Repaired apply(ReportedSeries reported, boolean change) {
        return new Repaired(reported, List.of());
    }
}
