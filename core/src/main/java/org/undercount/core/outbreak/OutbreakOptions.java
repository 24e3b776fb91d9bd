package org.undercount.core.outbreak;

import java.util.ArrayList;
import java.util.List;
import org.undercount.core.InputException;
import org.undercount.core.Words;
import org.undercount.core.option.Option;
import org.undercount.core.option.Options;

/** The options that describe an outbreak, with the paper's values as defaults. */
public final class OutbreakOptions {
    private static final int MOST_SCENARIOS = 100;

    public static final Option<List<Double>> RE = Option.number(
                    "re", "R", 0, 20, "The effective reproduction number, or several to compare (default 1.5).")
            .commaSeparated();
    public static final Option<List<Double>> DETECTION = Option.number(
                    "detection",
                    "SHARE",
                    0.001,
                    1,
                    "The share of infections that are reported, or several to compare (default 0.1).")
            .commaSeparated();
    private static final Option<Double> DISPERSION = Option.number(
            "dispersion",
            "K",
            0.01,
            1_000_000,
            "The dispersion k of infections; the smaller, the more superspreading (default 0.16).");
    private static final Option<Double> GENERATION_DAYS = Option.number(
            "generation-days", "DAYS", 1.5, 100, "The latent period plus half of the infectious one (default 6).");
    private static final Option<Double> INFECTIOUS_DAYS =
            Option.number("infectious-days", "DAYS", 1, 60, "The mean infectious period (default 9.5).");
    private static final Option<Long> STAGES = Option.integer(
            "stages",
            "N",
            1,
            20,
            "Stages of the infectious period; more make its length vary less (default 7, and at most one a day).");
    private static final Option<Boolean> NO_ISOLATION =
            Option.flag("no-isolation", "Reported people stay infectious as long as the others.");
    private static final Option<Boolean> COUNT_INDEX_CASE =
            Option.flag("count-index-case", "Count the report of the person who brought the infection in.");
    private static final Option<Long> IMPORTATIONS = Option.integer(
            "importations", "K", 1, 500, "Separate introductions from which the reports may stem (default 1).");
    private static final Option<Long> QUIET_DAYS =
            Option.integer("quiet-days", "DAYS", 0, 365, "Days that have passed without a new report (default 0).");

    /** All that {@link #scenarios} reads. */
    public static final List<Option<?>> SCENARIO = List.of(
            RE,
            DETECTION,
            DISPERSION,
            GENERATION_DAYS,
            INFECTIOUS_DAYS,
            STAGES,
            NO_ISOLATION,
            COUNT_INDEX_CASE,
            IMPORTATIONS,
            QUIET_DAYS);

    private static final Option<Long> RUNS =
            Option.integer("runs", "N", 1, 100_000_000, "Outbreaks to simulate for each scenario (default 1,000,000).");
    private static final Option<Long> EPIDEMIC_SIZE = Option.integer(
            "epidemic-size",
            "N",
            EpidemicRule.MILESTONE,
            20_000,
            "Infections that make a simulated outbreak an epidemic, and end it (default 2,000).");
    private static final Option<Long> EPIDEMIC_PEAK = Option.integer(
            "epidemic-peak",
            "N",
            0,
            20_000,
            "People who must once have been infectious together in an epidemic (default 50).");

    /** All that {@link #simulation} reads. */
    public static final List<Option<?>> SIMULATION = List.of(RUNS, EPIDEMIC_SIZE, EPIDEMIC_PEAK);

    private OutbreakOptions() {}

    /** Every pair of the values of Re and of detection, in the order given. */
    public static List<Scenario> scenarios(Options options) {
        Scenario paper = Scenario.PAPER;
        List<Double> res = options.get(RE).orElse(List.of(paper.re()));
        List<Double> detections = options.get(DETECTION).orElse(List.of(paper.detection()));
        if ((long) res.size() * detections.size() > MOST_SCENARIOS) {
            throw new InputException(
                    "--re and --detection make " + Words.count((long) res.size() * detections.size(), "scenario")
                            + ". Give lists that make from 1 to " + MOST_SCENARIOS + ".");
        }
        double infectiousDays = options.get(INFECTIOUS_DAYS).orElse(paper.infectiousDays());
        List<Scenario> scenarios = new ArrayList<>();
        for (double re : res) {
            for (double detection : detections) {
                scenarios.add(new Scenario(
                        re,
                        detection,
                        options.get(DISPERSION).orElse(paper.dispersion()),
                        options.get(GENERATION_DAYS).orElse(paper.generationDays()),
                        infectiousDays,
                        whole(options, STAGES, Math.min(paper.stages(), (int) infectiousDays)),
                        !options.isSet(NO_ISOLATION),
                        options.isSet(COUNT_INDEX_CASE),
                        whole(options, IMPORTATIONS, paper.importations()),
                        whole(options, QUIET_DAYS, paper.quietDays())));
            }
        }
        return scenarios;
    }

    public static Simulation simulation(Options options, long seed) {
        EpidemicRule rule = new EpidemicRule(
                whole(options, EPIDEMIC_SIZE, EpidemicRule.PAPER.size()),
                whole(options, EPIDEMIC_PEAK, EpidemicRule.PAPER.peak()));
        return new Simulation(rule, whole(options, RUNS, 1_000_000), seed);
    }

    private static int whole(Options options, Option<Long> option, int otherwise) {
        return options.has(option) ? options.get(option).orElseThrow().intValue() : otherwise;
    }
}
