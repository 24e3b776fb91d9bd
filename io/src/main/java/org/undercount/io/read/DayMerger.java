package org.undercount.io.read;

import java.time.LocalDate;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.undercount.core.Finding;
import org.undercount.core.InputException;
import org.undercount.core.Words;
import org.undercount.core.data.Region;
import org.undercount.io.table.InputTable;
import org.undercount.io.table.Text;

/** Makes one row of each region's date: it takes the total or sums the groups, and counts a repeated row once. */
final class DayMerger {
    private static final int MOST_FINDINGS_A_REGION = 100;

    private final Strata strata;
    private final Pairing pairing;
    private final List<GroupColumn> columns;
    private final List<Finding> findings;

    private final double[] pair = new double[2];
    private final long[] differing;
    private long cells;
    private long disagreeing;
    private boolean samePopulations;

    DayMerger(Strata strata, Pairing pairing, List<GroupColumn> columns, List<Finding> findings) {
        this.strata = strata;
        this.pairing = pairing;
        this.columns = columns;
        this.findings = findings;
        differing = new long[columns.size()];
    }

    /** The region comes back with the latest population that its rows give. */
    DatedCounts merge(Region region, RegionRows rows) {
        Merged merged = new Merged(region, rows);
        rows.forEachDay(merged::addDay);
        return merged.finish();
    }

    /** Rows that disagree on most dates are no slips: something unknown tells them apart. */
    void refuseHiddenGroups(Layout layout, List<Integer> unused) {
        String cure =
                " If they are parts of a whole, sum them with --column group=NAME; if they are places, give --column region=NAME.";
        for (int i = 0; i < columns.size(); i++) {
            if (differing[i] > 2 && 4 * differing[i] > cells) {
                throw columns.get(i).choice(layout.table, "tells apart rows for the same region and date", cure);
            }
        }
        if (disagreeing > 2 && 4 * disagreeing > cells) {
            throw new InputException(layout.table.name() + " has rows that disagree for the same "
                    + (layout.region == InputTable.NONE ? "" : "region and ") + "date, on "
                    + Words.count(disagreeing, "date") + ". "
                    + (unused.isEmpty()
                            ? "Add a column that tells them apart, or keep one row for each date."
                            : "One of the columns "
                                    + Text.choices(unused.stream()
                                            .map(layout.table.names()::get)
                                            .toList()) + " may tell them apart. Choose rows with --where COLUMN=VALUE."
                                    + cure));
        }
    }

    Optional<String> remark() {
        return samePopulations
                ? Optional.of("a population that is the same in every group taken as the whole region's")
                : Optional.empty();
    }

    private final class Merged {
        private final Region region;
        private final RegionRows rows;
        private final int[] day;
        private final double[][] values;
        private final int[] lengths;

        /** How many groups were summed on each date; 0 where a total served. */
        private final int[] parts;

        private int size;
        private int repeats;
        private double population = Double.NaN;

        Merged(Region region, RegionRows rows) {
            this.region = region;
            this.rows = rows;
            day = new int[rows.size];
            values = new double[2][rows.size];
            lengths = new int[Double.isNaN(rows.days.get(0)) ? 0 : rows.size];
            parts = new int[strata.summed.length == 0 ? 0 : rows.size];
        }

        void addDay(int[] order, int from, int to) {
            day[size] = rows.day[order[from]];
            if (lengths.length > 0) {
                lengths[size] = (int) rows.days.get(order[from]);
            }
            int end = keepTotals(order, from, to);
            if (end - from > 1 && strata.summed.length > 0) {
                int[] sorted = Arrays.stream(order, from, end)
                        .boxed()
                        .sorted((a, b) -> strata.compare(rows, a, b))
                        .mapToInt(i -> i)
                        .toArray();
                System.arraycopy(sorted, 0, order, from, sorted.length);
            }
            int groups = 0;
            double people = 0;
            double firstPeople = Double.NaN;
            boolean same = true;
            int start = from;
            for (int next = from + 1; next <= end; next++) {
                if (next == end || strata.compare(rows, order[start], order[next]) != 0) {
                    double these = addGroup(order, start, next);
                    firstPeople = groups++ == 0 ? these : firstPeople;
                    same &= these == firstPeople;
                    people += these;
                    start = next;
                }
            }
            people = same ? firstPeople : people;
            samePopulations |= same && groups > 1;
            if (parts.length > 0) {
                parts[size] = isWhole(order[from]) ? 0 : groups;
            }
            boolean partial = size > 0
                    && parts.length > 0
                    && parts[size] > 0
                    && parts[size] < parts[size - 1]
                    && !Double.isNaN(population);
            population = people > 0 && !partial ? people : population;
            size++;
        }

        private boolean isWhole(int row) {
            return IntStream.of(strata.summed).allMatch(column -> strata.isTotal(rows, row, column));
        }

        /** Moves the rows that stand for all groups to the front, where there are any, and returns their end. */
        private int keepTotals(int[] order, int from, int to) {
            int end = to;
            for (int column : strata.summed) {
                int kept = from;
                for (int k = from; k < end; k++) {
                    if (strata.isTotal(rows, order[k], column)) {
                        order[kept++] = order[k];
                    }
                }
                end = kept > from ? kept : end;
            }
            return end;
        }

