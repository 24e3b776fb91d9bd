package org.undercount.io.page;

import java.io.FilterOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.undercount.core.report.Report;
import org.undercount.io.Source;

/** Writes a report as one HTML file that opens offline. */
public final class ReportPage {
    private ReportPage() {}

    /** Refuses a file that is not GeoJSON, so that a long run need not end in that refusal. */
    public static void checkShapes(Source shapes) {
        try {
            GeoJson.read(shapes);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** The caller closes the stream. {@code shapes} is the user's GeoJSON, if any. */
    public static void write(Report report, Optional<Source> shapes, OutputStream out) throws IOException {
        print(out, """
                <!doctype html>
                <html lang="en">
                <meta charset="utf-8">
                <meta http-equiv="Content-Security-Policy" content="%s">
                <meta name="viewport" content="width=device-width, initial-scale=1">
                <title>%s</title>
                <link rel="icon" href="data:,">
                <style>""".formatted(WebFiles.text("report.csp"), escape(report.title())));
        out.write(WebFiles.bytes("report.css"));
        print(out, "</style>\n<main class=\"page\">" + withoutScripts(report) + "</main>\n");
        print(out, "<script type=\"application/json\" id=\"report-data\">");
        ReportJson.write(report, shapes, new ScriptData(out));
        print(out, "</script>\n<script>");
        out.write(WebFiles.bytes("report.js"));
        print(out, "</script>\n</html>\n");
    }

    /** Mail programs preview an attachment without running its scripts, and should still show the answer. */
    private static String withoutScripts(Report report) {
        return Stream.of(
                        report.notes().answers(),
                        report.notes().cautions(),
                        List.of("Open this file in a web browser to see its charts and tables."))
                .flatMap(List::stream)
                .map(text -> "<p>" + escape(text) + "</p>")
                .collect(Collectors.joining("", "<noscript><h1>" + escape(report.title()) + "</h1>", "</noscript>"));
    }

    private static String escape(String text) {
        return text.replace("&", "&amp;").replace("<", "&lt;").replace(">", "&gt;");
    }

    private static void print(OutputStream out, String text) throws IOException {
        out.write(text.getBytes(StandardCharsets.UTF_8));
    }

    /** Keeps JSON from ending its script element. A "less than" can stand only in a string, where it has an escape. */
    private static final class ScriptData extends FilterOutputStream {
        ScriptData(OutputStream out) {
            super(out);
        }

        @Override
        public void write(int oneByte) throws IOException {
            write(new byte[] {(byte) oneByte}, 0, 1);
        }

        @Override
        public void write(byte[] bytes, int offset, int length) throws IOException {
            int from = offset;
            for (int at = offset; at < offset + length; at++) {
                if (bytes[at] == '<') {
                    out.write(bytes, from, at - from);
                    print(out, "\\u003c");
                    from = at + 1;
                }
            }
            out.write(bytes, from, offset + length - from);
        }
    }
}
