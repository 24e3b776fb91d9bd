package org.undercount.workflow;

import java.time.LocalDate;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.undercount.core.option.Option;

/** Options that several commands share. */
public final class CommonOptions {
    public static final long DEFAULT_SEED = 1;

    public static final Option<String> DATA =
            Option.file("data", "DATA", "The table of counts, or - for standard input.");
    public static final Option<LocalDate> FROM =
            Option.date("from", "The first day to estimate. Earlier data still feed windows and sums.");
    public static final Option<LocalDate> TO = Option.date("to", "The last day to estimate.");
    public static final Option<String> SURVEYS =
            Option.file("surveys", "FILE", "Antibody or swab surveys to learn from.");
    public static final Option<String> CALIBRATION =
            Option.file("calibration", "FILE", "A calibration.json that calibrate saved.");
    public static final Option<Long> SEED = Option.integer(
            "seed", "N", 0, 999_999_999_999_999L, "The seed of all random numbers (default " + DEFAULT_SEED + ").");
    public static final Option<Long> THREADS = Option.integer(
            "threads", "N", 1, 256, "Threads to use (default: one for each core). Results do not depend on it.");
    public static final Option<String> SHAPES =
            Option.file("shapes", "FILE", "GeoJSON outlines of the regions, for the report's maps.");

    public static final List<Option<?>> EVERYWHERE = List.of(SHAPES, SEED, THREADS);

    private CommonOptions() {}

    /** Joins lists of options, keeping the first of each name. */
    @SafeVarargs
    public static List<Option<?>> join(List<? extends Option<?>>... lists) {
        Map<String, Option<?>> byName = new LinkedHashMap<>();
        for (List<? extends Option<?>> list : lists) {
            list.forEach(option -> byName.putIfAbsent(option.name(), option));
        }
        return List.copyOf(byName.values());
    }
}
