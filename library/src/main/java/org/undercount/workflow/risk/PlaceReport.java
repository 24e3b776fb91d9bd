package org.undercount.workflow.risk;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.undercount.core.Finding;
import org.undercount.core.Interval;
import org.undercount.core.Words;
import org.undercount.core.data.Region;
import org.undercount.core.outbreak.RiskCurve;
import org.undercount.core.outbreak.RiskCurve.Point;
import org.undercount.core.report.Block;
import org.undercount.core.report.Notes;
import org.undercount.core.report.RegionMap;
import org.undercount.core.report.Section;
import org.undercount.core.report.Table;
import org.undercount.core.report.Table.Column;
import org.undercount.core.report.Unit;
import org.undercount.io.output.TableWriter;
import org.undercount.workflow.Run;

/** Each place's risk: the tables, the map and the answer in words. */
record PlaceReport(Places places, List<RiskCurve> curves) {
    private static final List<Double> THRESHOLDS = List.of(0.5, 0.9);

    /** The page carries a value for each place in each scenario that it shows. */
    private static final int MOST_SHOWN = 6;

    /** How far below the exact risk the end of a curve may lie before places beyond it are misjudged. */
    private static final double TOLERATED_SHORTFALL = 0.1;

    private static final double NEARLY_CERTAIN = 0.9999;

    void add(Run run) {
        Notes notes = run.notes();
        writeRegions(run);
        Table summary = Table.of(
                new Column("re", "Re", Unit.NUMBER),
                new Column("detection", "Detection", Unit.SHARE),
                new Column("threshold", "Risk above", Unit.SHARE),
                new Column("share_of_regions", "Share of places", Unit.SHARE),
                new Column("share_of_population", "Share of people", Unit.SHARE));
        for (RiskCurve curve : curves) {
            THRESHOLDS.forEach(threshold -> summary.add(
                    curve.scenario().re(),
                    curve.scenario().detection(),
                    threshold,
                    share(curve, threshold, region -> 1),
                    share(curve, threshold, Region::population)));
            warnOfCurveEnd(curve, notes);
        }
        notes.write("summary.csv", summary);
        answer(curves.get(0), notes);
        warnOfNoise(curves.get(0), notes);
        List<RiskCurve> shown = curves.subList(0, Math.min(MOST_SHOWN, curves.size()));
        String more = shown.size() < curves.size()
                ? " Only the first " + MOST_SHOWN + " scenarios are shown; regions.csv has all."
                : "";
        notes.show(Section.of(
                "Risk by place",
                new RegionMap(
                        "The risk that an epidemic is under way" + places.when(),
                        "Each place has the risk at its number of reported cases, whatever its size." + more,
                        Unit.SHARE,
                        shown.stream().map(this::view).toList()),
                new Block.Listing("Places and people at risk", "", summary),
                new Block.Listing("Every place", "Most cases first." + more, listing(shown))));
    }

    private Interval risk(RiskCurve curve, int place) {
        double reported = places.reported()[place];
        return Double.isNaN(reported) ? Interval.NONE : curve.at(reported).risk();
    }

    /** That every run was an epidemic is no certainty, so a page must not round it to 100%. */
    private Interval shown(RiskCurve curve, int place) {
        Interval risk = risk(curve, place);
        return new Interval(
                Math.min(risk.median(), NEARLY_CERTAIN),
                Math.min(risk.lower(), NEARLY_CERTAIN),
                Math.min(risk.upper(), NEARLY_CERTAIN));
    }

    private IntStream indices() {
        return IntStream.range(0, places.regions().size());
    }

    /** Among the places that have a risk and a weight. */
    private double share(RiskCurve curve, double threshold, ToDoubleFunction<Region> weight) {
        double above = 0;
        double all = 0;
        for (int i = 0; i < places.regions().size(); i++) {
            Interval risk = risk(curve, i);
            double own = weight.applyAsDouble(places.regions().get(i));
            if (risk.isPresent() && !Double.isNaN(own)) {
                all += own;
                above += risk.median() > threshold ? own : 0;
            }
        }
        return above / all;
    }

    private void writeRegions(Run run) {
        try (TableWriter table =
                run.table("regions.csv", "re", "detection", "region", "name", "population", "reported", "risk")) {
            for (RiskCurve curve : curves) {
                indices().forEach(i -> {
                    Region region = places.regions().get(i);
                    table.row(List.of(
                            curve.scenario().re(),
                            curve.scenario().detection(),
                            region.id(),
                            region.name(),
                            region.population(),
                            places.reported()[i],
                            risk(curve, i).median()));
                });
            }
        }
    }

