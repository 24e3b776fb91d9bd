package org.undercount.io.output;

import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.List;
import org.undercount.core.report.Table;

/**
 * Streams a result table as UTF-8 CSV. It writes bytes directly, because with millions of rows a String for each number
 * costs more than the model.
 */
public final class TableWriter implements AutoCloseable {
    private final OutputStream out;
    private final byte[] buffer = new byte[1 << 16];
    private int used;
    private boolean rowStarted;

    public TableWriter(OutputStream out, List<String> header) {
        this.out = out;
        row(header);
    }

    public static void write(Table table, OutputStream out) {
        try (TableWriter writer = new TableWriter(
                out, table.columns().stream().map(Table.Column::key).toList())) {
            table.rows().forEach(writer::row);
        }
    }

    /** A text cell, quoted where CSV needs it, and with an apostrophe in front where a spreadsheet would run it. */
    public static byte[] encode(String text) {
        String cell = startsFormula(text, 0) ? "'" + text : text;
        if (cell.chars().anyMatch(c -> c == ',' || c == '"' || c == '\n' || c == '\r' || c == ';' || c == '\t')) {
            cell = '"' + cell.replace("\"", "\"\"") + '"';
        }
        return cell.getBytes(StandardCharsets.UTF_8);
    }

    /** The text of a cell as it was before {@link #encode} guarded it. */
    public static String unguard(String cell) {
        return cell.startsWith("'") && startsFormula(cell, 1) ? cell.substring(1) : cell;
    }

    private static boolean startsFormula(String text, int at) {
        return at < text.length() && "=+-@\t\r".indexOf(text.charAt(at)) >= 0;
    }

    /** A whole row of Strings, Numbers and LocalDates. */
    public void row(List<?> cells) {
        for (Object cell : cells) {
            if (cell instanceof Number number) {
                number(number.doubleValue());
            } else {
                encoded(encode(cell.toString()));
            }
        }
        endRow();
    }

    /** A cell from {@link #encode}, for text that repeats. */
    public void encoded(byte[] cell) {
        separate();
        for (int done = 0; done < cell.length; ) {
            reserve(1);
            int part = Math.min(cell.length - done, buffer.length - used);
            System.arraycopy(cell, done, buffer, used, part);
            used += part;
            done += part;
        }
    }

    public void number(double value) {
        separate();
        used = Decimals.write(value, buffer, used);
    }

    public void endRow() {
        reserve(1);
        buffer[used++] = '\n';
        rowStarted = false;
    }

    @Override
    public void close() {
        try (out) {
            out.write(buffer, 0, used);
            used = 0;
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private void separate() {
        reserve(1 + Decimals.LONGEST);
        if (rowStarted) {
            buffer[used++] = ',';
        }
        rowStarted = true;
    }

    private void reserve(int bytes) {
        if (used + bytes > buffer.length) {
            try {
                out.write(buffer, 0, used);
            } catch (IOException e) {
                throw new UncheckedIOException(e);
            }
            used = 0;
        }
    }
}
