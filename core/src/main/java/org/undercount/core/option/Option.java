package org.undercount.core.option;

import java.math.BigDecimal;
import java.time.LocalDate;
import java.time.format.DateTimeParseException;
import java.util.List;
import java.util.Locale;
import java.util.function.Function;
import java.util.stream.Stream;
import org.undercount.core.InputException;
import org.undercount.core.Words;

/**
 * A setting, declared once. The command line, the JSON API and the library all take it from this declaration.
 *
 * @param name as typed, without the two dashes
 * @param label the placeholder in help, such as DAYS
 * @param choices the allowed values, or empty
 * @param repeatable whether it may be given more than once
 * @param parser turns the text into the value, or throws an {@link InputException}
 */
public record Option<T>(
        String name,
        Kind kind,
        String label,
        String description,
        List<String> choices,
        boolean repeatable,
        Function<String, T> parser) {
    /** What a front end needs to know to offer the option. A FILE is, or starts with, a name for {@code Run.open}. */
    public enum Kind {
        FLAG,
        NUMBER,
        INTEGER,
        DATE,
        TEXT,
        FILE
    }

    public static Option<Boolean> flag(String name, String description) {
        return of(name, Kind.FLAG, "", description, text -> switch (text) {
            case "true" -> true;
            case "false" -> false;
            default -> throw refusal(name, text, "true or false");
        });
    }

    /** A number within closed bounds. */
    public static Option<Double> number(String name, String label, double least, double most, String description) {
        String allowed = "a number from " + Words.number(least, 12) + " to " + Words.number(most, 12);
        return of(name, Kind.NUMBER, label, description, text -> {
            double value = decimal(name, text, allowed).doubleValue();
            if (value < least || value > most) {
                throw refusal(name, text, allowed);
            }
            return value;
        });
    }

    public static Option<Long> integer(String name, String label, long least, long most, String description) {
        String allowed = String.format(Locale.ROOT, "a whole number from %,d to %,d", least, most);
        return of(name, Kind.INTEGER, label, description, text -> {
            BigDecimal value = decimal(name, text, allowed);
            if (value.compareTo(BigDecimal.valueOf(least)) < 0
                    || value.compareTo(BigDecimal.valueOf(most)) > 0
                    || value.stripTrailingZeros().scale() > 0) {
                throw refusal(name, text, allowed);
            }
            return value.longValue();
        });
    }

    public static Option<LocalDate> date(String name, String description) {
        return of(name, Kind.DATE, "DATE", description, text -> {
            try {
                if (text.strip().length() == 10) {
                    return LocalDate.parse(text.strip());
                }
                throw refusal(name, text, "a date such as 2021-03-07");
            } catch (DateTimeParseException e) {
                throw refusal(name, text, "a date such as 2021-03-07");
            }
        });
    }

    public static Option<String> text(String name, String label, String description) {
        return of(name, Kind.TEXT, label, description, text -> text);
    }

    public static Option<String> file(String name, String label, String description) {
        return of(name, Kind.FILE, label, description, text -> text);
    }

    public static Option<String> choice(String name, List<String> choices, String description) {
        return new Option<>(name, Kind.TEXT, "NAME", description, choices, false, text -> {
            String value = text.strip().toLowerCase(Locale.ROOT);
            if (!choices.contains(value)) {
                throw refusal(name, text, "one of " + String.join(", ", choices));
            }
            return value;
        });
    }

    /** The same option, taking several values between commas. */
    public Option<List<T>> commaSeparated() {
        return new Option<>(
                name,
                Kind.TEXT,
                label + ",...",
                description,
                choices,
                repeatable,
                text -> Stream.of(text.split(",", -1))
                        .map(String::strip)
                        .map(parser)
                        .distinct()
                        .toList());
    }

    /** The same option, allowed more than once; read it with {@link Options#all}. */
    public Option<T> repeated() {
        return new Option<>(name, kind, label, description, choices, true, parser);
    }

    public String flag() {
        return "--" + name;
    }

    private static <T> Option<T> of(
            String name, Kind kind, String label, String description, Function<String, T> parser) {
        return new Option<>(name, kind, label, description, List.of(), false, parser);
    }

    private static BigDecimal decimal(String name, String text, String allowed) {
        try {
            return new BigDecimal(text.strip());
        } catch (NumberFormatException e) {
            throw refusal(name, text, allowed);
        }
    }

    private static InputException refusal(String name, String text, String allowed) {
        return new InputException("--" + name + " cannot be '" + text + "'. Give " + allowed + ".");
    }
}
