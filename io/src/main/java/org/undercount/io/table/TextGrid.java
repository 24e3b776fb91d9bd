package org.undercount.io.table;

import de.siegmar.fastcsv.reader.CsvCallbackHandler;
import de.siegmar.fastcsv.reader.CsvParseException;
import de.siegmar.fastcsv.reader.CsvReader;
import de.siegmar.fastcsv.reader.FieldMismatchStrategy;
import de.siegmar.fastcsv.reader.RecordType;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.PushbackReader;
import java.io.Reader;
import java.io.StringReader;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.CancellationException;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import org.undercount.core.InputException;
import org.undercount.core.Words;

/**
 * A text file split by one separator.
 *
 * @param start the text of the file's first bytes
 * @param whole whether that is all of it
 */
record TextGrid(Bytes bytes, Encoding encoding, char separator, String start, boolean whole) implements Grid {
    private static final String SEPARATORS = ",;\t|";

    /** One grid for each separator that the file might use. */
    static List<Grid> candidates(Bytes bytes, byte[] head, ReadSettings settings) {
        Encoding encoding = new Encoding(head, settings.encoding());
        StringWriter decoded = new StringWriter();
        try (Reader reader = encoding.reader(new ByteArrayInputStream(head))) {
            reader.transferTo(decoded);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        String start = decoded.toString().replace("\ufeff", "");
        refuseOtherFormats(bytes.name(), start);
        if (!encoding.isKnown()) {
            throw new InputException(
                    bytes.name()
                            + " is not UTF-8, and its code page cannot be told. Save it as UTF-8, or give --encoding, such as windows-1251, GBK or Shift_JIS.");
        }
        return SEPARATORS
                .chars()
                .filter(c -> c == ',' || start.indexOf(c) >= 0)
                .<Grid>mapToObj(c -> new TextGrid(bytes, encoding, (char) c, start, head.length < Bytes.HEAD))
                .toList();
    }

    private static void refuseOtherFormats(String name, String start) {
        String cure = ". Give a CSV or TSV file, or an Excel workbook (.xlsx).";
        String text = start.stripLeading();
        if (text.startsWith("%PDF")) {
            throw new InputException(name + " is a PDF" + cure);
        }
        if (25
                        * start.chars()
                                .filter(c -> c < ' ' && "\t\r\n\u001b".indexOf(c) < 0)
                                .count()
                > start.length()) {
            throw new InputException(name + " is a binary file, not a table" + cure);
        }
        if (Pattern.compile("(?i)<(!doctype|html|\\?xml|table|head|body)")
                .matcher(text)
                .lookingAt()) {
            throw new InputException(name + " is a web page or XML, perhaps from a download that failed" + cure);
        }
        if (Pattern.compile("\\{\\s*\"|\\[\\s*[\\[{]").matcher(text).lookingAt()) {
            throw new InputException(name + " is JSON" + cure);
        }
    }

    @Override
    public String name() {
        return bytes.name();
    }

    @Override
    public List<Line> head() {
        List<Line> lines = new ArrayList<>();
        int lastBreak = Math.max(start.lastIndexOf('\n'), start.lastIndexOf('\r'));
        parse(
                new StringReader(whole || lastBreak < 0 ? start : start.substring(0, lastBreak)),
                true,
                row -> Line.collect(row, lines));
        return lines;
    }

    @Override
    public void scan(Predicate<Row> rows) {
        try (PushbackReader reader = new PushbackReader(encoding.reader(bytes.open()))) {
            int first = reader.read();
            if (first >= 0 && first != 0xfeff) {
                reader.unread(first);
            }
            parse(reader, false, rows);
        } catch (IOException e) {
            throw bytes.failure(e);
        }
    }

    private void parse(Reader reader, boolean sample, Predicate<Row> rows) {
        Cells cells = new Cells();
        Iterator<Row> records = CsvReader.builder()
                .fieldSeparator(separator)
                .skipEmptyLines(false)
                .extraFieldStrategy(FieldMismatchStrategy.IGNORE)
                .missingFieldStrategy(FieldMismatchStrategy.IGNORE)
                .trimWhitespacesAroundQuotes(hasSpacedQuotes())
                .allowUnclosedQuote(sample)
                .maxBufferSize(Limits.ROW_CHARACTERS)
                .build(cells, reader)
                .iterator();
        while (true) {
            try {
                if (!records.hasNext()) {
                    return;
                }
            } catch (UncheckedIOException e) {
                throw bytes.failure(Objects.requireNonNull(e.getCause()));
            } catch (CsvParseException e) {
                if (e.getCause() instanceof Row.TooWide wide) {
                    throw new InputException(name() + wide.getMessage(), e);
                }
                if (e.getCause() instanceof InputException || e.getCause() instanceof CancellationException) {
                    throw (RuntimeException) e.getCause();
                }
                if (sample) {
                    return;
                }
                throw new InputException(
                        name() + ", row " + cells.row.number()
                                + ": a quotation mark is not closed at the end of its cell, or a cell is longer than "
                                + Words.count(Limits.ROW_CHARACTERS, "character")
                                + ". Close or remove the quotation mark.",
                        e);
            }
            if (!rows.test(records.next())) {
                return;
            }
        }
    }

    /** The parser that allows spaces around quotes is slower, so it serves only the files that need it. */
    private boolean hasSpacedQuotes() {
        return start.contains(separator + " \"") || start.contains("\" " + separator);
    }

    private static final class Cells extends CsvCallbackHandler<Row> {
        private final Row row = new Row();

        @Override
        protected RecordType getRecordType() {
            return RecordType.DATA;
        }

        @Override
        protected int getFieldCount() {
            return row.size();
        }

        @Override
        protected void beginRecord(long line) {
            row.begin(line);
        }

        @Override
        protected void addField(char[] buffer, int offset, int length, boolean quoted) {
            row.add(buffer, offset, length);
        }

        @Override
        protected void setComment(char[] buffer, int offset, int length) {}

        @Override
        protected void setEmpty() {}

        @Override
        protected Row buildRecord() {
            return row;
        }
    }
}
