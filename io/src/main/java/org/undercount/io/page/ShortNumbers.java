package org.undercount.io.page;

import java.util.stream.IntStream;
import tools.jackson.core.JsonGenerator;

/** Writes numbers into JSON with no more digits than a page needs. Whole numbers stay exact, and NaN becomes null. */
final class ShortNumbers {
    /** How many numbers of four digits there are. */
    private static final int PER_DECADE = 9000;

    /** Rank 1 is 1000 with this many decimals. Anything smaller counts as zero. */
    private static final int MOST_DECIMALS = 300;

    private static final double LEAST = 1e-290;
    private static final double MOST_WHOLE = 1e15;
    private static final double[] POWERS = IntStream.rangeClosed(0, 308)
            .mapToDouble(power -> StrictMath.pow(10, power))
            .toArray();

    private ShortNumbers() {}

    /** Six significant digits and an exponent, as in 123457e-8. */
    static void cell(JsonGenerator json, double value) {
        double size = Math.abs(value);
        if (!Double.isFinite(value)) {
            json.writeNull();
        } else if (size < LEAST || (size < MOST_WHOLE && (size >= 1e5 || size == Math.rint(size)))) {
            json.writeNumber(Math.round(value));
        } else {
            int decimals = decimals(size, 6);
            long digits = Math.round(shift(size, decimals));
            while (digits % 10 == 0) {
                digits /= 10;
                decimals--;
            }
            json.writeNumber((value < 0 ? -digits : digits) + "e" + -decimals);
        }
    }

    /**
     * Curves are most of a page, and change little from day to day. So each value becomes a whole number, itself or
     * its rank among all numbers of four significant digits, and only the steps between those are written. That halves
     * the page. {@code packed.ts} undoes it.
     */
    static void curve(JsonGenerator json, double[] values) {
        boolean whole = true;
        for (int i = 0; whole && i < values.length; i++) {
            whole = !Double.isFinite(values[i])
                    || (values[i] == Math.rint(values[i]) && Math.abs(values[i]) < MOST_WHOLE);
        }
        json.writeStartArray().writeBoolean(whole);
        long previous = 0;
        for (double value : values) {
            if (Double.isFinite(value)) {
                long next = whole ? (long) value : rank(value);
                json.writeNumber(next - previous);
                previous = next;
            } else {
                json.writeNull();
            }
        }
        json.writeEndArray();
    }

    private static long rank(double value) {
        double size = Math.abs(value);
        if (size < LEAST) {
            return 0;
        }
        int decimals = decimals(size, 4);
        long rank = (long) (MOST_DECIMALS - decimals) * PER_DECADE + Math.round(shift(size, decimals)) - 999;
        return value < 0 ? -rank : rank;
    }

    /** How far to shift the point to get this many digits before it. */
    private static int decimals(double size, int digits) {
        // 1233 / 4096 is log10(2), so this starts just above the answer.
        int decimals = digits - ((Math.getExponent(size) * 1233) >> 12);
        while (shift(size, decimals) >= POWERS[digits]) {
            decimals--;
        }
        return decimals;
    }

    private static double shift(double size, int decimals) {
        return decimals >= 0 ? size * POWERS[decimals] : size / POWERS[-decimals];
    }
}
