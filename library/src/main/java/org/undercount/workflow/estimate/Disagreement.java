package org.undercount.workflow.estimate;

import java.time.LocalDate;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.undercount.core.Words;
import org.undercount.core.data.Region;
import org.undercount.core.method.Measure;
import org.undercount.core.method.RegionEstimates;
import org.undercount.core.method.Study;
import org.undercount.core.report.Block;
import org.undercount.core.report.Chart;
import org.undercount.core.report.Notes;
import org.undercount.core.report.Section;
import org.undercount.core.report.Table;
import org.undercount.core.report.Table.Column;
import org.undercount.core.report.Unit;

/** Sets methods side by side, and measures how far apart they are where they estimate the same quantity. */
final class Disagreement {
    /** Days are sampled so that about this many medians are kept for each method and measure. */
    private static final long KEPT = 300_000;

    private final LocalDate last;
    private final int step;
    private final int samples;
    private final Map<List<Object>, double[]> medians = new HashMap<>();
    private final Map<String, RegionEstimates> totals = new HashMap<>();

    Disagreement(Study study) {
        last = study.lastDate();
        long days = ChronoUnit.DAYS.between(study.firstDate(), last) + 1;
        step = (int) (1 + days * study.series().size() / KEPT);
        samples = (int) ((days + step - 1) / step);
    }

    void add(String method, RegionEstimates estimates) {
        if (estimates.region().id().equals(Region.ALL)) {
            totals.put(method, estimates);
            return;
        }
        for (Measure measure : estimates.measures()) {
            double[] sampled = new double[samples];
            Arrays.setAll(
                    sampled,
                    i -> estimates.at(measure, last.minusDays((long) i * step)).median());
            medians.put(List.of(method, measure, estimates.region().id()), sampled);
        }
    }

    void describe(List<MethodResult> results, Notes notes) {
        Table table = Table.of(
                new Column("measure", "Measure", Unit.TEXT),
                new Column("method", "Method", Unit.TEXT),
                new Column("against", "Against", Unit.TEXT),
                new Column("ratio", "Typical ratio", Unit.NUMBER),
                new Column("lower", "Lowest tenth", Unit.NUMBER),
                new Column("upper", "Highest tenth", Unit.NUMBER),
                new Column("pairs", "Region-days", Unit.COUNT));
        List<String> gaps = new ArrayList<>();
        MethodResult base = results.get(0);
        for (int i = 0; i < results.size(); i++) {
            for (MethodResult other : results.subList(i + 1, results.size())) {
                List<String> sentences = compare(other, results.get(i), table);
                if (results.get(i).equals(base)) {
                    gaps.add(
                            !other.trusted()
                                    ? other.method() + " is too unstable to compare"
                                    : sentences.isEmpty()
                                            ? other.method() + " shares no measure and day with " + base.method()
                                            : sentences.get(0));
                }
            }
        }
        String quantities = results.stream()
                .map(result -> result.method() + ", \"" + result.headline().title() + "\"")
                .collect(Collectors.joining("; "));
        notes.answer("How far they disagree: " + String.join("; ", gaps) + ".");
        notes.caution("The methods do not all estimate the same quantity, or define it alike. Their headlines are: "
                + quantities + ".");
        List<Chart.Layer> layers = results.stream()
                .filter(MethodResult::trusted)
                .flatMap(result -> totalLine(result).stream())
                .toList();
        notes.write("disagreement.csv", table);
        notes.show(Section.of(
                "The methods side by side",
                new Chart(
                        "Each method's headline, for all regions together",
                        "People infected now and people newly infected each day are different quantities: compare shapes, not heights.",
                        Chart.Axis.of("Date", Unit.DATE),
                        Chart.Axis.log("Share of people", Unit.SHARE),
                        layers),
                new Block.Listing(
                        "Where they estimate the same measure",
                        "One method's median over the other's, on the days when both are above zero.",
                        table)));
    }

    private List<String> compare(MethodResult one, MethodResult base, Table table) {
        List<String> sentences = new ArrayList<>();
        for (Measure measure : base.measures()) {
            double[] ratios = base.regions().stream()
                    .flatMapToDouble(region -> {
                        double[] above = medians.get(
                                List.of(one.method(), measure, region.region().id()));
                        double[] below = medians.get(
                                List.of(base.method(), measure, region.region().id()));
                        return above == null || below == null
                                ? DoubleStream.empty()
                                : IntStream.range(0, samples)
                                        .filter(i -> above[i] > 0 && below[i] > 0)
                                        .mapToDouble(i -> above[i] / below[i]);
                    })
                    .sorted()
                    .toArray();
            if (ratios.length > 0) {
                double typical = ratios[ratios.length / 2];
                table.add(
                        measure.key(),
                        one.method(),
                        base.method(),
                        typical,
                        ratios[ratios.length / 10],
                        ratios[ratios.length - 1 - ratios.length / 10],
                        ratios.length);
                String times = Words.number(typical, 2);
                sentences.add(one.method() + " typically puts " + measure.key().replace('_', ' ') + " at "
                        + (times.equals("1") ? "about" : times + " times") + " the figure of " + base.method());
            }
        }
        return sentences;
    }

    private Optional<Chart.Layer> totalLine(MethodResult result) {
        Measure measure = result.headline();
        return Optional.ofNullable(totals.get(result.method()))
                .filter(total -> measure.unit() == Unit.SHARE)
                .map(total -> Chart.Layer.of(
                        Chart.Mark.LINE,
                        result.method() + ": " + measure.title().toLowerCase(Locale.ROOT),
                        total.start()
                                .datesUntil(total.start().plusDays(total.days()))
                                .filter(date -> total.at(measure, date).lower() > 0)
                                .map(date -> Chart.Point.of(date, total.at(measure, date), ""))
                                .toList()));
    }
}
