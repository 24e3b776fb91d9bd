package org.undercount.io.output;

import java.io.IOException;
import java.io.OutputStream;

/** Where a run's result files go. */
@FunctionalInterface
public interface Destination {
    /** Starts a result file. The caller closes the stream. */
    OutputStream create(String fileName) throws IOException;
}