    private void answer(RiskCurve curve, Notes notes) {
        long rated = indices().filter(i -> risk(curve, i).isPresent()).count();
        if (rated > 0 && rated < places.regions().size()) {
            long unknown = places.regions().size() - rated;
            notes.caution("The count is not known in " + Words.count((double) unknown) + " " + places.noun(unknown)
                    + ", which the shares leave out.");
        }
        String scenario = " (" + Phrases.scenario(curve.scenario()) + ").";
        if (rated == 0) {
            notes.distrust("No place has a risk, because no count is known or too few outbreaks were simulated.");
        } else if (places.regions().size() == 1) {
            notes.answer("In " + places.regions().get(0).name() + ", with " + Phrases.cases(places.reported()[0])
                    + places.when() + ", the risk that an epidemic is under way is "
                    + Phrases.risk(risk(curve, 0).median()) + scenario);
        } else {
            notes.answer("An epidemic is more likely than not" + places.when() + " in " + above(curve, 0.5, rated)
                    + scenario);
            notes.answer("The risk is above 90% in " + above(curve, 0.9, rated) + "."
                    + (curves.size() > 1 ? " The other scenarios are in the report and in summary.csv." : ""));
        }
    }

    private String above(RiskCurve curve, double threshold, long rated) {
        double ofPlaces = share(curve, threshold, region -> 1);
        double ofPeople = share(curve, threshold, Region::population);
        return Words.count(ofPlaces * rated) + " of " + Words.count((double) rated) + " " + places.noun(rated) + " ("
                + Words.percent(ofPlaces) + ")"
                + (ofPeople > 0 ? ", home to " + Words.percent(ofPeople) + " of the people" : "");
    }

    private void warnOfCurveEnd(RiskCurve curve, Notes notes) {
        String scenario = Phrases.scenario(curve.scenario());
        Point end = curve.at(RiskCurve.MOST_REPORTED);
        double most = Arrays.stream(places.reported())
                .filter(count -> count > end.reported())
                .max()
                .orElse(Double.NaN);
        if (end.risk().isPresent() && !Double.isNaN(most)) {
            long beyond = Arrays.stream(places.reported())
                    .filter(count -> count > end.reported())
                    .count();
            String text = scenario + ": the curve ends at " + Phrases.cases(end.reported()) + ", short of the count in "
                    + Words.count((double) beyond) + " " + places.noun(beyond);
            notes.find(Finding.general(
                    Finding.Kind.CAPPED,
                    text,
                    "given the curve's last value, " + Phrases.risk(end.risk().median())));
            if (curve.points()
                            .get((int) Math.min(most, RiskCurve.ALWAYS_REPORTED))
                            .exact()
                    > end.exact() + TOLERATED_SHORTFALL) {
                notes.distrust(text + ". The risk given there is far too low. Give more --runs.");
            } else if (end.risk().median() < 0.99 && curve.equals(curves.get(0))) {
                notes.caution(text + ". The risk given there is the curve's last, "
                        + Phrases.risk(end.risk().median()) + ", and may be too low.");
            }
        }
    }

    private void warnOfNoise(RiskCurve curve, Notes notes) {
        for (double threshold : THRESHOLDS) {
            long close = indices()
                    .mapToObj(i -> risk(curve, i))
                    .filter(risk -> risk.lower() <= threshold && threshold < risk.upper())
                    .count();
            if (close > 0 && close >= 0.01 * places.regions().size()) {
                notes.caution("The simulation's noise leaves open whether the risk is above " + Words.percent(threshold)
                        + " in " + Words.count((double) close) + " " + places.noun(close)
                        + ". More --runs may settle it.");
            }
        }
    }

    private RegionMap.View view(RiskCurve curve) {
        return new RegionMap.View(
                Phrases.scenario(curve.scenario()),
                indices()
                        .mapToObj(i -> new RegionMap.Value(
                                places.regions().get(i).id(),
                                places.regions().get(i).name(),
                                shown(curve, i)))
                        .toList());
    }

    private Table listing(List<RiskCurve> shown) {
        List<Column> columns = new ArrayList<>(List.of(
                new Column("name", "Place", Unit.TEXT),
                new Column("region", "Code", Unit.TEXT),
                new Column("population", "Population", Unit.COUNT),
                new Column("reported", "Reported cases", Unit.COUNT)));
        for (RiskCurve curve : shown) {
            columns.add(new Column(
                    "risk" + columns.size(),
                    shown.size() == 1 ? "Risk" : "Risk: " + Phrases.scenario(curve.scenario()),
                    Unit.SHARE));
        }
        return new Table(
                columns,
                indices()
                        .boxed()
                        .sorted(Comparator.comparingDouble(i -> -places.reported()[i]))
                        .map(i -> {
                            Region region = places.regions().get(i);
                            List<Object> row = new ArrayList<>(
                                    List.of(region.name(), region.id(), region.population(), places.reported()[i]));
                            shown.forEach(curve -> row.add(shown(curve, i).median()));
                            return row;
                        })
                        .toList());
    }
}
