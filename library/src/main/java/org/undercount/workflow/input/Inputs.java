package org.undercount.workflow.input;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.undercount.core.InputException;
import org.undercount.core.data.Region;
import org.undercount.core.data.ReportedSeries;
import org.undercount.core.data.Series;
import org.undercount.core.data.Survey;
import org.undercount.core.method.Calibration;
import org.undercount.core.method.Study;
import org.undercount.core.option.Option;
import org.undercount.core.option.Options;
import org.undercount.io.Source;
import org.undercount.io.calibration.CalibrationFile;
import org.undercount.io.read.EstimatesFile;
import org.undercount.io.read.Populations;
import org.undercount.io.read.RegionIndex;
import org.undercount.io.read.RegionValues;
import org.undercount.io.read.SurveyFile;
import org.undercount.io.read.TestingFile;
import org.undercount.io.table.InputTable;
import org.undercount.io.table.ReadSettings;
import org.undercount.io.table.Text;
import org.undercount.workflow.CommonOptions;
import org.undercount.workflow.Run;

/** Reads a run's input files as its options say, and tells its notes how they were read and what was found. */
public final class Inputs {
    public static final Option<String> REPAIR =
            Option.choice("repair", List.of("auto", "none"), "Whether to repair faults of reporting (default auto).");
    public static final Option<String> POPULATION = Option.file(
            "population",
            "FILE|NUMBER",
            "A table of region and population, or the population of the only region. US states and counties are built in.");
    public static final Option<List<String>> REGION =
            Option.text("region", "NAME", "Only these regions.").commaSeparated();
    public static final Option<String> COVARIATE = Option.file(
            "covariate", "FILE:COLUMN", "A column of numbers by region, such as density, to correlate with.");

    /** The options of every command that reads data. */
    public static final List<Option<?>> OPTIONS = CommonOptions.join(
            List.of(CommonOptions.DATA, POPULATION, REGION, CommonOptions.FROM, CommonOptions.TO, REPAIR),
            ReadOptions.ALL);

    private static final Pattern GROUPED = Pattern.compile("\\d{1,3}(([,_ '])\\d{3}(\\2\\d{3})*|(\\.\\d{3}){2,})");

    /** One column of numbers by region id. */
    public record Covariate(String name, Map<String, Double> values) {}

    private Inputs() {}

    /** How to read the run's main file; {@link ReadSettings#forSideFile} serves the others. */
    public static ReadSettings settings(Run run) {
        return ReadOptions.settings(run.options(), run.progress(), name -> isInSideFile(run, name));
    }

    public static boolean repairs(Run run) {
        return run.options().get(REPAIR).orElse("auto").equals("auto");
    }

    /** Whether the counts are running totals, if the user said. */
    public static Optional<Boolean> cumulative(Run run) {
        return run.options().isSet(ReadOptions.CUMULATIVE)
                ? Optional.of(true)
                : run.options().isSet(ReadOptions.NEW_COUNTS) ? Optional.of(false) : Optional.empty();
    }

    /** The testing file before repair, sorted by region id. Regions may lack a population. */
    public static List<ReportedSeries> reported(Run run) {
        return read(run, false);
    }

    /** The same for a caller that sums the counts: a first running total stays, however many earlier days it holds. */
    public static List<ReportedSeries> reportedFromTheStart(Run run) {
        return read(run, true);
    }

    /** The testing file, repaired and daily, with the surveys and the calibration if the options name them. */
    public static Study study(Run run) {
        Options options = run.options();
        Optional<Source> surveyFile = options.get(CommonOptions.SURVEYS).map(run::open);
        Optional<Calibration> calibration =
                options.get(CommonOptions.CALIBRATION).map(run::open).map(CalibrationFile::read);
        List<ReportedSeries> reported = reported(run);
        RegionIndex index =
                new RegionIndex(reported.stream().map(ReportedSeries::region).toList());
        List<Series> series = UsableSeries.of(reported, run);
        List<Survey> surveys = surveyFile
                .map(file -> SurveyFile.read(file, sideSettings(run), index, options.has(REGION), run.notes()))
                .orElse(List.of());
        Study study = new Study(
                series,
                surveys,
                calibration,
                options.get(CommonOptions.FROM),
                options.get(CommonOptions.TO),
                repairs(run),
                options,
                run.seed(),
                run.workers(),
                run.progress());
        if (study.firstDate().isAfter(study.lastDate())) {
            Study whole = Study.of(series, options);
            throw new InputException("No data lie between --from and --to. Give dates from " + whole.firstDate()
                    + " to " + whole.lastDate() + ".");
        }
        return study;
    }

