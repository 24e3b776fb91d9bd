package org.undercount.workflow.check;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.undercount.core.Finding;
import org.undercount.core.Interval;
import org.undercount.core.data.ReportedSeries;
import org.undercount.core.data.Series;
import org.undercount.core.repair.Repaired;
import org.undercount.core.report.Explorer;
import org.undercount.core.report.Unit;

/** Draws each region's counts as reported and as repaired, thinned so that the report stays small enough to open. */
final class CountCurves {
    private static final int MOST_NUMBERS = 500_000;
    private static final int MOST_MARKERS = 10_000;
    private static final int CURVES = 4;
    private static final int WEEK = 7;
    private static final String POSITIVES = "positives";
    private static final String TESTS = "tests";

    private final Dates dates;
    private final boolean repairs;
    private final int step;
    private final int markersEach;
    private final List<Explorer.Place> places = new ArrayList<>();
    private boolean markersLeftOut;

    CountCurves(List<ReportedSeries> all, Dates dates, boolean repairs) {
        this.dates = dates;
        this.repairs = repairs;
        long numbers = CURVES
                * all.stream()
                        .filter(one -> one.size() > 0)
                        .mapToLong(one -> Math.max(
                                0,
                                Math.min(dates.last(), one.lastDay()[one.size() - 1])
                                        - Math.max(dates.first(), one.lastDay()[0])
                                        + 1))
                        .sum();
        // Means over whole weeks show no false rhythm.
        step = numbers <= MOST_NUMBERS ? 1 : WEEK * (int) Math.ceil((double) numbers / MOST_NUMBERS / WEEK);
        markersEach = Math.max(1, MOST_MARKERS / Math.max(1, all.size()));
    }

    void add(ReportedSeries raw, Repaired repaired) {
        List<Explorer.Curve> curves = new ArrayList<>();
        if (repairs && repaired.changedDays() > 0) {
            addCurves(curves, repaired.series(), "Repaired", Explorer.Role.ESTIMATE);
            addCurves(curves, raw, "As reported", Explorer.Role.REPORTED);
        } else {
            addCurves(curves, raw, "As reported", Explorer.Role.ESTIMATE);
        }
        List<Explorer.Marker> markers = new ArrayList<>();
        for (Finding fault : repaired.faults()) {
            LocalDate date = fault.date();
            if (date == null || !dates.has(date.toEpochDay())) {
                continue;
            }
            if (markers.size() >= markersEach) {
                markersLeftOut = true;
                break;
            }
            String text = fault.detail() + " " + fault.action();
            panels(text).forEach(panel -> markers.add(new Explorer.Marker(panel, date, Interval.NONE, text)));
        }
        if (!curves.isEmpty()) {
            places.add(new Explorer.Place(raw.region().id(), raw.region().name(), curves, markers));
        }
    }

    /** A finding names the columns that it is about, or neither when it is about both. */
    private static List<String> panels(String finding) {
        return finding.contains(POSITIVES) == finding.contains(TESTS)
                ? List.of(POSITIVES, TESTS)
                : List.of(finding.contains(TESTS) ? TESTS : POSITIVES);
    }

    private void addCurves(List<Explorer.Curve> curves, ReportedSeries series, String label, Explorer.Role role) {
        if (series.size() == 0) {
            return;
        }
        Series daily = series.daily();
        curve(POSITIVES, label, role, daily, daily.positives()).ifPresent(curves::add);
        curve(TESTS, label, role, daily, daily.tests()).ifPresent(curves::add);
    }

    /** Each point is the mean of the days up to it, so that thinning hides no lump. All curves share their dates. */
    private Optional<Explorer.Curve> curve(
            String panel, String label, Explorer.Role role, Series daily, double[] counts) {
        int start = (int) daily.start().toEpochDay();
        int first = Math.max(dates.first(), start);
        int last = Math.min(dates.last(), start + counts.length - 1);
        if (first > last) {
            return Optional.empty();
        }
        int firstPoint = first + Math.floorMod(dates.last() - first, step);
        double[] means = new double[Math.floorDiv(last - firstPoint + step - 1, step) + 1];
        boolean any = false;
        for (int point = 0; point < means.length; point++) {
            int end = firstPoint + point * step;
            double sum = 0;
            int seen = 0;
            for (int day = Math.max(first, end - step + 1); day <= Math.min(last, end); day++) {
                if (!Double.isNaN(counts[day - start])) {
                    sum += counts[day - start];
                    seen++;
                }
            }
            means[point] = sum / seen;
            any |= seen > 0;
        }
        return any
                ? Optional.of(new Explorer.Curve(
                        panel,
                        label,
                        role,
                        LocalDate.ofEpochDay(firstPoint),
                        step,
                        means,
                        new double[0],
                        new double[0]))
                : Optional.empty();
    }

    Explorer explorer() {
        String caption = "Ticks mark the faults. A report for several days is drawn as its mean for a day."
                + (step == 1
                        ? ""
                        : " To keep this page small, each point is a mean of " + step + " days; tidy.csv has them all.")
                + (markersLeftOut ? " Some regions show only their first faults; findings.csv has them all." : "");
        // The page opens on the first place, which should be the one with most to see.
        List<Explorer.Place> ordered = places.stream()
                .sorted(Comparator.comparingInt(place -> -place.markers().size()))
                .toList();
        return new Explorer(
                repairs ? "Counts as reported and as repaired" : "Counts as reported",
                caption,
                List.of(
                        new Explorer.Panel(POSITIVES, "Positives a day", "", Unit.NUMBER, true),
                        new Explorer.Panel(TESTS, "Tests a day", "", Unit.NUMBER, true)),
                ordered);
    }
}