        /** Adds one group's counts to the date's, and returns its population. Of rows that disagree, the fullest stands. */
        private double addGroup(int[] order, int from, int to) {
            cells++;
            double people = Double.NaN;
            pair[0] = RegionRows.ABSENT;
            pair[1] = RegionRows.ABSENT;
            boolean repeated = false;
            boolean disagrees = false;
            for (int k = from; k < to; k++) {
                double a = rows.first[order[k]];
                double b = rows.second[order[k]];
                repeated |= both(a, pair[0]) || both(b, pair[1]);
                disagrees |= (both(a, pair[0]) && Double.compare(a, pair[0]) != 0)
                        || (both(b, pair[1]) && Double.compare(b, pair[1]) != 0);
                int fuller = a == RegionRows.ABSENT
                        ? compare(b, pair[1])
                        : b == RegionRows.ABSENT ? compare(a, pair[0]) : compareRows(a, b);
                if (fuller > 0) {
                    pair[0] = a == RegionRows.ABSENT ? pair[0] : a;
                    pair[1] = b == RegionRows.ABSENT ? pair[1] : b;
                }
                people = compare(rows.population.get(order[k]), people) > 0 ? rows.population.get(order[k]) : people;
            }
            for (int side = 0; side < 2; side++) {
                pair[side] = pair[side] == RegionRows.ABSENT ? Double.NaN : pair[side];
            }
            if (repeated) {
                report(order, from, to, disagrees);
            }
            pairing.resolvePositivity(pair);
            values[0][size] += pair[0];
            values[1][size] += pair[1];
            return people;
        }

        private int compareRows(double a, double b) {
            int known = (Double.isFinite(a) ? 1 : 0)
                    + (Double.isFinite(b) ? 1 : 0)
                    - (Double.isFinite(pair[0]) ? 1 : 0)
                    - (Double.isFinite(pair[1]) ? 1 : 0);
            return known != 0 ? known : compare(b, pair[1]) != 0 ? compare(b, pair[1]) : compare(a, pair[0]);
        }

        private void report(int[] order, int from, int to, boolean disagrees) {
            disagreeing += disagrees ? 1 : 0;
            for (int i = 0; i < columns.size(); i++) {
                int column = i;
                boolean differs = columns.get(i).varies()
                        && Arrays.stream(order, from, to)
                                .anyMatch(row -> rows.label(row, column) != rows.label(order[from], column));
                differing[i] += differs ? 1 : 0;
            }
            if (++repeats > MOST_FINDINGS_A_REGION) {
                return;
            }
            List<String> versions = Arrays.stream(order, from, to)
                    .limit(50)
                    .mapToObj(row -> describe(rows.first[row], rows.second[row]))
                    .distinct()
                    .sorted()
                    .limit(5)
                    .toList();
            findings.add(new Finding(
                    region.id(),
                    LocalDate.ofEpochDay(day[size]),
                    Finding.Kind.DUPLICATE,
                    (disagrees ? "Rows for this date disagree: " : "The row is repeated: ")
                            + String.join("; ", versions) + ".",
                    disagrees ? "kept the fullest: " + describe(pair[0], pair[1]) : "counted once"));
        }

        private String describe(double a, double b) {
            return IntStream.range(0, 2)
                    .filter(side -> (side == 0 ? a : b) != RegionRows.ABSENT)
                    .mapToObj(side ->
                            pairing.picks().get(side).quantity().role() + " " + Words.number(side == 0 ? a : b, 12))
                    .collect(Collectors.joining(" and "));
        }

        DatedCounts finish() {
            if (repeats > MOST_FINDINGS_A_REGION) {
                findings.add(new Finding(
                        region.id(),
                        null,
                        Finding.Kind.DUPLICATE,
                        "Rows are repeated in " + Words.count(repeats - MOST_FINDINGS_A_REGION, "further case") + ".",
                        "kept the fullest of each"));
            }
            blankIncompleteDays();
            return new DatedCounts(
                    new Region(region.id(), region.name(), population),
                    cut(day),
                    cut(values[0]),
                    cut(values[1]),
                    lengths.length == 0 ? lengths : cut(lengths));
        }

        /** Where every group nearly always has a row, an absent one is a gap. Files that omit their zeros are not like that. */
        private void blankIncompleteDays() {
            int usual = IntStream.of(parts).max().orElse(0);
            if (usual > 1 && IntStream.of(parts).filter(count -> count == usual).count() >= 0.85 * size) {
                for (int i = 0; i < size; i++) {
                    if (parts[i] > 0 && parts[i] < usual) {
                        findings.add(new Finding(
                                region.id(),
                                LocalDate.ofEpochDay(day[i]),
                                Finding.Kind.MISSING,
                                "Only " + parts[i] + " of the usual " + usual + " groups have a row.",
                                "the date is treated as missing"));
                        values[0][i] = Double.NaN;
                        values[1][i] = Double.NaN;
                    }
                }
            }
        }

        private int[] cut(int[] array) {
            return size == array.length ? array : Arrays.copyOf(array, size);
        }

        private double[] cut(double[] array) {
            return size == array.length ? array : Arrays.copyOf(array, size);
        }
    }

    private static boolean both(double a, double b) {
        return a != RegionRows.ABSENT && b != RegionRows.ABSENT;
    }

    /** Absent, then missing, then numbers by size. */
    private static int compare(double a, double b) {
        return Double.compare(Double.isNaN(a) ? -Double.MAX_VALUE : a, Double.isNaN(b) ? -Double.MAX_VALUE : b);
    }
}
