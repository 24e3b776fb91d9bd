package org.undercount.io.page;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.undercount.core.Finding;
import org.undercount.core.Words;
import org.undercount.core.report.Block;
import org.undercount.core.report.Table;
import org.undercount.core.report.Table.Column;
import org.undercount.core.report.Unit;

/** The findings as a page shows them: counted by kind, and listed up to a limit. */
final class FindingTables {
    static final int MOST_ROWS = 2000;

    private FindingTables() {}

    static List<Block> of(List<Finding> findings) {
        if (findings.isEmpty()) {
            return List.of(new Block.Text("There are none."));
        }
        Map<Finding.Kind, List<Finding>> byKind = new EnumMap<>(Finding.Kind.class);
        findings.forEach(finding -> byKind.computeIfAbsent(finding.kind(), kind -> new ArrayList<>())
                .add(finding));
        Block list = list(byKind, findings.size());
        return findings.size() <= 10 ? List.of(list) : List.of(counts(byKind), list);
    }

    private static Block counts(Map<Finding.Kind, List<Finding>> byKind) {
        Table table = Table.of(
                new Column("kind", "Kind", Unit.TEXT),
                new Column("findings", "Findings", Unit.COUNT),
                new Column("regions", "Regions", Unit.COUNT),
                new Column("example", "For example", Unit.TEXT));
        byKind.forEach((kind, ofKind) -> table.add(
                kind.label(),
                ofKind.size(),
                ofKind.stream()
                        .map(Finding::region)
                        .filter(region -> !region.isEmpty())
                        .distinct()
                        .count(),
                ofKind.stream()
                        .limit(20)
                        .map(Finding::detail)
                        .max(Comparator.comparingInt(String::length))
                        .orElseThrow()));
        return new Block.Listing("Findings by kind", "A repair counts once for each day that it changed.", table);
    }

    /** The rarest kinds come first and the kinds share the limit, so that a flood of one hides no other. */
    private static Block list(Map<Finding.Kind, List<Finding>> byKind, int total) {
        Table table = Table.of(
                new Column("region", "Region", Unit.TEXT),
                new Column("date", "Date", Unit.DATE),
                new Column("kind", "Kind", Unit.TEXT),
                new Column("detail", "What was found", Unit.TEXT),
                new Column("action", "What was done", Unit.TEXT));
        List<List<Finding>> kinds = byKind.values().stream()
                .sorted(Comparator.comparingInt(List::size))
                .toList();
        for (int i = 0; i < kinds.size(); i++) {
            int room = (MOST_ROWS - table.rows().size()) / (kinds.size() - i);
            kinds.get(i).stream()
                    .limit(room)
                    .forEach(finding -> table.add(
                            finding.region(),
                            Objects.toString(finding.date(), ""),
                            finding.kind().label(),
                            finding.detail(),
                            finding.action()));
        }
        int shown = table.rows().size();
        String caption = shown == total
                ? ""
                : "This table holds " + Words.count((double) shown) + " of the " + Words.count(total, "finding")
                        + ", the first of each kind. All are in findings.csv.";
        return new Block.Listing("Findings one by one", caption, table);
    }
}
