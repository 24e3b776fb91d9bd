package org.undercount.io.places;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStreamReader;
import java.io.UncheckedIOException;
import java.math.BigDecimal;
import java.nio.charset.StandardCharsets;
import java.text.Normalizer;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.undercount.core.data.Region;

/** The 3,142 counties of the 50 states and DC, with the Census Bureau's names and populations of 2019. */
public final class Counties {
    private static final Pattern CODE = Pattern.compile("(\\d\\d?)[., ']?(\\d{3})(?:[.,]0+)?");
    private static final Pattern SCIENTIFIC = Pattern.compile("\\d\\.\\d{3,15}[eE]\\+?0?[34]");
    private static final Map<String, Region> BY_CODE = load();

    private Counties() {}

    /** In the order of their codes. A name carries its state, as in "Kings County, NY". */
    public static List<Region> all() {
        return List.copyOf(BY_CODE.values());
    }

    /** The county with this code, even if a spreadsheet dropped its leading zero or added ".0". */
    public static Optional<Region> find(String text) {
        return code(text).map(BY_CODE::get);
    }

    /** The five digits of a text that is shaped like a county code, whether or not such a county exists. */
    public static Optional<String> code(String text) {
        // A spreadsheet takes the code for a number, and writes it in any of a number's ways.
        String plain = Normalizer.normalize(text, Normalizer.Form.NFKC).strip();
        Matcher code =
                CODE.matcher(SCIENTIFIC.matcher(plain).matches() ? new BigDecimal(plain).toPlainString() : plain);
        return code.matches()
                ? Optional.of("0".repeat(2 - code.group(1).length()) + code.group(1) + code.group(2))
                : Optional.empty();
    }

    private static Map<String, Region> load() {
        Map<String, Region> counties = new LinkedHashMap<>();
        try (BufferedReader lines = new BufferedReader(new InputStreamReader(
                Objects.requireNonNull(Counties.class.getResourceAsStream("counties.tsv")), StandardCharsets.UTF_8))) {
            lines.lines()
                    .filter(line -> !line.startsWith("#"))
                    .map(line -> line.split("\t", -1))
                    .forEach(cells ->
                            counties.put(cells[0], new Region(cells[0], cells[1], Double.parseDouble(cells[2]))));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return counties;
    }
}
