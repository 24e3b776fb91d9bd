package org.undercount.benchmarks;

import static org.undercount.benchmarks.Processes.undercount;

import de.siegmar.fastcsv.reader.CsvReader;
import de.siegmar.fastcsv.reader.NamedCsvRecord;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.openjdk.jmh.runner.RunnerException;
import org.openjdk.jmh.runner.options.OptionsBuilder;
import org.openjdk.jmh.runner.options.VerboseMode;
import org.undercount.core.Words;

/** Every benchmark, as rows of one Markdown table. Run it from the checkout, on a machine that is doing nothing else. */
public final class Benchmarks {
    private static final int COUNTIES = 3142;
    private static final int DAYS = 1100;

    private final Path data = Path.of(Objects.requireNonNull(System.getenv("UNDERCOUNT_DATA")));
    private final Path baselines = Optional.ofNullable(System.getenv("UNDERCOUNT_BASELINES"))
            .map(Path::of)
            .orElse(data.resolve("../baseline"));
    private final Path states = data.resolve("us/ctp-2021-03-07.csv");

    private Benchmarks() {}

    public static void main(String[] arguments) {
        Benchmarks benchmarks = new Benchmarks();
        Map<String, Runnable> groups = new LinkedHashMap<>();
        groups.put("estimate", benchmarks::estimate);
        groups.put("calibrate", benchmarks::calibrate);
        groups.put("tracking", benchmarks::tracking);
        groups.put("risk", benchmarks::risk);
        groups.put("read", Benchmarks::read);
        groups.put("scale", Benchmarks::scale);
        groups.put("own-code", Benchmarks::ownCode);
        groups.put("sbc", Benchmarks::simulationBasedCalibration);
        List<String> chosen = arguments.length == 0 ? List.copyOf(groups.keySet()) : List.of(arguments);
        if (!groups.keySet().containsAll(chosen)) {
            System.err.println("The groups are: " + String.join(" ", groups.keySet()));
            System.exit(2);
        }
        System.out.println("| benchmark | measured | beside |\n|---|---|---|");
        chosen.forEach(name -> Objects.requireNonNull(groups.get(name)).run());
    }

    private void estimate() {
        double launched = Processes.median(
                11, () -> Processes.run(Map.of(), "./undercount", "--version").seconds());
        double direct = Processes.median(
                11,
                () -> Processes.run(Map.of(), "app/target/undercount/bin/undercount", "--version")
                        .seconds());
        row("`./undercount --version`", seconds(launched), seconds(direct) + " without the check for changed sources");
        row("`demo`", seconds(undercount(3, "512m", "demo")), "");
        for (String method : List.of("power-law", "odds-ratio", "selection")) {
            row(
                    "`estimate --method " + method + "`, US states, 512 MB",
                    seconds(undercount(5, "512m", "estimate", states, "--method", method)),
                    "");
        }
    }

