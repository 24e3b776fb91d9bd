package org.undercount.io.page;

import java.util.stream.IntStream;

import tools.jackson.core.JsonGenerator;

/** Writes numbers into JSON with no more digits than a page needs. Whole numbers stay exact, and NaN becomes null. */
final class ShortNumbers {
    private static final int CURVE_DIGITS = 4;
    private static final int CELL_DIGITS = 6;
    private static final int LONGEST = 24;

    /** Anything smaller is written as zero. */
    private static final double LEAST = 1e-290;

    private static final double[] POWERS = IntStream.rangeClosed(0, 308).mapToDouble(power -> StrictMath.pow(10, power)).toArray();

    private final JsonGenerator json;
    private char[] text = new char[LONGEST];

    ShortNumbers(JsonGenerator json) {
        this.json = json;
    }

    void cell(double value) {
        json.writeRawValue(text, 0, append(value, CELL_DIGITS, 0));
    }

    void curve(String name, double[] values) {
        if (text.length < LONGEST * values.length) {
            text = new char[LONGEST * values.length];
        }
        int at = 0;
        for (double value : values) {
            at = append(value, CURVE_DIGITS, at);
            text[at++] = ',';
        }
        json.writeArrayPropertyStart(name).writeRaw(text, 0, Math.max(0, at - 1)).writeEndArray();
    }

    /** Writes digits and an exponent, as in 1234e-7, which for small shares is shorter than leading zeros. */
    private int append(double value, int digits, int position) {
        if (!Double.isFinite(value)) {
            "null".getChars(0, 4, text, position);
            return position + 4;
        }
        double size = Math.abs(value);
        if (size < LEAST) {
            return whole(0, position);
        }
        if (size < 1e15 && (size >= POWERS[digits - 1] || size == Math.rint(size))) {
            return whole(Math.round(value), position);
        }
        // 1233 / 4096 is log10(2), so this is near the answer, and the loop finishes the search.
        int decimals = digits - ((Math.getExponent(size) * 1233) >> 12);
        while (shift(size, decimals) >= POWERS[digits]) {
            decimals--;
        }
        long scaled = Math.round(shift(size, decimals));
        while (scaled % 10 == 0) {
            scaled /= 10;
            decimals--;
        }
        int at = whole(value < 0 ? -scaled : scaled, position);
        text[at] = 'e';
        return whole(-decimals, at + 1);
    }

    private static double shift(double size, int decimals) {
        return decimals >= 0 ? size * POWERS[decimals] : size / POWERS[-decimals];
    }

    private int whole(long value, int position) {
        int start = position;
        if (value < 0) {
            text[start++] = '-';
        }
        long rest = Math.abs(value);
        int count = 1;
        while (rest >= (long) POWERS[count]) {
            count++;
        }
        for (int at = start + count - 1; at >= start; at--) {
            text[at] = (char) ('0' + rest % 10);
            rest /= 10;
        }
        return start + count;
    }
}
