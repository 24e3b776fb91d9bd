package org.undercount.io.page;

import java.io.IOException;
import java.util.Optional;
import org.undercount.core.report.Report;
import org.undercount.io.Source;
import tools.jackson.core.JsonGenerator;

/** The outlines for a report's maps, each tied to the region that it shows. */
sealed interface Shapes permits Atlas.Matched, UserShapes {
    /** The user's shapes if given, otherwise the atlas that fits the regions, if any does. */
    static Optional<Shapes> choose(Report report, Optional<Source> file) throws IOException {
        RegionNames regions = RegionNames.mappedIn(report);
        if (regions.size() == 0) {
            return Optional.empty();
        }
        return file.isPresent() ? Optional.of(UserShapes.match(file.get(), regions)) : Atlas.fitting(regions);
    }

    /** A line for the report's sources. */
    String credit();

    /** Writes the properties of {@code Shapes} in {@code model.ts}. */
    void write(JsonGenerator json);
}
