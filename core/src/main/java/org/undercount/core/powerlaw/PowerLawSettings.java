package org.undercount.core.powerlaw;

import java.util.List;
import java.util.Optional;
import org.undercount.core.option.Option;
import org.undercount.core.option.Options;

/** The power law's options. A parameter that is present is fixed, not drawn. */
public record PowerLawSettings(
        int window,
        int recoveryDays,
        Optional<Double> exponent,
        Optional<Double> infectiousDays,
        Optional<Double> initialSeroprevalence) {
    public static final int DEFAULT_WINDOW = 14;
    public static final int DEFAULT_RECOVERY_DAYS = 10;
    public static final double SHORTEST_INFECTIOUS_DAYS = 1;
    public static final double LONGEST_INFECTIOUS_DAYS = 40;

    public static final Option<Long> WINDOW = Option.integer(
            "window", "DAYS", 1, 365, "The days that counts are averaged over (default " + DEFAULT_WINDOW + ").");
    public static final Option<Long> RECOVERY_DAYS = Option.integer(
            "recovery-days",
            "DAYS",
            1,
            365,
            "The days from a positive test to recovery (default " + DEFAULT_RECOVERY_DAYS + ").");
    public static final Option<Double> EXPONENT = Option.number(
            "exponent",
            "N",
            0,
            1,
            "Fixes the power law's exponent: 0 trusts positivity alone, and 1 the case rate alone.");
    public static final Option<Double> INFECTIOUS_DAYS = Option.number(
            "infectious-days",
            "DAYS",
            SHORTEST_INFECTIOUS_DAYS,
            LONGEST_INFECTIOUS_DAYS,
            "Fixes the days that an undiagnosed infection lasts.");
    public static final Option<Double> INITIAL_SEROPREVALENCE = Option.number(
            "initial-seroprevalence", "SHARE", 0, 1, "Fixes the share of people infected before the data begin.");

    public static final List<Option<?>> OPTIONS =
            List.of(WINDOW, EXPONENT, INFECTIOUS_DAYS, INITIAL_SEROPREVALENCE, RECOVERY_DAYS);

    public static PowerLawSettings of(Options options) {
        return new PowerLawSettings(
                options.get(WINDOW).map(Long::intValue).orElse(DEFAULT_WINDOW),
                options.get(RECOVERY_DAYS).map(Long::intValue).orElse(DEFAULT_RECOVERY_DAYS),
                options.get(EXPONENT),
                options.get(INFECTIOUS_DAYS),
                options.get(INITIAL_SEROPREVALENCE));
    }

    /** The days by which an estimate trails the last day of its window. */
    public int lag() {
        return (window + 1) / 2;
    }
}
