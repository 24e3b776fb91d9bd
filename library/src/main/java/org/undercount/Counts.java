package org.undercount;

import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;

/** One region's daily counts, for {@link Input#counts}. */
public final class Counts {
    private final List<List<String>> rows = new ArrayList<>();

    private Counts() {}

    /**
     * New positives and tests on consecutive days from {@code start}, with NaN for a missing count.
     *
     * @throws IllegalArgumentException if the arrays differ in length, or a number is infinite
     */
    public static Counts of(String region, long population, LocalDate start, double[] positives, double[] tests) {
        if (positives.length != tests.length) {
            throw new IllegalArgumentException(
                    region + " has " + positives.length + " days of positives but " + tests.length + " of tests");
        }
        Counts counts = new Counts();
        for (int day = 0; day < tests.length; day++) {
            counts.rows.add(List.of(
                    region,
                    start.plusDays(day).toString(),
                    cell(positives[day]),
                    cell(tests[day]),
                    Long.toString(population)));
        }
        return counts;
    }

    /** Four decimals or more, since 1.234 could also be read as 1,234. */
    private static String cell(double count) {
        if (Double.isNaN(count)) {
            return "";
        }
        BigDecimal exact = BigDecimal.valueOf(count).stripTrailingZeros();
        return (exact.scale() > 0 ? exact.setScale(Math.max(4, exact.scale())) : exact).toPlainString();
    }

    List<List<String>> rows() {
        return rows;
    }
}
