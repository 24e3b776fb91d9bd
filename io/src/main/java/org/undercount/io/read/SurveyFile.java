package org.undercount.io.read;

import static org.undercount.io.table.InputTable.NONE;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.undercount.core.Finding;
import org.undercount.core.InputException;
import org.undercount.core.Words;
import org.undercount.core.data.Survey;
import org.undercount.core.report.Notes;
import org.undercount.io.Source;
import org.undercount.io.table.Dates;
import org.undercount.io.table.InputTable;
import org.undercount.io.table.ReadSettings;
import org.undercount.io.table.Row;
import org.undercount.io.table.Shares;
import org.undercount.io.table.Text;

/** Reads antibody and swab surveys: an estimate with its bounds, or positives among samples. */
public final class SurveyFile {
    private static final String[] START = UsualNames.list(
            "start startdate datestart from begin firstday samplingstartdate periodstart beginn von debut datedebut inicio fechainicio inizio");
    private static final String[] END = UsualNames.list(
            "end enddate dateend to until lastday samplingenddate periodend ende bis fin datefin fechafin fine");
    private static final String[] KIND = UsualNames.list("kind type testtype surveytype art typ tipo");
    private static final String[] ESTIMATE = UsualNames.list(
            "estimate seroprevalence prevalence pointestimate est median mean value schatzung seropravalenz pravalenz estimation seroprevalencia prevalencia stima sieroprevalenza");
    private static final String[] LOWER = UsualNames.list(
            "lower lowerci cilower lowerbound lowerlimit lower95 lower95ci 95cilower cilow low lcl lci lo untergrenze inferieure inferior");
    private static final String[] UPPER = UsualNames.list(
            "upper upperci ciupper upperbound upperlimit upper95 upper95ci 95ciupper cihigh high ucl uci hi obergrenze superieure superior");
    private static final String[] POSITIVES =
            UsualNames.list("positives positive npositive npos pos seropositive positiv positifs positivos positivi");
    private static final String[] SAMPLES = UsualNames.list(
            "samples samplesize n tested tests participants denominator proben echantillons muestras campioni");
    private static final String[] SOURCE = UsualNames.list("source study reference quelle fuente fonte");
    private static final Set<String> ANTIBODY = Text.keys(
            "antibody antibodies serology serological sero serosurvey seroprevalence igg antikorper anticorps anticuerpos anticorpi serologie");
    private static final Set<String> PCR = Text.keys("pcr rtpcr qpcr rtqpcr swab swabs naat");

    private record Entry(
            String region,
            int start,
            int end,
            Survey.Kind kind,
            Survey.Result result,
            String source,
            String assay,
            long row) {}

    private final InputTable table;
    private final Notes notes;
    private final Dates dates;
    private final int region;
    private final int start;
    private final int end;
    private final int kind;
    private final int estimate;
    private final int lower;
    private final int upper;
    private final int positives;
    private final int samples;
    private final int source;
    private final int assay;
    private final Shares shares;
    private final List<Entry> entries = new ArrayList<>();
    private final List<Finding> findings = new ArrayList<>();

    private SurveyFile(InputTable table, int regions, Notes notes) {
        this.table = table;
        this.notes = notes;
        dates = new Dates(table);
        region = regions > 1 ? table.require("region", UsualNames.REGION) : table.column("region", UsualNames.REGION);
        int day = table.column("start", START) == NONE && table.column("end", END) == NONE
                ? table.column("date", "date", "datum", "fecha", "week")
                : NONE;
        start = day == NONE ? table.require("start", START) : day;
        end = day == NONE ? table.require("end", END) : day;
        estimate = column("estimate", ESTIMATE);
        lower = column("lower", LOWER);
        upper = column("upper", UPPER);
        positives = table.column("positives", POSITIVES);
        samples = table.column("samples", SAMPLES);
        if (samples == NONE || (positives == NONE && estimate == NONE)) {
            String lacking = estimate == NONE
                    ? (positives != NONE ? "samples" : "estimate")
                    : lower == NONE ? "lower" : upper == NONE ? "upper" : "";
            if (!lacking.isEmpty()) {
                throw table.lacks(lacking);
            }
        }
        kind = table.column("kind", KIND);
        if (kind == NONE
                && (estimate == NONE || !Text.key(table.names().get(estimate)).matches("si?ero.*"))) {
            throw new InputException(
                    table.name()
                            + " does not say what its surveys measure. Add a column kind with antibody or pcr, or name it with --column kind=NAME.");
        }
        source = table.column("source", SOURCE);
        assay = table.column("assay", "assay");
        shares = new Shares(
                table,
                IntStream.of(estimate, lower, upper)
                        .filter(column -> column != NONE)
                        .toArray());
    }

    /**
     * The surveys by region and date, with regions spelt as in the testing file.
     *
     * @param onlyKnown whether to pass over surveys of other regions
     */
    public static List<Survey> read(
            Source source, ReadSettings settings, RegionIndex index, boolean onlyKnown, Notes notes) {
        return new SurveyFile(open(source, settings), index.size(), notes).read(index, onlyKnown);
    }

    public static InputTable open(Source source, ReadSettings settings) {
        return InputTable.open(
                source,
                settings,
                name -> UsualNames.isAmong(
                        name, UsualNames.REGION, START, END, KIND, ESTIMATE, LOWER, UPPER, POSITIVES, SAMPLES));
    }

