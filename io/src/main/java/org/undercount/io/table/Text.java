package org.undercount.io.table;

import java.text.Normalizer;
import java.util.Arrays;
import java.util.Collection;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.regex.Pattern;
import org.undercount.core.Words;

/** Compares what people typed, whatever its letter case, accents and punctuation. */
public final class Text {
    private static final Pattern COLOUR_CODES = Pattern.compile("\\e\\[[0-9;]*m");
    private static final Pattern SPACES = Pattern.compile("[\\s\\p{Z}\\p{Cc}]+");
    private static final Pattern INVISIBLE = Pattern.compile("[\\u200b\\ufeff\\u00ad]");
    private static final Pattern MARKS = Pattern.compile("[\\u0300-\\u036f]+");
    private static final Pattern BETWEEN_WORDS = Pattern.compile("[^\\p{L}\\p{M}\\p{N}%]+|(?=%)|(?<=%)");
    private static final Pattern CAMEL_HUMP =
            Pattern.compile("(?<=\\p{Ll})(?=\\p{Lu})|(?<=\\p{Lu})(?=\\p{Lu}\\p{Ll}{2})");
    private static final Set<String> NO_VALUE = Set.of(
            "",
            "na",
            "nan",
            "x",
            "xx",
            "null",
            "none",
            "nil",
            "nd",
            "nr",
            "nc",
            "np",
            "ka",
            "nv",
            "sd",
            "missing",
            "unknown",
            "suppressed",
            "notavailable",
            "notreported",
            "nodata",
            "masked",
            "redacted",
            "pending",
            "tbd");
    private static final Set<String> TOTALS =
            keys("total totals all overall sum subtotal grandtotal national nationwide nationaltotal statewide"
                    + " allages allage allagegroups allregions allstates allareas allcountries allgroups allsexes both bothsexes allpersons persons combined"
                    + " gesamt insgesamt summe alle bundesweit ialt totalt totaal totale totali tutti tous toutes tousages ensemble todos todas ambos nacional"
                    + " yhteensa kaikki razem ogolem celkem spolu osszesen");

    private Text() {}

    /** The text as it is meant to be seen: composed accents, single spaces, no control characters. */
    public static String clean(String text) {
        if (isPlain(text)) {
            return text.strip();
        }
        String visible =
                INVISIBLE.matcher(COLOUR_CODES.matcher(text).replaceAll("")).replaceAll("");
        return Normalizer.normalize(SPACES.matcher(visible).replaceAll(" ").strip(), Normalizer.Form.NFC);
    }

    /** Lower case without accents, and full-width letters as plain ones. */
    public static String fold(String text) {
        if (isPlain(text)) {
            return text.strip().toLowerCase(Locale.ROOT);
        }
        return MARKS.matcher(Normalizer.normalize(clean(text), Normalizer.Form.NFKD))
                .replaceAll("")
                .toLowerCase(Locale.ROOT)
                .replace("ß", "ss")
                .replace('ø', 'o')
                .replace('ł', 'l')
                .replace("æ", "ae");
    }

    /** Folded letters and digits alone: "New_Cases" and "new cases" have one key. */
    public static String key(String text) {
        String folded = fold(text);
        if (!isPlain(folded)) {
            return BETWEEN_WORDS.matcher(folded).replaceAll("");
        }
        StringBuilder key = new StringBuilder();
        for (int i = 0; i < folded.length(); i++) {
            if (Character.isLetterOrDigit(folded.charAt(i)) || folded.charAt(i) == '%') {
                key.append(folded.charAt(i));
            }
        }
        return key.toString();
    }

    /** The folded words of a column's name, with camelCase split and % as a word. */
    public static List<String> words(String text) {
        return BETWEEN_WORDS
                .splitAsStream(fold(CAMEL_HUMP.matcher(text).replaceAll(" ")))
                .filter(word -> !word.isEmpty())
                .toList();
    }

    /** A set of keys, written with spaces between them. */
    public static Set<String> keys(String spaced) {
        return Set.copyOf(Arrays.asList(spaced.split(" ", -1)));
    }

    /** Whether a cell says that there is no value: a blank, NA, X, a dash, a bound such as {@code <5}, or a spreadsheet's error. */
    public static boolean isMissing(String text) {
        return NO_VALUE.contains(key(text))
                || "<≤".indexOf(text.charAt(0)) >= 0
                || (text.length() > 2 && text.charAt(0) == '#' && Character.isUpperCase(text.charAt(1)));
    }

    /** Whether a label stands for the sum of other rows. */
    public static boolean isTotal(String text) {
        List<String> words = words(text);
        return TOTALS.contains(key(text))
                || (words.size() > 1
                        && (words.get(0).equals("total")
                                || words.get(words.size() - 1).equals("total")));
    }

    /** A user's text in quotes, short enough for a message. */
    public static String quote(String text) {
        String clean = clean(text);
        return "'" + (clean.length() > 60 ? clean.substring(0, 57) + "..." : clean) + "'";
    }

    /** Most texts are printable ASCII with single spaces, and can skip the slow steps. */
    private static boolean isPlain(String text) {
        for (int i = 0; i < text.length(); i++) {
            if (text.charAt(i) < ' ' || text.charAt(i) > '~') {
                return false;
            }
        }
        return !text.contains("  ");
    }

    /** Choices for a message: quoted, and cut where there are many. */
    public static String choices(Collection<String> texts) {
        return Words.list(texts.stream().map(Text::quote).toList(), 30);
    }
}
