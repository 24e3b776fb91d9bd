package org.undercount.io.output;

import java.math.BigDecimal;
import java.math.MathContext;
import java.nio.charset.StandardCharsets;
import java.util.stream.IntStream;

/** Writes numbers with nine significant digits as ASCII, many times faster than the JDK and the same on each of its versions. */
public final class Decimals {
    /** Room for any number. */
    public static final int LONGEST = 32;

    private static final int DIGITS = 9;
    private static final double[] POWERS = IntStream.rangeClosed(0, 22)
            .mapToDouble(power -> Double.parseDouble("1e" + power))
            .toArray();

    private Decimals() {}

    /** Writes nothing for NaN and the infinities. Returns the position after the number. */
    public static int write(double value, byte[] into, int position) {
        int at = position;
        if (!Double.isFinite(value)) {
            return at;
        }
        if (value < 0) {
            into[at++] = '-';
        }
        double size = Math.abs(value);
        if (size < 1e15 && size == Math.rint(size)) {
            return digits((long) size, 0, into, at);
        }
        if (size < 1e-13 || size >= 1e15) {
            byte[] text = new BigDecimal(size)
                    .round(new MathContext(DIGITS))
                    .stripTrailingZeros()
                    .toString()
                    .getBytes(StandardCharsets.US_ASCII);
            System.arraycopy(text, 0, into, at, text.length);
            return at + text.length;
        }
        // 1233 / 4096 is just under log10(2), so this starts at the right number of decimals or one too many.
        int decimals = Math.max(0, Math.min(22, DIGITS - 1 - ((Math.getExponent(size) * 1233) >> 12)));
        if (decimals > 0 && size * POWERS[decimals] >= POWERS[DIGITS]) {
            decimals--;
        }
        long scaled = (long) (size * POWERS[decimals] + 0.5);
        while (decimals > 0 && scaled % 10 == 0) {
            scaled /= 10;
            decimals--;
        }
        return digits(scaled, decimals, into, at);
    }

    private static int digits(long scaled, int decimals, byte[] into, int position) {
        int count = decimals + 1;
        while (count < 16 && scaled >= POWERS[count]) {
            count++;
        }
        int end = position + count + (decimals > 0 ? 1 : 0);
        int at = end;
        long rest = scaled;
        for (int i = 0; i < count; i++) {
            if (i == decimals && decimals > 0) {
                into[--at] = '.';
            }
            into[--at] = (byte) ('0' + rest % 10);
            rest /= 10;
        }
        return end;
    }
}
