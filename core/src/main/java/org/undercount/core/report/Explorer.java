package org.undercount.core.report;

import java.time.LocalDate;
import java.util.Arrays;
import java.util.List;
import org.undercount.core.Interval;

/**
 * Curves over time for many regions: a map with a date slider, each region's charts, and small multiples. The first
 * place is open at the start.
 */
public record Explorer(String title, String caption, List<Panel> panels, List<Place> places) implements Block {
    /**
     * One chart of a region.
     *
     * @param mapped whether the map and the small multiples offer it; they show the panel's first estimate
     */
    public record Panel(String key, String title, String caption, Unit unit, boolean mapped) {}

    public record Place(String region, String name, List<Curve> curves, List<Marker> markers) {}

    /** An ESTIMATE is a strong line with its band, REPORTED a quiet one, and REFERENCE a dashed one, such as the truth. */
    public enum Role {
        ESTIMATE,
        REPORTED,
        REFERENCE
    }

    /** Values every {@code step} days from {@code start}. The bounds are empty when there is no band. */
    @SuppressWarnings("ArrayRecordComponent")
    public record Curve(
            String panel,
            String label,
            Role role,
            LocalDate start,
            int step,
            double[] values,
            double[] lower,
            double[] upper) {
        public static Curve daily(String panel, String label, Role role, LocalDate start, double[] values) {
            return new Curve(panel, label, role, start, 1, values, new double[0], new double[0]);
        }

        /** Keeps the days that lie a multiple of {@code days} before {@code anchor}, of a daily curve. */
        public Curve thinned(int days, LocalDate anchor) {
            int first = Math.floorMod(anchor.toEpochDay() - start.toEpochDay(), days);
            return new Curve(
                    panel,
                    label,
                    role,
                    start.plusDays(first),
                    days,
                    every(values, first, days),
                    every(lower, first, days),
                    every(upper, first, days));
        }

        private static double[] every(double[] daily, int first, int days) {
            double[] kept = new double[Math.max(0, (daily.length - first + days - 1) / days)];
            Arrays.setAll(kept, i -> daily[first + i * days]);
            return kept;
        }
    }

    /** A survey, drawn as a dot with whiskers, or with {@link Interval#NONE} an event such as a repair, drawn as a tick. */
    public record Marker(String panel, LocalDate date, Interval value, String text) {}
}
