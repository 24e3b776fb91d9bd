package org.undercount.io.table;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.undercount.core.Words;

/** One row of a table. A scan fills the same object again for each row, so that reading makes no garbage. */
public final class Row {
    char[] chars = new char[256];
    private int[] ends = new int[17];
    private boolean[] typed = new boolean[16];
    private int size;
    private long number;

    Row() {}

    /** The line of a text file or the row of a sheet, from 1. */
    public long number() {
        return number;
    }

    /** How many cells were written, empty ones included. */
    public int size() {
        return size;
    }

    /** The cell without surrounding spaces; empty for a column that the row lacks, or a negative one. */
    public String text(int column) {
        return isBlank(column) ? "" : new String(chars, start(column), end(column) - start(column));
    }

    public boolean isBlank(int column) {
        return start(column) == end(column);
    }

    public List<String> texts() {
        return IntStream.range(0, size).mapToObj(this::text).toList();
    }

    boolean isEmpty() {
        return ends[size] == 0;
    }

    int start(int column) {
        return column >= 0 && column < size ? ends[column] : 0;
    }

    int end(int column) {
        return column >= 0 && column < size ? ends[column + 1] : 0;
    }

    /** Whether a workbook stored the cell as a number, so that its point is a decimal point. */
    boolean isTyped(int column) {
        return column < size && typed[column];
    }

    void begin(long rowNumber) {
        number = rowNumber;
        size = 0;
    }

    void add(String text, boolean isNumber) {
        add(text.toCharArray(), 0, text.length());
        typed[size - 1] = isNumber;
    }

    void add(char[] source, int offset, int length) {
        int from = offset;
        int to = offset + length;
        while (from < to && isSpace(source[from])) {
            from++;
        }
        while (from < to && isSpace(source[to - 1])) {
            to--;
        }
        // Exports write ="01001" to keep a spreadsheet from dropping the zero.
        if (to - from > 2 && source[from] == '=' && source[from + 1] == '"' && source[to - 1] == '"') {
            from += 2;
            to--;
        }
        int end = ends[size] + to - from;
        if (end > chars.length || size == typed.length) {
            grow(end);
        }
        System.arraycopy(source, from, chars, ends[size], to - from);
        ends[++size] = end;
    }

    private void grow(int characters) {
        if (size >= Limits.COLUMNS || characters > Limits.ROW_CHARACTERS) {
            throw new TooWide(number);
        }
        if (characters > chars.length) {
            chars = Arrays.copyOf(chars, Math.min(2 * characters, Limits.ROW_CHARACTERS));
        }
        if (size == typed.length) {
            typed = Arrays.copyOf(typed, Math.min(2 * size, Limits.COLUMNS));
            ends = Arrays.copyOf(ends, typed.length + 1);
        }
    }

    private static boolean isSpace(char c) {
        return c <= ' ' ? c != 0x1b : c >= 0xa0 && (Character.isSpaceChar(c) || c == 0xfeff || c == 0x200b);
    }

    /** A row past the limits. The grid that meets it knows the file's name. */
    static final class TooWide extends RuntimeException {
        private static final long serialVersionUID = 1L;

        TooWide(long row) {
            super(", row " + row + " has more than " + Words.count(Limits.COLUMNS, "column") + " or "
                    + Words.count(Limits.ROW_CHARACTERS, "character") + ". Keep only the columns that are needed.");
        }
    }
}