    /** Another model's results, laid out as {@code estimates.csv}, with the regions spelt as these are. */
    public static List<EstimatesFile.Estimate> estimates(Run run, String file, List<Region> regions) {
        return EstimatesFile.read(
                run.open(file),
                sideSettings(run),
                new RegionIndex(regions),
                run.options().has(REGION),
                run.notes());
    }

    /** The column that {@link #COVARIATE} names, for those of the regions that it has. */
    public static Optional<Covariate> covariate(Run run, List<Region> regions) {
        return run.options().get(COVARIATE).map(text -> {
            int colon = text.lastIndexOf(':');
            if (colon < 1 || colon == text.length() - 1) {
                throw new InputException("--covariate cannot be " + Text.quote(text)
                        + ". Give FILE:COLUMN, such as states.csv:density.");
            }
            RegionValues table = RegionValues.column(
                    run.open(text.substring(0, colon)), sideSettings(run), text.substring(colon + 1));
            Map<String, Double> values = table.values(new RegionIndex(regions));
            if (values.isEmpty()) {
                throw new InputException(table.fileName() + " has none of the regions "
                        + Text.choices(regions.stream().map(Region::id).toList())
                        + ". Spell them alike in both files.");
            }
            run.notes().read(table.description());
            return new Covariate(table.columnName(), values);
        });
    }

    private static List<ReportedSeries> read(Run run, boolean keepOpening) {
        Options options = run.options();
        Source source = run.open(options.get(CommonOptions.DATA)
                .orElseThrow(() ->
                        new InputException("Name the table of positives and tests, or give - for standard input.")));
        if (options.get(CommonOptions.FROM)
                .flatMap(from -> options.get(CommonOptions.TO).filter(from::isAfter))
                .isPresent()) {
            throw new InputException("--from is after --to. Give the earlier date first.");
        }

        Populations populations = populations(run);
        TestingFile.Request request = new TestingFile.Request(
                cumulative(run),
                options.get(ReadOptions.PERIOD),
                options.get(REGION).orElse(List.of()),
                populations,
                keepOpening);
        List<ReportedSeries> series = TestingFile.read(source, settings(run), request, run.notes());
        if (populations instanceof Populations.Listed file) {
            run.notes().read(file.table().description());
        }
        return series;
    }

    /** What {@link #POPULATION} gives. */
    public static Populations populations(Run run) {
        return run.options()
                .get(POPULATION)
                .map(text -> {
                    if (!isNumber(text)) {
                        return new Populations.Listed(RegionValues.populations(run.open(text), sideSettings(run)));
                    }
                    String plain = text.strip();
                    double people = GROUPED.matcher(plain).matches()
                            ? Double.parseDouble(plain.replaceAll("\\D", ""))
                            : plain.matches("\\d+(\\.\\d+)?([eE]\\+?\\d\\d?)?") ? Double.parseDouble(plain) : 0;
                    if (people < 1 || people > 1e11 || plain.matches("\\d{1,3}\\.\\d+")) {
                        throw new InputException("--population cannot be " + Text.quote(text)
                                + ". Give the number of people, such as 5800000, or a file.");
                    }
                    return (Populations) new Populations.One(people);
                })
                .orElse(new Populations.Own());
    }

    private static boolean isNumber(String text) {
        return text.strip().matches("[-+]?\\d[\\d.,_ ']*([eE][-+]?\\d+)?");
    }

    private static ReadSettings sideSettings(Run run) {
        return settings(run).forSideFile();
    }

    /** {@code --column} and {@code --where} may be meant for the surveys or the populations alone. */
    private static boolean isInSideFile(Run run, String column) {
        return Stream.of(
                        run.options().get(CommonOptions.SURVEYS),
                        run.options().get(POPULATION).filter(text -> !isNumber(text)))
                .flatMap(Optional::stream)
                .anyMatch(name ->
                        SurveyFile.open(run.open(name), sideSettings(run)).find(column) != InputTable.NONE);
    }
}
