package org.undercount.app.server;

import java.util.List;
import java.util.Map;

/**
 * What the server asks of a worker.
 *
 * @param uploads the names that options know the uploads by, in the order of {@link JobFolder#upload}
 * @param folder the root of the {@link JobFolder}
 */
record Task(String command, Map<String, List<String>> options, List<String> uploads, String folder, long resultBytes) {}
