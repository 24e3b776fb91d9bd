package org.undercount.io.page;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.undercount.core.Interval;
import org.undercount.core.report.Block;
import org.undercount.core.report.Notes;
import org.undercount.core.report.RegionMap;
import org.undercount.core.report.Report;
import org.undercount.core.report.Section;
import org.undercount.core.report.Unit;
import org.undercount.io.Source;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.json.JsonMapper;

/** Small reports for the tests. */
final class Pages {
    private Pages() {}

    static Report of(Block... blocks) {
        Notes notes = new Notes();
        notes.show(Section.of("Section", blocks));
        return new Report("Title", "1.0.0", "undercount demo", notes);
    }

    /** Each region is an id, or an id and a name with a bar between them. */
    static Report mapOf(String... regions) {
        List<RegionMap.Value> values = Stream.of(regions)
                .map(region -> region.split("\\|", -1))
                .map(parts -> new RegionMap.Value(parts[0], parts[parts.length - 1], Interval.NONE))
                .toList();
        return of(new RegionMap("Map", "", Unit.SHARE, List.of(new RegionMap.View("", values))));
    }

    static JsonNode json(Report report) throws IOException {
        return json(report, Optional.empty());
    }

    static JsonNode json(Report report, Optional<Source> shapes) throws IOException {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        ReportJson.write(report, shapes, out);
        return JsonMapper.shared().readTree(out.toByteArray());
    }
}
