package org.undercount.io.read;

import de.siegmar.fastcsv.reader.CommentStrategy;
import de.siegmar.fastcsv.reader.CsvReader;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.undercount.core.data.Region;
import org.undercount.io.table.Text;

/** The states of the US, DC and the territories, with the Census Bureau's populations. */
public final class States {
    private static final Pattern CODE = Pattern.compile("(\\d\\d?)(?:[.,]0+)?");
    private static final Map<String, Region> BY_KEY = load();

    private States() {}

    /** By postal code, with or without "US-", by name or by FIPS code. */
    public static Optional<Region> find(String text) {
        Matcher code = CODE.matcher(text);
        if (code.matches()) {
            return Optional.ofNullable(BY_KEY.get(String.valueOf(Integer.parseInt(code.group(1)))));
        }
        return text.chars().anyMatch(Character::isDigit)
                ? Optional.empty()
                : Optional.ofNullable(BY_KEY.get(Text.key(text.replaceFirst("^(?i)US-", ""))));
    }

    private static Map<String, Region> load() {
        Map<String, Region> states = new HashMap<>();
        try (var rows = CsvReader.builder()
                .commentStrategy(CommentStrategy.SKIP)
                .ofNamedCsvRecord(Objects.requireNonNull(States.class.getResourceAsStream("states.csv")))) {
            for (var row : rows) {
                Region state = new Region(
                        row.getField("code"), row.getField("name"), Double.parseDouble(row.getField("population")));
                states.put(String.valueOf(Integer.parseInt(row.getField("fips"))), state);
                Stream.of((state.id() + "|" + state.name() + "|" + row.getField("other_names")).split("\\|"))
                        .forEach(name -> states.put(Text.key(name), state));
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return states;
    }
}
