package org.undercount.io.calibration;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.util.Map;
import org.undercount.core.method.Calibration;
import org.undercount.io.Source;

/** Reads and writes {@code calibration.json}. Users keep these files for years, so every format ever written must stay readable. */
public final class CalibrationFile {
    public static final String NAME = "calibration.json";

    static final String FORMAT = "undercount-calibration";
    static final int FORMAT_VERSION = 1;

    private CalibrationFile() {}

    /**
     * Where a calibration came from. It is stored for people, and has no bearing on estimates.
     *
     * @param inputHashes the SHA-256 of each input file, by name
     */
    public record Origin(String version, long seed, Map<String, String> inputHashes) {}

    /** Refuses, with an {@code InputException}, a file that is damaged, of a newer format or no calibration at all. */
    public static Calibration read(Source source) {
        try (InputStream in = source.open()) {
            return new CalibrationReader(source.name()).read(in);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** Every number reads back exactly. It closes the stream. */
    public static void write(Calibration calibration, Origin origin, OutputStream out) {
        CalibrationWriter.write(calibration, origin, out);
    }
}