    private void calibrate() {
        double seconds = undercount(
                5,
                "512m",
                "calibrate",
                states,
                "--population",
                data.resolve("us/states.csv"),
                "--surveys",
                data.resolve("us/surveys-calibration.csv"),
                "--repair",
                "none");
        double ess;
        try (CsvReader<NamedCsvRecord> parameters =
                CsvReader.builder().ofNamedCsvRecord(Processes.OUT.resolve("parameters.csv"))) {
            ess = parameters.stream()
                    .mapToDouble(row -> Double.parseDouble(row.getField("ess_bulk")))
                    .min()
                    .orElseThrow();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        double stan =
                lastNumber(Processes.run(Map.of(), "Rscript", baselines.resolve("stan.R")), "([\\d.]+) per second");
        row(
                "`calibrate`, 403 US surveys, 512 MB",
                "least bulk ESS " + Words.count(ess) + " in " + seconds(seconds) + ": " + Words.number(ess / seconds, 3)
                        + " a second",
                Double.isNaN(stan)
                        ? "Stan is not installed"
                        : times(ess / seconds / stan) + " Stan's " + Words.number(stan, 3) + " a second");
    }

    private void tracking() {
        Path tests = data.resolve("us/hhs-pcr-2020-2022.csv");
        Path surveys = data.resolve("us/surveys-cdc-2020-2022.csv");
        row(
                "`calibrate --method tracking`, the CDC's surveys",
                seconds(undercount(3, "1g", "calibrate", tests, "--surveys", surveys, "--method", "tracking")),
                "");
        row(
                "`estimate --method tracking`, the same",
                seconds(undercount(3, "1g", "estimate", tests, "--surveys", surveys, "--method", "tracking")),
                "");
        row(
                "`validate --method tracking`, the same, 14 origins",
                seconds(undercount(
                        1,
                        "1g",
                        "validate",
                        tests,
                        "--surveys",
                        surveys,
                        "--method",
                        "tracking",
                        "--first-origin",
                        "2020-12-01",
                        "--last-origin",
                        "2021-11-30")),
                "");
    }

    private void risk() {
        double seconds = undercount(5, "128m", "risk", "--runs", 1_000_000);
        double numba = Processes.median(
                3,
                () -> lastNumber(
                        Processes.run(Map.of(), "/usr/bin/python3", baselines.resolve("outbreak.py"), 1_000_000),
                        "([\\d.]+)\\s*$"));
        row(
                "`risk`, a million outbreaks, 128 MB",
                seconds(seconds),
                Double.isNaN(numba)
                        ? "Numba is not installed"
                        : times(numba / seconds) + " as fast as Numba's " + seconds(numba));
    }

    private static void read() {
        double whole = undercount(3, "1g", "check", LargeFiles.tidy(COUNTIES, DAYS));
        double tenth = undercount(3, "1g", "check", LargeFiles.tidy(COUNTIES / 10, DAYS));
        row(
                "`check`: read, repair and write 3.5 million rows, 1 GB",
                seconds(whole),
                times(whole / tenth) + " a tenth of them, " + seconds(tenth));
        row(
                "`check`, a line list of 20 million rows, 1 GB",
                seconds(undercount(1, "1g", "check", LargeFiles.lineList(20_000_000))),
                "");
    }

    private static void scale() {
        ToDoubleFunction<Path> estimate =
                file -> undercount(3, "2g", "estimate", file, "--measure", "prevalence,seroprevalence");
        double whole = estimate.applyAsDouble(LargeFiles.tidy(COUNTIES, DAYS));
        row(
                "`estimate`, 3,142 regions by 1,100 days, two measures, 2 GB",
                seconds(whole),
                times(whole / estimate.applyAsDouble(LargeFiles.tidy(COUNTIES / 10, DAYS)))
                        + " a tenth of the regions, "
                        + times(whole / estimate.applyAsDouble(LargeFiles.tidy(COUNTIES, DAYS / 10)))
                        + " a tenth of the days");
    }

    private static void ownCode() {
        Map<String, Double> time = new HashMap<>();
        try {
            new org.openjdk.jmh.runner.Runner(new OptionsBuilder()
                            .include(OwnCode.class.getName())
                            .verbosity(VerboseMode.SILENT)
                            .build())
                    .run()
                    .forEach(result -> time.put(
                            result.getPrimaryResult().getLabel(),
                            result.getPrimaryResult().getScore()));
        } catch (RunnerException e) {
            throw new IllegalStateException(e);
        }
        ToDoubleFunction<String> seconds = name -> Objects.requireNonNull(time.get(name));
        row(
                "`Quantiles` of 1,000 draws",
                Words.number(1e4 * seconds.applyAsDouble("ownQuantiles"), 2) + " microseconds",
                times(seconds.applyAsDouble("libraryQuantiles") / seconds.applyAsDouble("ownQuantiles"))
                        + " as fast as Commons Statistics");
        row(
                "`Decimals`, one number",
                Words.number(1e7 * seconds.applyAsDouble("ownNumbers"), 2) + " nanoseconds",
                times(seconds.applyAsDouble("libraryNumbers") / seconds.applyAsDouble("ownNumbers"))
                        + " as fast as `Double.toString`");
    }

    private static void simulationBasedCalibration() {
        Processes.Finished run = Processes.run(
                Map.of(),
                "mvn",
                "-B",
                "test",
                "-Dquick",
                "-pl",
                "core",
                "-Dtest=SimulationBasedCalibrationTest",
                "-Dundercount.sbc.runs=1000");
        row("simulation-based calibration, 1,000 data sets", run.status() == 0 ? "ranks are uniform" : "FAILED", "");
    }

    /** NaN when the peer could not run. */
    private static double lastNumber(Processes.Finished peer, String pattern) {
        Matcher found = Pattern.compile(pattern).matcher(peer.output());
        return peer.status() == 0 && found.find() ? Double.parseDouble(found.group(1)) : Double.NaN;
    }

    private static String seconds(double seconds) {
        return Words.number(seconds, seconds < 10 ? 2 : 3) + " s";
    }

    private static String times(double ratio) {
        return Words.number(ratio, 2) + " times";
    }

    private static void row(String benchmark, String measured, String beside) {
        System.out.println("| " + benchmark + " | " + measured + " | " + beside + " |");
    }
}
