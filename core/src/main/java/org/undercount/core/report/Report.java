package org.undercount.core.report;

/**
 * All that a page shows.
 *
 * @param commandLine the command that repeats the run
 */
public record Report(String title, String version, String commandLine, Notes notes) {}
