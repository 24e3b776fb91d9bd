package org.undercount.app.page;

import java.nio.charset.StandardCharsets;
import java.time.LocalDate;
import java.util.List;
import org.undercount.core.Interval;
import org.undercount.core.report.Block;
import org.undercount.core.report.Chart;
import org.undercount.core.report.Chart.Axis;
import org.undercount.core.report.Chart.Layer;
import org.undercount.core.report.Chart.Mark;
import org.undercount.core.report.Chart.Point;
import org.undercount.core.report.Explorer;
import org.undercount.core.report.Explorer.Curve;
import org.undercount.core.report.Notes;
import org.undercount.core.report.Report;
import org.undercount.core.report.Section;
import org.undercount.core.report.Table;
import org.undercount.core.report.Table.Column;
import org.undercount.core.report.Unit;
import org.undercount.io.Source;

/** A made-up report with known numbers and awkward cases, which {@code figures.test.mjs} reads back off the page. */
final class Gallery {
    private static final LocalDate START = LocalDate.of(2024, 1, 1);
    private static final double NONE = Double.NaN;

    /** North runs clockwise and has a hole, which Middle fills; South runs the other way and is not closed. */
    static final Source SHAPES = Source.of("gallery.geojson", """
            {"type": "FeatureCollection", "features": [
              {"properties": {"name": "North"}, "geometry": {"type": "Polygon", "coordinates": [
                [[10, 51], [10, 52], [13, 52], [13, 51], [10, 51]], [[10.2, 51.2], [10.2, 51.8], [11, 51.8], [11, 51.2], [10.2, 51.2]]]}},
              {"properties": {"name": "Middle"}, "geometry": {"type": "MultiPolygon", "coordinates": [
                [[[10.2, 51.2], [11, 51.2], [11, 51.8], [10.2, 51.8], [10.2, 51.2]]]]}},
              {"properties": {"name": "South"}, "geometry": {"type": "Polygon", "coordinates": [[[10, 50], [13, 50], [13, 51], [10, 51]]]}}]}
            """.getBytes(StandardCharsets.UTF_8));

    private Gallery() {}

    static Report report() {
        Notes notes = new Notes();
        notes.answer("These numbers are made up, and St. Louis is among them. This is the second sentence.");
        notes.distrust("Nothing here is real.");
        notes.show(Section.of("Curves", explorer()));
        notes.show(Section.of("Methods", rivals(), spread()));
        notes.show(Section.of("Others", listing(), bars(), logarithmic(), ranked(), empty()));
        return new Report("Gallery", "1.0.0", "undercount demo", notes);
    }

    private static Explorer explorer() {
        double[] wild = {0.012345678, -0.5, 0, NONE, 9.99951, 1.2344e-12, 7.6543e12, 1000.4};
        double[] whole = {331_449_281, -12_345, NONE, 0};
        Explorer.Marker survey =
                new Explorer.Marker("share", START.plusDays(1), new Interval(0.03, 0.02, 0.04), "A survey");
        Curve reported =
                Curve.daily("share", "Reported", Explorer.Role.REPORTED, START, new double[] {0.001, 0.001, 0.001});
        return new Explorer(
                "",
                "",
                List.of(
                        new Explorer.Panel("share", "Share", "", Unit.SHARE, true),
                        new Explorer.Panel("wild", "Wild", "", Unit.NUMBER, false),
                        new Explorer.Panel("whole", "Whole", "", Unit.COUNT, false)),
                List.of(
                        new Explorer.Place(
                                "N",
                                "North",
                                List.of(curve("share", 0.01, 0.02, 0.08), curve("wild", wild), curve("whole", whole)),
                                List.of(survey)),
                        new Explorer.Place("M", "Middle", List.of(curve("share", 0.05, 0.01, 0)), List.of()),
                        new Explorer.Place(
                                "S", "South", List.of(reported, curve("share", 0.03, 0.02, NONE)), List.of()),
                        new Explorer.Place("I", "Island", List.of(curve("share", 0.02, 0.02, 0.04)), List.of())));
    }

    /** The second region has only the second method's estimate. */
    private static Explorer rivals() {
        Curve first = Curve.daily("p", "first", Explorer.Role.ESTIMATE, START, new double[] {0.01});
        Curve second = Curve.daily("p", "second", Explorer.Role.ESTIMATE, START, new double[] {0.2});
        List<Explorer.Place> places = List.of(
                new Explorer.Place("A", "Both", List.of(first, second), List.of()),
                new Explorer.Place("B", "One", List.of(second), List.of()));
        return new Explorer("", "", List.of(new Explorer.Panel("p", "Rivals", "", Unit.SHARE, true)), places);
    }

    private static Block spread() {
        Column lower = new Column("lower", "Lowest tenth", Unit.NUMBER);
        Table table = Table.of(lower, new Column("upper", "Highest tenth", Unit.NUMBER));
        table.add(1, 2);
        return new Block.Listing("Spread", "", table);
    }

    private static Curve curve(String panel, double... values) {
        return Curve.daily(panel, "Estimate", Explorer.Role.ESTIMATE, START, values);
    }

    private static Block listing() {
        Table table = Table.of(
                new Column("name", "Name", Unit.TEXT),
                new Column("change", "Change", Unit.CHANGE),
                new Column("risk", "Risk", Unit.SHARE),
                new Column("lower", "Lower", Unit.SHARE),
                new Column("upper", "Upper", Unit.SHARE));
        table.add("=1+1", -0.25, 0.99996, 0.9, 1);
        table.add("Île", NONE, 0.00004, NONE, NONE);
        for (int i = 1; i <= 30; i++) {
            table.add("Place " + i, i / 10.0, i / 40.0, i / 50.0, i / 35.0);
        }
        return new Block.Listing("Places", "", table);
    }

    private static Chart bars() {
        List<Point> points = List.of(
                Point.of(START, 3),
                Point.of(START.plusDays(1), -1),
                Point.of(START.plusDays(2), new Interval(2, 1, 4), ""));
        return new Chart(
                "Bars",
                "",
                Axis.of("Date", Unit.DATE),
                Axis.of("Cases", Unit.COUNT),
                List.of(Layer.of(Mark.BARS, "Cases", points)));
    }

    private static Chart logarithmic() {
        List<Point> points = List.of(
                Point.of(0.1, 0, "Zero"), Point.of(0.2, new Interval(0.3, 0, 0.5), "Low"), Point.of(20, 4, "High"));
        return new Chart(
                "Logarithms",
                "",
                Axis.log("Tests", Unit.NUMBER),
                Axis.log("Cases", Unit.NUMBER),
                List.of(Layer.of(Mark.DOTS, "", points)));
    }

    private static Chart ranked() {
        return new Chart(
                "Ranked",
                "",
                Axis.of("", Unit.TEXT),
                Axis.of("Change", Unit.CHANGE),
                List.of(
                        Layer.of(
                                Mark.DOTS,
                                "Corrected",
                                List.of(Point.of("A", new Interval(0.2, 0.1, 0.3), ""), Point.of("B", NONE))),
                        Layer.of(Mark.GUIDE, "Level", List.of(Point.of("A", 0), Point.of("B", 0)))));
    }

    private static Chart empty() {
        return new Chart(
                "Empty",
                "",
                Axis.of("x", Unit.NUMBER),
                Axis.of("y", Unit.NUMBER),
                List.of(Layer.of(Mark.LINE, "", List.of())));
    }
}
