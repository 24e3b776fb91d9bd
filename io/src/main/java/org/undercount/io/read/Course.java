package org.undercount.io.read;

import java.util.List;

/** How one column moves from row to row, over all regions: the evidence on whether it holds running totals. */
final class Course {
    long rises;
    long falls;
    private double steps;
    private double jolts;
    private int regions;
    private int fromNothing;
    private boolean allZero = true;

    Course(List<DatedCounts> all, int side) {
        for (DatedCounts counts : all) {
            add(counts.side(side));
        }
    }

    /** Running totals do fall, when they are corrected or mistyped, but seldom. */
    boolean climbs() {
        return rises > 0 && falls <= 0.08 * (rises + falls);
    }

    boolean mostlyClimbs() {
        return rises > 0 && falls <= 0.25 * (rises + falls);
    }

    boolean isAllZero() {
        return allZero;
    }

    /** Whether the steps differ as real daily counts do. Those of a formula change smoothly. */
    boolean isRough() {
        return jolts > 0.1 * steps;
    }

    /** Whether the first value is about one step, as in totals that count from the first row. */
    boolean startsFromNothing() {
        return 2 * fromNothing > regions;
    }

    private void add(double[] values) {
        double first = Double.NaN;
        double last = Double.NaN;
        double lastStep = Double.NaN;
        double early = 0;
        int count = 0;
        for (double value : values) {
            if (Double.isNaN(value)) {
                continue;
            }
            allZero &= value == 0;
            double step = value - last;
            rises += step > 0 ? 1 : 0;
            falls += step < 0 ? 1 : 0;
            if (count > 1) {
                steps += Math.abs(step);
                // Rounding alone changes a step by up to 2.
                jolts += Math.max(0, Math.abs(step - lastStep) - 2);
            }
            first = count == 0 ? value : first;
            early = count > 0 && count <= 7 ? (value - first) / count : early;
            count++;
            last = value;
            lastStep = step;
        }
        regions += count > 1 ? 1 : 0;
        fromNothing += count > 1 && first <= 3 * early ? 1 : 0;
    }
}
