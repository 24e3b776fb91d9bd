package org.undercount.core;

import java.math.BigDecimal;
import java.math.MathContext;
import java.time.LocalDate;
import java.util.List;
import java.util.Locale;

/** Numbers and dates as they stand in a sentence, the same in every locale. */
public final class Words {
    private static final String[] MONTHS = {
        "January",
        "February",
        "March",
        "April",
        "May",
        "June",
        "July",
        "August",
        "September",
        "October",
        "November",
        "December"
    };

    private Words() {}

    /** Rounds to significant digits and groups the thousands: 12,000 or 0.54. */
    public static String number(double value, int digits) {
        if (!Double.isFinite(value)) {
            return "no value";
        }
        BigDecimal rounded =
                BigDecimal.valueOf(value).round(new MathContext(digits)).stripTrailingZeros();
        if (value != 0 && (Math.abs(value) < 1e-7 || Math.abs(value) >= 1e15)) {
            return rounded.toString().toLowerCase(Locale.ROOT);
        }
        return rounded.abs().compareTo(BigDecimal.valueOf(1000)) >= 0
                ? count(rounded.doubleValue())
                : rounded.toPlainString();
    }

    public static String count(double value) {
        return String.format(Locale.ROOT, "%,d", Math.round(value));
    }

    /** "1 region", "2 regions". */
    public static String count(long value, String noun) {
        return count((double) value) + " " + noun + (value == 1 ? "" : "s");
    }

    /** A share, with three digits from 10% up so that 99.6% is not called 100%. */
    public static String percent(double share) {
        return Double.isFinite(share) ? number(100 * share, Math.abs(share) >= 0.1 ? 3 : 2) + "%" : "no value";
    }

    /** "1.4% (0.99% to 1.9%)", or the median alone when the bounds read the same. */
    public static String percent(Interval share) {
        String lower = percent(share.lower());
        String upper = percent(share.upper());
        return percent(share.median()) + (lower.equals(upper) ? "" : " (" + lower + " to " + upper + ")");
    }

    /** A relative change with its sign: +12%. */
    public static String change(double change) {
        long percent = Math.round(100 * change);
        return Double.isFinite(change) ? (percent > 0 ? "+" : "") + count((double) percent) + "%" : "no value";
    }

    public static String date(LocalDate date) {
        return date.getDayOfMonth() + " " + MONTHS[date.getMonthValue() - 1] + " " + date.getYear();
    }

    /** "A, B and C", cut after {@code most} names. */
    public static String list(List<String> names, int most) {
        if (names.size() > most) {
            return String.join(", ", names.subList(0, most)) + " and " + (names.size() - most) + " more";
        }
        int last = names.size() - 1;
        return last < 1
                ? String.join("", names)
                : String.join(", ", names.subList(0, last)) + " and " + names.get(last);
    }
}
