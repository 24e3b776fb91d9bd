package org.undercount.io.read;

import java.util.Arrays;

/** One region's rows as they stood in the file, in columns of primitives. */
final class RegionRows {
    /** A quantity that a row does not speak of, as against one that it leaves blank. */
    static final double ABSENT = Double.NEGATIVE_INFINITY;

    String spelling;
    String name = "";
    int size;

    /** The id of each row's date during the scan, and its epoch day afterwards. */
    int[] day = new int[4];

    double[] first = new double[4];
    double[] second = new double[4];
    final Steady population = new Steady();
    final Steady days = new Steady();

    private final int groupColumns;
    private char[] groups;

    RegionRows(String spelling, int groupColumns) {
        this.spelling = spelling;
        this.groupColumns = groupColumns;
        groups = new char[4 * groupColumns];
    }

    /** Adds a row and returns its index. */
    int add(int date, double a, double b, double people, double length, char[] labels, int labelsFrom) {
        if (size == day.length) {
            int room = size < 4096 ? 2 * size : size + size / 2;
            day = Arrays.copyOf(day, room);
            first = Arrays.copyOf(first, room);
            second = Arrays.copyOf(second, room);
            groups = Arrays.copyOf(groups, room * groupColumns);
        }
        day[size] = date;
        first[size] = a;
        second[size] = b;
        population.set(size, people);
        // A column of lengths has no blanks, so NaN means that there is none.
        if (!Double.isNaN(length)) {
            days.set(size, length);
        }
        if (groupColumns > 0) {
            System.arraycopy(labels, labelsFrom, groups, size * groupColumns, groupColumns);
        }
        return size++;
    }

    void addAll(RegionRows other) {
        for (int i = 0; i < other.size; i++) {
            add(
                    other.day[i],
                    other.first[i],
                    other.second[i],
                    other.population.get(i),
                    other.days.get(i),
                    other.groups,
                    i * groupColumns);
        }
    }

    int label(int row, int groupColumn) {
        return groups[row * groupColumns + groupColumn];
    }

    /** Hands over each date's rows, in date order, as a range of an array of row indexes. */
    void forEachDay(DayRows action) {
        int[] order = byDate();
        int from = 0;
        for (int to = 1; to <= size; to++) {
            if (to == size || day[order[to]] != day[order[from]]) {
                action.accept(order, from, to);
                from = to;
            }
        }
    }

    private int[] byDate() {
        int[] order = new int[size];
        boolean sorted = true;
        for (int i = 0; i < size; i++) {
            order[i] = i;
            sorted &= i == 0 || day[i - 1] <= day[i];
        }
        if (!sorted) {
            long[] keys = new long[size];
            Arrays.setAll(keys, i -> (long) day[i] << 32 | i);
            Arrays.sort(keys);
            Arrays.setAll(order, i -> (int) keys[i]);
        }
        return order;
    }

    @FunctionalInterface
    interface DayRows {
        void accept(int[] order, int from, int to);
    }

    /** A column that takes no room for as long as all its values are the same. */
    static final class Steady {
        private static final double[] NONE = {};

        private double only = Double.NaN;
        private double[] values = NONE;

        double get(int row) {
            return values.length == 0 ? only : values[row];
        }

        private void set(int row, double value) {
            if (row == 0) {
                only = value;
            } else if (values.length > 0 || Double.compare(value, only) != 0) {
                if (row >= values.length) {
                    int known = values.length;
                    values = Arrays.copyOf(values, row + row / 2 + 1);
                    Arrays.fill(values, known, row, only);
                }
                values[row] = value;
            }
        }
    }
}