    private List<Survey> read(RegionIndex index, boolean onlyKnown) {
        table.scan(this::add);
        if (entries.isEmpty()) {
            throw new InputException(
                    table.name()
                            + " holds no survey with a result. Give a row for each, with an estimate and its bounds, or positives and samples.");
        }
        Dates.Resolved days = dates.resolve();
        Map<String, String> ids =
                index.match(entries.stream().map(Entry::region).toList());
        Set<Survey> surveys = new LinkedHashSet<>();
        for (Entry entry : entries) {
            Survey survey = new Survey(
                    ids.getOrDefault(entry.region, entry.region),
                    days.date(entry.start).minusDays(days.weekly() ? 6 : 0),
                    days.date(entry.end),
                    entry.kind,
                    entry.result,
                    entry.source,
                    entry.assay);
            if (survey.end().isBefore(survey.start())) {
                throw table.error(
                        entry.row,
                        end,
                        "the survey ends on " + survey.end() + ", before it starts on " + survey.start()
                                + ". Correct the dates.");
            }
            if ((!onlyKnown || index.has(survey.region())) && !surveys.add(survey)) {
                notes.find(new Finding(
                        survey.region(),
                        survey.midpoint(),
                        Finding.Kind.DUPLICATE,
                        "A survey is repeated in " + table.name() + ".",
                        "counted once"));
            }
        }
        for (Finding finding : findings) {
            Optional<String> id = index.find(finding.region());
            if (!onlyKnown || id.isPresent()) {
                notes.find(new Finding(
                        id.orElse(finding.region()), null, finding.kind(), finding.detail(), finding.action()));
                notes.caution(table.name()
                        + " has surveys without a full result, which are left out. findings.csv lists them.");
            }
        }
        long bounded = entries.stream()
                .filter(entry -> entry.result instanceof Survey.Bounds)
                .count();
        String forms = Stream.of(
                        bounded > 0 ? "estimates from " + name(estimate) + " as " + shares.unit() : "",
                        bounded < entries.size() ? "counts among " + name(samples) : "")
                .filter(form -> !form.isEmpty())
                .collect(Collectors.joining(" and "));
        notes.read(SideFiles.describe(
                table,
                Words.count(surveys.size(), "survey") + " in "
                        + Words.count(
                                surveys.stream().map(Survey::region).distinct().count(), "region") + ", " + forms,
                days.remark()));
        return surveys.stream()
                .sorted(Comparator.comparing(Survey::region)
                        .thenComparing(Survey::start)
                        .thenComparing(Survey::end)
                        .thenComparing(Survey::kind)
                        .thenComparing(Survey::source)
                        .thenComparing(Survey::assay)
                        .thenComparingDouble(survey -> survey.result().estimate())
                        .thenComparingDouble(survey -> survey.result().logError()))
                .toList();
    }

    private void add(Row row) {
        if (dates.id(row, start) == Dates.NONE
                && dates.id(row, end) == Dates.NONE
                && SideFiles.isNote(row, estimate, positives, samples)) {
            return;
        }
        int first = dates.require(row, start);
        int last = dates.require(row, end);
        if (region != NONE && row.isBlank(region)) {
            throw table.error(row, region, "the region is missing. Fill it in.");
        }
        Optional<Survey.Result> result = result(row);
        if (result.isEmpty()) {
            findings.add(new Finding(
                    RegionIndex.spelling(row.text(region)),
                    null,
                    Finding.Kind.SURVEY_LEFT_OUT,
                    "Row " + row.number() + " of " + table.name()
                            + " has neither an estimate with both bounds nor positives with samples.",
                    "left out"));

        } else {
            entries.add(new Entry(
                    row.text(region),
                    first,
                    last,
                    kind(row),
                    result.get(),
                    Text.clean(row.text(source)),
                    Text.clean(row.text(assay)),
                    row.number()));
        }
        SideFiles.checkSize(table, row, entries.size() + findings.size());
    }

    private Optional<Survey.Result> result(Row row) {
        double middle = shares.read(row, estimate);
        double low = shares.read(row, lower);
        double high = shares.read(row, upper);
        if (!Double.isNaN(middle + low + high)) {
            if (low > middle || middle > high || low == high) {
                throw table.error(
                        row,
                        estimate,
                        Text.quote(row.text(estimate)) + " does not lie in an interval from "
                                + Text.quote(row.text(lower)) + " to " + Text.quote(row.text(upper))
                                + ". Correct the bounds, in the same unit.");
            }
            return Optional.of(new Survey.Bounds(middle, low, high));
        }
        double size = table.numbers().count(row, samples);
        double found = table.numbers().count(row, positives);
        found = Double.isNaN(found) ? middle * size : found;
        if (found < 0 || found > size) {
            throw table.error(
                    row,
                    samples,
                    Words.number(found, 9) + " positives cannot be among " + Words.number(size, 9)
                            + " samples. Correct the counts.");
        }
        return size > 0 && found >= 0 ? Optional.of(new Survey.Counts(found, size)) : Optional.empty();
    }

    private Survey.Kind kind(Row row) {
        String key = Text.key(row.text(kind));
        if (kind == NONE || ANTIBODY.contains(key)) {
            return Survey.Kind.ANTIBODY;
        }
        if (PCR.contains(key)) {
            return Survey.Kind.PCR;
        }
        throw table.error(row, kind, Text.quote(row.text(kind)) + " is not a kind of survey. Write antibody or pcr.");
    }

    /** A name may carry its unit, as "Estimate (%)" does. */
    private int column(String role, String[] names) {
        int named = table.column(role, names);
        return named != NONE
                ? named
                : IntStream.range(0, table.names().size())
                        .filter(i -> UsualNames.isAmong(
                                Text.key(table.names().get(i)).replaceAll("%|percent(age)?|pct", ""), names))
                        .findFirst()
                        .orElse(NONE);
    }

    private String name(int column) {
        return Text.quote(table.names().get(column));
    }
}
