package org.undercount.workflow.input;

import java.nio.charset.Charset;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import org.undercount.core.InputException;
import org.undercount.core.Progress;
import org.undercount.core.option.Option;
import org.undercount.core.option.Options;
import org.undercount.io.table.ReadSettings;
import org.undercount.io.table.Text;
import org.undercount.io.table.Weeks;

/** The options that say how to read a table. Each settles something that a file can leave open. */
final class ReadOptions {
    static final List<String> ROLES = List.of(
            "region",
            "name",
            "date",
            "year",
            "week",
            "days",
            "positives",
            "tests",
            "negatives",
            "positivity",
            "population",
            "cases",
            "result",
            "indicator",
            "value",
            "group",
            "cumulative",
            "percent",
            "start",
            "end",
            "kind",
            "estimate",
            "lower",
            "upper",
            "samples",
            "source",
            "assay",
            "measure");

    /** These mark columns, so there may be several of each. */
    private static final Set<String> MARKS = Set.of("group", "cumulative", "percent");

    static final Option<ReadSettings.Pair> COLUMN = pairs(
            "column",
            "ROLE=NAME",
            "The column that has a role, such as tests=Swabs. The roles are " + String.join(", ", ROLES) + ".",
            ReadOptions::role);
    static final Option<ReadSettings.Pair> WHERE =
            pairs("where", "COLUMN=VALUE", "Only the rows with this value, such as pathogen=RSV.", key -> key);
    static final Option<Boolean> CUMULATIVE = Option.flag("cumulative", "The counts are running totals.");
    static final Option<Boolean> NEW_COUNTS =
            Option.flag("new-counts", "The counts are new ones, even though they never fall.");
    static final Option<String> PERIOD = Option.choice(
            "period",
            List.of("day", "week", "since-last"),
            "What a row's new counts cover, where the dates do not show it.");
    static final Option<String> SHEET =
            Option.text("sheet", "NAME", "The sheet of a workbook.").repeated();
    static final Option<String> DATE_ORDER =
            Option.choice("date-order", List.of("dmy", "mdy"), "Whether 03/04/2022 has the day or the month first.");
    static final Option<String> WEEKS = Option.choice(
            "weeks", List.of("iso", "mmwr"), "Whether numbered weeks start on Monday (iso) or Sunday (mmwr).");
    static final Option<String> DECIMAL = Option.choice(
            "decimal", List.of("point", "comma"), "The decimal mark, which settles numbers such as 1.234.");
    static final Option<Charset> ENCODING = new Option<>(
            "encoding",
            Option.Kind.TEXT,
            "NAME",
            "The code page of text that is not Unicode, such as windows-1250.",
            List.of(),
            false,
            ReadOptions::charset);

    static final List<Option<?>> ALL =
            List.of(COLUMN, WHERE, CUMULATIVE, NEW_COUNTS, PERIOD, SHEET, DATE_ORDER, WEEKS, DECIMAL, ENCODING);

    private ReadOptions() {}

    static ReadSettings settings(Options options, Progress progress, Predicate<String> meantElsewhere) {
        Set<String> roles = new HashSet<>();
        for (ReadSettings.Pair pair : options.all(COLUMN)) {
            if (!roles.add(pair.key()) && !MARKS.contains(pair.key())) {
                throw new InputException("--column names two columns for " + pair.key() + ". Give one.");
            }
        }
        if (options.isSet(CUMULATIVE) && options.isSet(NEW_COUNTS)) {
            throw new InputException("--cumulative and --new-counts contradict each other. Give one.");
        }
        return new ReadSettings(
                options.all(COLUMN),
                options.all(WHERE),
                options.all(SHEET),
                options.get(DATE_ORDER).map(text -> ReadSettings.DateOrder.valueOf(text.toUpperCase(Locale.ROOT))),
                options.get(WEEKS).map(text -> Weeks.valueOf(text.toUpperCase(Locale.ROOT))),
                options.get(DECIMAL).map(text -> text.equals("point") ? '.' : ','),
                options.get(ENCODING),
                meantElsewhere,
                true,
                progress);
    }

    private static Option<ReadSettings.Pair> pairs(
            String name, String label, String description, UnaryOperator<String> key) {
        return new Option<>(name, Option.Kind.TEXT, label, description, List.of(), true, text -> {
            int equals = text.indexOf('=');
            if (equals < 1) {
                throw new InputException("--" + name + " cannot be " + Text.quote(text) + ". Give " + label + ".");
            }
            return new ReadSettings.Pair(
                    key.apply(text.substring(0, equals).strip()),
                    text.substring(equals + 1).strip());
        });
    }

    private static String role(String text) {
        String role = text.toLowerCase(Locale.ROOT);
        if (!ROLES.contains(role)) {
            throw new InputException("--column has no role " + Text.quote(text) + ". Give ROLE=NAME with one of "
                    + String.join(", ", ROLES) + ".");
        }
        return role;
    }

    private static Charset charset(String name) {
        try {
            return Charset.forName(name.strip());
        } catch (IllegalArgumentException e) {
            throw new InputException(
                    "--encoding cannot be " + Text.quote(name)
                            + ". Give a code page such as windows-1250, GBK or Shift_JIS.",
                    e);
        }
    }
}
