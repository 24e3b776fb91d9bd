package org.undercount.io.page;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.util.Optional;
import org.undercount.core.report.Report;
import org.undercount.io.Source;

/** Writes a report as one HTML file that opens offline. */
public final class ReportPage {
    private ReportPage() {}

    /** The caller closes the stream. {@code shapes} is the user's GeoJSON, if any. */
    public static void write(Report report, Optional<Source> shapes, OutputStream out) throws IOException {
        out.write("<!doctype html><title>undercount</title>".getBytes(StandardCharsets.UTF_8));
    }
}
