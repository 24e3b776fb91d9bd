package org.undercount.core.repair;

import java.util.Arrays;
import java.util.function.IntToDoubleFunction;

/** The positives or the tests of a {@link Ledger}: what is usual in them, and ways to move them that keep their sum. */
final class Column {
    private final String name;
    private final double[] counts;
    private final Ledger ledger;
    private final boolean whole;
    private int known;

    Column(String name, double[] counts, Ledger ledger) {
        this.name = name;
        this.counts = counts;
        this.ledger = ledger;
        boolean allWhole = true;
        for (double count : counts) {
            if (!Double.isNaN(count)) {
                known++;
                allWhole &= count == Math.rint(count);
            }
        }
        whole = allWhole;
    }

    String name() {
        return name;
    }

    boolean isEmpty() {
        return known == 0;
    }

    boolean has(int period) {
        return !Double.isNaN(counts[period]);
    }

    double get(int period) {
        return counts[period];
    }

    void set(int period, double count) {
        known += (Double.isNaN(count) ? 0 : 1) - (has(period) ? 1 : 0);
        if (count != counts[period]) {
            ledger.touch(period);
        }
        counts[period] = count;
    }

    void erase(int first, int last) {
        for (int i = first; i <= last; i++) {
            set(i, Double.NaN);
        }
    }

    double perDay(int period) {
        return counts[period] / ledger.days(period);
    }

    /** Whole counts stay whole. */
    double round(double count) {
        return whole ? Math.rint(count) : count;
    }

    double sum(int first, int last) {
        double sum = 0;
        for (int i = first; i <= last; i++) {
            sum += has(i) ? counts[i] : 0;
        }
        return sum;
    }

    /** What a period would hold, going by its weekday in the two weeks either side, or else by its neighbours. */
    double usual(int period) {
        double[] rates = new double[4];
        int found = 0;
        for (boolean byWeek : new boolean[] {true, false}) {
            found = 0;
            for (int step = -2; step <= 2; step++) {
                int other = byWeek ? ledger.weeksFrom(period, step) : period + step;
                if (step != 0 && other >= 0 && other < ledger.size() && counts[other] >= 0) {
                    rates[found++] = perDay(other);
                }
            }
            if (found >= 3) {
                break;
            }
        }
        if (found == 0) {
            return 0;
        }
        Arrays.sort(rates, 0, found);
        // Of only two, the higher may be the other half of the fault.
        double median = found == 2 ? rates[0] : (rates[(found - 1) / 2] + rates[found / 2]) / 2;
        return round(median * ledger.days(period));
    }

    /** The first period of the shortest stretch, a week or more, that ends before {@code period} and holds {@code count}; or 0. */
    int reachBack(int period, double count) {
        int first = period;
        double sum = 0;
        while (first > 0 && (sum < count || ledger.firstDay(period) - ledger.firstDay(first) < Ledger.WEEK)) {
            first--;
            sum += has(first) ? counts[first] : 0;
        }
        return first;
    }

    /** Adds to a stretch, or takes from it, in proportion to its counts, which keeps its shape and its weekly rhythm. */
    void scale(int first, int last, double extra) {
        share(first, last, sum(first, last) + extra, this::get);
    }

    /** Gives a stretch the same count for each day. */
    void level(int first, int last, double total) {
        share(first, last, total, ledger::days);
    }

    /** Divides a total among a stretch. Periods without a weight above zero stay as they are. */
    void share(int first, int last, double total, IntToDoubleFunction weight) {
        double[] parts = parts(first, last, total, weight);
        for (int i = first; i <= last; i++) {
            if (!Double.isNaN(parts[i - first])) {
                set(i, parts[i - first]);
            }
        }
    }

    void add(int first, int last, double extra, IntToDoubleFunction weight) {
        double[] parts = parts(first, last, extra, weight);
        for (int i = first; i <= last; i++) {
            if (parts[i - first] > 0) {
                set(i, counts[i] + parts[i - first]);
            }
        }
    }

    /** Rounding the running sum, and not each part, keeps the total exact. */
    private double[] parts(int first, int last, double total, IntToDoubleFunction weight) {
        double[] parts = new double[last - first + 1];
        double all = 0;
        for (int i = 0; i < parts.length; i++) {
            double own = weight.applyAsDouble(first + i);
            parts[i] = own > 0 ? own : Double.NaN;
            all += own > 0 ? own : 0;
        }
        double passed = 0;
        double given = 0;
        for (int i = 0; i < parts.length; i++) {
            if (parts[i] > 0) {
                passed += parts[i];
                double due = round(Math.max(0, total) * (passed / all));
                parts[i] = due - given;
                given = due;
            }
        }
        return parts;
    }

    double[] toArray() {
        return Arrays.copyOf(counts, ledger.size());
    }

    /** A count as findings give it: without separators, so that it can be searched for in the tables. */
    static String text(double count) {
        if (Double.isNaN(count)) {
            return "missing";
        }
        return count == Math.rint(count) && Math.abs(count) < 1e15
                ? Long.toString((long) count)
                : new java.math.BigDecimal(count)
                        .round(new java.math.MathContext(9))
                        .stripTrailingZeros()
                        .toPlainString();
    }
}
