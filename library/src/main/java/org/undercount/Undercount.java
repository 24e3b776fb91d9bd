package org.undercount;

import org.undercount.workflow.CommonOptions;
import org.undercount.workflow.Version;

/**
 * The entry to the library. Each method starts the analysis that the command of the same name runs, and gives the same
 * numbers.
 *
 * <pre>{@code
 * Results results = Undercount.estimate(Input.file(Path.of("tests.csv")))
 *         .surveys(Input.file(Path.of("surveys.csv")))
 *         .run();
 * results.summary().forEach(System.out::println);
 * }</pre>
 */
public final class Undercount {
    private Undercount() {}

    /** Estimates how many people are infected and how many have been, for every region and day. */
    public static Analysis estimate(Input tests) {
        return on("estimate", tests);
    }

    /** Learns a method's parameters from surveys. The result's {@code calibration.json} serves {@link Analysis#calibration}. */
    public static Analysis calibrate(Input tests, Input surveys) {
        return on("calibrate", tests).surveys(surveys);
    }

    /** Scores methods and baselines. Give it surveys, or another model's results as the option {@code against}. */
    public static Analysis validate(Input tests) {
        return on("validate", tests);
    }

    /** Tells growth from more testing. */
    public static Analysis trends(Input tests) {
        return on("trends", tests);
    }

    /** Reads and repairs a testing file, and gives it as {@code tidy.csv}. */
    public static Analysis check(Input tests) {
        return on("check", tests);
    }

    /** The risk of an unseen epidemic for each count of reported cases. */
    public static Analysis risk() {
        return Analysis.of("risk");
    }

    /** The risk of an unseen epidemic in each place of a file of cases. */
    public static Analysis risk(Input cases) {
        return on("risk", cases);
    }

    /** Simulates an epidemic, and estimates it. */
    public static Analysis demo() {
        return Analysis.of("demo");
    }

    /** The library's version, such as {@code 1.0.0}. */
    public static String version() {
        return Version.CURRENT;
    }

    private static Analysis on(String command, Input data) {
        return Analysis.of(command).option(CommonOptions.DATA.name(), data);
    }
}
