package org.undercount.io.read;

import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.undercount.io.table.InputTable;
import org.undercount.io.table.Text;

/** The groups, such as ages, into which a file splits each region's day, and which of their labels stand for all. */
final class Strata {
    /** Labels that publishers use for "all", but that can also mean an infant or an unknown age. */
    private static final Pattern CODE = Pattern.compile("|0+|9{2,3}|-1|[tT]|\\*");

    private final List<GroupColumn> columns;

    /** Indexes into {@code columns} of those that are summed over. */
    final int[] summed;

    private final boolean[][] totals;

    /** Refuses groups that cannot be summed. */
    Strata(InputTable table, List<GroupColumn> columns, List<RegionRows> regions) {
        this.columns = columns;
        for (GroupColumn column : columns) {
            if (column.isExclusive()) {
                throw column.choice(table, "mixes rows that cannot be added up", "");
            }
        }
        summed = IntStream.range(0, columns.size())
                .filter(i -> columns.get(i).varies() && columns.get(i).isSummable() && splits(i, regions))
                .toArray();
        totals = new boolean[columns.size()][];
        for (int i : summed) {
            totals[i] = totals(i, regions);
        }
        for (int i : summed) {
            if (totalLabel(i).isEmpty() && columns.get(i).overlaps()) {
                throw columns.get(i).choice(table, "has groups that overlap", " Repeat --where for each group to sum.");
            }
        }
    }

    boolean isTotal(RegionRows rows, int row, int column) {
        return totals[column][rows.label(row, column)];
    }

    /** Orders rows so that those of one group are together. */
    int compare(RegionRows rows, int a, int b) {
        for (int column : summed) {
            int order = rows.label(a, column) - rows.label(b, column);
            if (order != 0) {
                return order;
            }
        }
        return 0;
    }

    List<String> remarks() {
        return IntStream.of(summed)
                .mapToObj(i -> totalLabel(i)
                        .map(label -> "the rows where " + Text.quote(columns.get(i).name) + " is " + Text.quote(label)
                                + ", which hold all groups")
                        .orElse("summed over " + Text.quote(columns.get(i).name)))
                .toList();
    }

    private Optional<String> totalLabel(int column) {
        return IntStream.range(0, totals[column].length)
                .filter(label -> totals[column][label])
                .mapToObj(columns.get(column).labels()::get)
                .sorted()
                .findFirst();
    }

    private static boolean splits(int column, List<RegionRows> regions) {
        boolean[] splits = {false};
        for (int i = 0; i < regions.size() && !splits[0]; i++) {
            RegionRows rows = regions.get(i);
            rows.forEachDay((order, from, to) -> {
                for (int k = from + 1; k < to; k++) {
                    splits[0] |= rows.label(order[k], column) != rows.label(order[from], column);
                }
            });
        }
        return splits[0];
    }

    private boolean[] totals(int column, List<RegionRows> regions) {
        List<String> labels = columns.get(column).labels();
        boolean[] totals = new boolean[labels.size()];
        boolean named = false;
        for (int label = 0; label < totals.length; label++) {
            totals[label] = GroupColumn.isTotal(labels.get(label));
            named |= totals[label];
        }
        if (!named) {
            byArithmetic(column, regions).ifPresent(label -> totals[label] = true);
        }
        return totals;
    }

    /** The label whose count is nearly always the sum of the others'. A code's may be larger, by the people of unknown age. */
    private OptionalInt byArithmetic(int column, List<RegionRows> regions) {
        List<String> labels = columns.get(column).labels();
        double[] sums = new double[labels.size()];
        long[] near = new long[labels.size()];
        long[] exact = new long[labels.size()];
        long[] days = {0};
        Set<Double> sizes = new HashSet<>();
        for (RegionRows rows : regions) {
            rows.forEachDay((order, from, to) -> {
                double all = 0;
                int top = rows.label(order[from], column);
                for (int k = from; k < to; k++) {
                    int label = rows.label(order[k], column);
                    double size = count(rows.first[order[k]]) + count(rows.second[order[k]]);
                    sums[label] += size;
                    all += size;
                    top = sums[label] > sums[top] ? label : top;
                }
                double rest = all - sums[top];
                // Among small counts, one group often equals the others by chance, and ties with the total.
                if (rest >= 20) {
                    days[0]++;
                    near[top] += sums[top] >= 0.98 * rest && sums[top] <= 1.25 * rest ? 1 : 0;
                    exact[top] += Math.abs(sums[top] - rest) <= 0.002 * rest ? 1 : 0;
                    if (sizes.size() < 10) {
                        sizes.add(rest);
                    }
                }
                for (int k = from; k < to; k++) {
                    sums[rows.label(order[k], column)] = 0;
                }
            });
        }
        return IntStream.range(0, labels.size())
                .filter(label -> labels.size() > 2
                        && days[0] > 0
                        && (CODE.matcher(labels.get(label)).matches()
                                ? near[label] >= 0.8 * days[0]
                                : sizes.size() == 10
                                        && exact[label] >= 0.95 * days[0]
                                        && labels.get(label).chars().noneMatch(Character::isDigit)))
                .findFirst();
    }

    /** Leaves out what is absent, missing or a share. */
    private static double count(double value) {
        return value >= 1 ? value : 0;
    }
}
