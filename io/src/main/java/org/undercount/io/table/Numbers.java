package org.undercount.io.table;

import java.text.Normalizer;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/** Reads a table's numbers. Only one like 1.234 can be read two ways, and then the table's other numbers decide. */
public final class Numbers {
    private static final Pattern GROUP_SPACE = Pattern.compile("(?<=\\d)[ '’](?=\\d{3}(?!\\d))");
    private static final Pattern WITH_POINT = Pattern.compile(
            "[-+]?((\\d+(\\.\\d*)?|\\.\\d+)([eE][-+]?\\d{1,3})?|[1-9]\\d{0,2}(,\\d{2,3}){0,5},\\d{3}(\\.\\d*)?)");
    private static final Pattern WITH_COMMA =
            Pattern.compile("[-+]?((\\d+(,\\d+)?|,\\d+)([eE][-+]?\\d{1,3})?|[1-9]\\d{0,2}(\\.\\d{3}){1,6}(,\\d+)?)");
    private static final int LONGEST = 60;
    private static final int WITNESS_ROWS = 50_000;
    private static final double LARGEST_COUNT = 1e13;
    private static final int POINT = 1;
    private static final int COMMA = 2;
    private static final int EITHER = POINT | COMMA;

    private enum Kind {
        COUNT,
        SHARE,
        ANY
    }

    private final InputTable table;
    private int[] marksSeen = {};
    private int marksAnywhere;
    private String remark = "";

    Numbers(InputTable table) {
        this.table = table;
    }

    /** A count, which may be negative or a fraction; NaN where the cell says that there is none. */
    public double count(Row row, int column) {
        char[] chars = row.chars;
        int from = row.start(column);
        int to = row.end(column);
        if (from == to) {
            return Double.NaN;
        }
        // Data frames write whole numbers as 12.0.
        int end = to - from > 2 && chars[to - 2] == '.' && chars[to - 1] == '0' ? to - 2 : to;
        long value = 0;
        int i = from;
        for (; i < end && chars[i] >= '0' && chars[i] <= '9'; i++) {
            value = 10 * value + (chars[i] - '0');
        }
        return i == end && end - from < 13 ? (double) value : parse(row, column, Kind.COUNT);
    }

    /** Any quantity; a percent sign is dropped. */
    public double value(Row row, int column) {
        return parse(row, column, Kind.ANY);
    }

    /** A proportion or a percentage as it is written, without its sign. */
    double share(Row row, int column) {
        return parse(row, column, Kind.SHARE);
    }

    public static boolean isNumber(String text) {
        return !text.isEmpty() && !Character.isLetter(text.charAt(0)) && marks(bare(text)) != 0;
    }

    Optional<String> remark() {
        return remark.isEmpty() ? Optional.empty() : Optional.of(remark);
    }

    private double parse(Row row, int column, Kind kind) {
        String written = row.text(column);
        String text = bare(written);
        int marks = marks(text);
        if (marks == 0 && Text.isMissing(written)) {
            return Double.NaN;
        }
        if (marks != 0 && !(kind == Kind.COUNT && written.endsWith("%"))) {
            boolean open = marks == EITHER && (text.indexOf('.') >= 0 || text.indexOf(',') >= 0);
            int mark = row.isTyped(column) ? POINT : open ? settle(row, column, text, kind) : marks;
            double value =
                    Double.parseDouble(mark == COMMA ? text.replace(".", "").replace(',', '.') : text.replace(",", ""));
            if (open
                    && !row.isTyped(column)
                    && remark.isEmpty()
                    && (mark == COMMA || kind == Kind.COUNT)
                    && (mark == COMMA || text.indexOf('.') >= 0)) {
                remark = mark == COMMA
                        ? "numbers with a decimal comma and points between thousands"
                        : "numbers with a decimal point";
            }
            if (kind == Kind.COUNT ? Math.abs(value) < LARGEST_COUNT : Double.isFinite(value)) {
                return value + 0.0;
            }
        }
        throw table.error(
                row,
                column,
                Text.quote(written) + " is not a " + (kind == Kind.COUNT ? "count" : "number")
                        + ". Correct it, or leave the cell empty if the value is not known.");
    }

    /** The decimal mark of a number with one mark and three digits after it. */
    private int settle(Row row, int column, String text, Kind kind) {
        int written = text.indexOf('.') >= 0 ? POINT : COMMA;
        Optional<Integer> given = table.settings().decimalMark().map(mark -> mark == '.' ? POINT : COMMA);
        if (kind == Kind.SHARE) {
            return written;
        }
        if (given.isPresent() && table.settings().main()) {
            return given.get();
        }
        if (marksSeen.length == 0) {
            survey();
        }
        int seen = marksSeen[column] != 0 ? marksSeen[column] : marksAnywhere;
        if (seen == POINT || seen == COMMA) {
            return seen;
        }
        if (given.isPresent()) {
            return given.get();
        }
        if (marksSeen[column] == 0 && kind == Kind.COUNT) {
            // Counts are whole, and nothing in the column has a fraction.
            return EITHER - written;
        }
        if (seen == 0 && table.isCommaSeparated()) {
            return POINT;
        }
        throw table.error(
                row,
                column,
                Text.quote(text)
                        + " can have a decimal mark or a mark between thousands. Say which the file uses with --decimal point or --decimal comma.");
    }

    private void survey() {
        int[] seen = new int[table.names().size()];
        int[] rows = {0};
        table.scanWhile(row -> {
            for (int column = 0; column < seen.length; column++) {
                String text = row.text(column);
                if (!row.isTyped(column) && (text.indexOf('.') >= 0 || text.indexOf(',') >= 0)) {
                    int marks = marks(bare(text));
                    seen[column] |= marks == EITHER ? 0 : marks;
                }
            }
            return ++rows[0] < WITNESS_ROWS;
        });
        marksSeen = seen;
        marksAnywhere = IntStream.of(seen).reduce(0, (a, b) -> a | b);
    }

    /** The decimal marks under which the text is a number. */
    private static int marks(String text) {
        return text.length() > LONGEST
                ? 0
                : (WITH_POINT.matcher(text).matches() ? POINT : 0)
                        | (WITH_COMMA.matcher(text).matches() ? COMMA : 0);
    }

    private static String bare(String written) {
        String text = Normalizer.normalize(written, Normalizer.Form.NFKC).replace('−', '-');
        text = text.endsWith("%") ? text.substring(0, text.length() - 1).strip() : text;
        return text.indexOf(' ') < 0 && text.indexOf('\'') < 0 && text.indexOf('’') < 0
                ? text
                : GROUP_SPACE.matcher(text).replaceAll("");
    }
}
