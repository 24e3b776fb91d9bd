package org.undercount.core.report;

import java.util.List;
import org.undercount.core.Interval;

/**
 * Layers over two axes. With an x axis of {@link Unit#TEXT} it is a ranked dot plot, one row for each x in the order
 * given. Layers that name a panel are drawn as small multiples, and those that name none appear in every panel.
 */
public record Chart(String title, String caption, Axis x, Axis y, List<Layer> layers) implements Block {
    public record Axis(String label, Unit unit, boolean log) {
        public static Axis of(String label, Unit unit) {
            return new Axis(label, unit, false);
        }

        public static Axis log(String label, Unit unit) {
            return new Axis(label, unit, true);
        }
    }

    /** Bounds are a band around a LINE and whiskers on DOTS. A GUIDE is a thin dashed line, such as y = x. */
    public enum Mark {
        LINE,
        DOTS,
        BARS,
        GUIDE
    }

    /** Layers with the same label share a colour and one entry in the legend. */
    public record Layer(Mark mark, String label, String panel, List<Point> points) {
        public static Layer of(Mark mark, String label, List<Point> points) {
            return new Layer(mark, label, "", points);
        }
    }

    /**
     * One mark on a chart.
     *
     * @param x a Number, a LocalDate or a String, as the axis says
     * @param name for the tooltip, or empty
     */
    public record Point(Object x, double y, double lower, double upper, String name) {
        public static Point of(Object x, double y) {
            return of(x, y, "");
        }

        public static Point of(Object x, double y, String name) {
            return new Point(x, y, Double.NaN, Double.NaN, name);
        }

        public static Point of(Object x, Interval y, String name) {
            return new Point(x, y.median(), y.lower(), y.upper(), name);
        }
    }
}
