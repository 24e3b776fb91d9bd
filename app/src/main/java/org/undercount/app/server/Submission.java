package org.undercount.app.server;

import java.util.List;
import org.undercount.core.option.Options;

/** The options of a request, and the names of its uploads in the order of {@link JobFolder#upload}. */
record Submission(Options options, List<String> uploads) {}
