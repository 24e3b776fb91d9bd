package org.undercount.app.cli;

import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.undercount.core.Finding;
import org.undercount.core.Words;
import org.undercount.core.report.Notes;

/** A run's answer, for people at a terminal. */
final class Summary {
    private static final int WIDTH = 100;
    private static final Pattern CONTROL = Pattern.compile("[\\p{Cc}&&[^\\n]]");

    private Summary() {}

    static void print(Notes notes, Path folder, PrintWriter out) {
        notes.answers().forEach(text -> paragraph(text, out));
        for (List<String> group : List.of(notes.cautions(), notes.reading())) {
            if (!group.isEmpty()) {
                out.println();
                group.forEach(text -> paragraph(text, out));
            }
        }
        out.println();
        Map<Finding.Kind, Long> kinds = notes.findings().stream()
                .collect(Collectors.groupingBy(Finding::kind, TreeMap::new, Collectors.counting()));
        if (!kinds.isEmpty()) {
            paragraph(
                    "Rows in findings.csv: "
                            + kinds.entrySet().stream()
                                    .map(kind -> Words.count(kind.getValue().doubleValue()) + " "
                                            + kind.getKey().label())
                                    .collect(Collectors.joining(", "))
                            + ".",
                    out);
        }
        out.println("Open " + printable(folder.resolve("report.html").toString()) + "; the tables lie beside it.");
        out.flush();
    }

    /** Names from a user's file must not be able to send escape codes to the terminal. */
    static String printable(String text) {
        return CONTROL.matcher(text).replaceAll("?");
    }

    private static void paragraph(String text, PrintWriter out) {
        printable(text).lines().forEach(line -> {
            String rest = line;
            int cut;
            while (rest.length() > WIDTH && (cut = rest.lastIndexOf(' ', WIDTH)) > 2) {
                out.println(rest.substring(0, cut));
                rest = "  " + rest.substring(cut + 1);
            }
            out.println(rest);
        });
    }
}
