package org.undercount.workflow.input;

import org.undercount.io.table.ReadSettings;

import java.util.ArrayList;
import java.util.Arrays;
import org.undercount.io.calibration.CalibrationFile;
import org.undercount.workflow.CommonOptions;
import java.time.format.DateTimeFormatter;
import org.undercount.core.Finding;
import java.util.HashMap;
import java.io.IOException;
import org.undercount.core.InputException;
import java.io.InputStream;
import java.util.stream.IntStream;
import java.util.List;
import java.time.LocalDate;
import java.util.Locale;
import java.util.Map;
import org.undercount.core.option.Option;
import java.util.Optional;
import org.undercount.core.data.Region;
import org.undercount.core.repair.Repair;
import org.undercount.core.data.ReportedSeries;
import org.undercount.workflow.Run;
import org.undercount.core.data.Series;
import org.undercount.io.Source;
import org.undercount.core.method.Study;
import org.undercount.core.data.Survey;
import java.util.TreeMap;
import java.io.UncheckedIOException;
import org.undercount.core.Words;

import de.siegmar.fastcsv.reader.CsvReader;
import de.siegmar.fastcsv.reader.CommentStrategy;
/** Reads a run's input files as its options say, and tells its notes how they were read and what was found. */
public final class Inputs {
    public static final Option<String> REPAIR =
            Option.choice("repair", List.of("auto", "none"), "Whether to repair faults of reporting (default auto).");
    public static final Option<String> POPULATION = Option.file("population", "FILE|NUMBER", "A table of region and population, or the population of the only region.");
    public static final Option<List<String>> REGION = Option.text("region", "NAME", "Only these regions.").commaSeparated();

    /** The options of every command that reads data. */
    public static final List<Option<?>> OPTIONS = CommonOptions.join(List.of(CommonOptions.DATA, POPULATION, REGION, CommonOptions.FROM, CommonOptions.TO, REPAIR), ReadOptions.ALL);

    private Inputs() {}

    /** How to read the run's main file; {@link ReadSettings#forSideFile} serves the others. */
    public static ReadSettings settings(Run run) { return ReadOptions.settings(run, name -> false); }

    public static boolean repairs(Run run) {
        return run.options().get(REPAIR).orElse("auto").equals("auto");
    }

    /** The testing file before repair, sorted by region id. Regions may lack a population. */
    public static List<ReportedSeries> reported(Run run) {
        Source source = run.open(run.options().get(CommonOptions.DATA).orElseThrow(() -> new InputException("Name the table of counts.")));
        Map<String, TreeMap<Integer, double[]>> cells = new TreeMap<>();
        Map<String, Double> populations = new HashMap<>();
        for (Map<String, String> row : rows(source)) {
            String id = row.getOrDefault("region", row.get("state"));
            String date = row.get("date");
            int day = (int) LocalDate.parse(date, date.length() == 8 ? DateTimeFormatter.BASIC_ISO_DATE : DateTimeFormatter.ISO_DATE).toEpochDay();
            cells.computeIfAbsent(id, key -> new TreeMap<>()).put(day, new double[] {
                number(row.getOrDefault("positives", row.get("positiveIncrease"))), number(row.getOrDefault("tests", row.get("totalTestResultsIncrease")))});
            if (row.containsKey("population")) { populations.put(id, number(row.get("population"))); }
        }
        Map<String, String> names = new HashMap<>();
        Optional<String> given = run.options().get(POPULATION);
        for (Map<String, String> row : rows(Inputs.class.getResourceAsStream("/org/undercount/io/read/states.csv"))) {
            names.put(row.get("code"), row.get("name"));
            if (given.isEmpty()) { populations.putIfAbsent(row.get("code"), number(row.get("population"))); }
        }
        given.ifPresent(text -> {
            populations.clear();
            if (text.matches("[0-9]+")) { cells.keySet().forEach(id -> populations.put(id, number(text))); }
            else { rows(run.open(text)).forEach(row -> populations.put(row.get("region"), number(row.get("population")))); }
        });
        run.options().get(REGION).ifPresent(cells.keySet()::retainAll);
        List<ReportedSeries> all = new ArrayList<>();
        cells.forEach((id, byDay) -> {
            int[] last = byDay.keySet().stream().mapToInt(day -> day).toArray();
            int[] days = new int[last.length];
            Arrays.fill(days, last.length > 1 && IntStream.of(last).allMatch(day -> (day - last[0]) % 7 == 0) ? 7 : 1);
            all.add(new ReportedSeries(new Region(id, names.getOrDefault(id, id), populations.getOrDefault(id, Double.NaN)), last, days,
                byDay.values().stream().mapToDouble(cell -> cell[0]).toArray(), byDay.values().stream().mapToDouble(cell -> cell[1]).toArray(), false));
        });
        run.notes().read("Read " + source.name() + ": new counts for " + Words.count(all.size(), "region") + ".");
        return all;
    }

    /** The testing file, repaired and daily, with the surveys and the calibration if the options name them. */
    public static Study study(Run run) {
        List<Series> series = new ArrayList<>();
        for (ReportedSeries one : reported(run)) {
            if (Double.isNaN(one.region().population())) {
                run.notes().find(new Finding(one.region().id(), null, Finding.Kind.NO_POPULATION, "No population is known.", "left out"));
            } else {
                var repaired = Repair.apply(one, repairs(run));
                run.notes().find(repaired.findings());
                series.add(repaired.series().daily());
            }
        }
        List<Survey> surveys = new ArrayList<>();
        run.options().get(CommonOptions.SURVEYS).ifPresent(name -> rows(run.open(name)).forEach(row -> surveys.add(new Survey(
            row.get("region"), LocalDate.parse(row.get("start")), LocalDate.parse(row.get("end")), Survey.Kind.valueOf(row.get("kind").toUpperCase(Locale.ROOT)),
            row.containsKey("samples") ? new Survey.Counts(number(row.get("positives")), number(row.get("samples")))
                : new Survey.Bounds(number(row.get("estimate")), number(row.get("lower")), number(row.get("upper"))),
            row.getOrDefault("source", ""), row.getOrDefault("assay", "")))));
        return new Study(series, surveys, run.options().get(CommonOptions.CALIBRATION).map(run::open).map(CalibrationFile::read), run.options().get(CommonOptions.FROM), run.options().get(CommonOptions.TO),
            repairs(run), run.options(), run.seed(), run.workers(), run.progress());
    }

    private static double number(String text) {
        return text.isEmpty() || text.equals("NA") ? Double.NaN : Double.parseDouble(text);
    }

    private static List<Map<String, String>> rows(Source source) {
        try (InputStream in = source.open()) { return rows(in); } catch (IOException e) { throw new UncheckedIOException(e); }
    }

    private static List<Map<String, String>> rows(InputStream in) {
        return CsvReader.builder().commentStrategy(CommentStrategy.SKIP).ofNamedCsvRecord(in).stream().map(row -> row.getFieldsAsMap()).toList();
    }
}
