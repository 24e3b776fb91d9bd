package org.undercount.io.table;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.Callable;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.zip.CRC32;
import java.util.zip.CheckedInputStream;
import org.apache.commons.compress.archivers.zip.ZipArchiveEntry;
import org.apache.commons.compress.archivers.zip.ZipFile;
import org.dhatim.fastexcel.reader.Cell;
import org.dhatim.fastexcel.reader.ReadableWorkbook;
import org.dhatim.fastexcel.reader.ReadingOptions;
import org.dhatim.fastexcel.reader.SheetVisibility;
import org.undercount.core.InputException;

/** One sheet of an Excel workbook. Cells that are formatted as dates or percentages read as they are shown. */
final class SheetGrid implements Grid {
    private static final Pattern LITERALS = Pattern.compile("\"[^\"]*\"|\\[[^]]*]|\\\\.");
    private static final int MOST_SHEETS = 200;

    private final String file;
    private final byte[] workbook;
    private final String sheet;
    private final boolean visible;
    private final Map<String, String> plainFormats = new HashMap<>();

    private SheetGrid(String file, byte[] workbook, String sheet, boolean visible) {
        this.file = file;
        this.workbook = workbook;
        this.sheet = sheet;
        this.visible = visible;
    }

    /** The sheet that the user chose, or else all visible ones. */
    static List<Grid> candidates(Bytes bytes, ReadSettings settings) {
        String file = bytes.name();
        byte[] workbook = bytes.first(Limits.WORKBOOK_BYTES + 1);
        if (workbook.length > Limits.WORKBOOK_BYTES) {
            throw tooLarge(file);
        }
        List<SheetGrid> sheets = guarded(file, () -> {
            checkArchive(file, workbook);
            try (ReadableWorkbook book = open(workbook)) {
                return book.getSheets()
                        .map(one -> new SheetGrid(
                                file, workbook, one.getName(), one.getVisibility() == SheetVisibility.VISIBLE))
                        .toList();
            }
        });
        List<Grid> named = sheets.stream()
                .filter(one -> settings.sheets().stream()
                        .anyMatch(name -> Text.fold(name).equals(Text.fold(one.sheet))))
                .map(Grid.class::cast)
                .toList();
        if (named.isEmpty() && settings.main() && !settings.sheets().isEmpty()) {
            throw new InputException(
                    file + " has no sheet " + Text.quote(settings.sheets().get(0)) + ". Give --sheet one of "
                            + Text.choices(sheets.stream().map(SheetGrid::sheet).toList()) + ".");
        }
        if (!named.isEmpty() && settings.main()) {
            return named;
        }
        if (sheets.size() > MOST_SHEETS) {
            throw new InputException(
                    file + " has more than " + MOST_SHEETS + " sheets. Save the one that is needed as CSV.");
        }
        return sheets.stream()
                .filter(one -> one.visible || named.contains(one))
                .map(Grid.class::cast)
                .toList();
    }

    /** Holds the parts to the limit before any is parsed, and to the sizes and checksums that they declare. */
    private static void checkArchive(String file, byte[] workbook) throws IOException {
        try (ZipFile zip = ZipFile.builder().setByteArray(workbook).get()) {
            if (zip.getEntry("[Content_Types].xml") == null) {
                throw new InputException(
                        file
                                + " is a zip archive or an OpenDocument file, not an Excel workbook. Unpack it, or save it as .xlsx or CSV.");
            }
            long total = 0;
            for (ZipArchiveEntry entry : Collections.list(zip.getEntries())) {
                // The table of shared texts is held in memory, at several times its size.
                total += Math.min(entry.getSize(), Limits.UNPACKED_WORKBOOK_BYTES + 1)
                        * (entry.getName().contains("worksheets/") ? 1 : 8);
                if (total > Limits.UNPACKED_WORKBOOK_BYTES) {
                    throw tooLarge(file);
                }
                try (var in = new CheckedInputStream(zip.getInputStream(entry), new CRC32())) {
                    in.skipNBytes(entry.getSize());
                    if (in.read() >= 0 || in.getChecksum().getValue() != entry.getCrc()) {
                        throw new IOException("a part does not match its checksum");
                    }
                }
            }
        }
    }

    String sheet() {
        return sheet;
    }

    @Override
    public String name() {
        return file + ", sheet " + Text.quote(sheet);
    }

    @Override
    public List<Line> head() {
        List<Line> lines = new ArrayList<>();
        scan(row -> Line.collect(row, lines));
        return lines;
    }

    @Override
    public void scan(Predicate<Row> rows) {
        try (ReadableWorkbook book = guarded(file, () -> open(workbook));
                var stream =
                        guarded(file, () -> book.findSheet(sheet).orElseThrow().openStream())) {
            var cells = stream.iterator();
            Row row = new Row();
            boolean more = true;
            while (more) {
                more = guarded(file, () -> cells.hasNext() && fill(row, cells.next(), book.isDate1904()))
                        && rows.test(row);
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private boolean fill(Row row, org.dhatim.fastexcel.reader.Row cells, boolean from1904) {
        row.begin(cells.getRowNum());
        for (int i = 0; i < cells.getCellCount(); i++) {
            Cell cell = cells.getCell(i);
            Object value = cell == null ? null : cell.getValue();
            if (cell != null && value instanceof BigDecimal exact) {
                double number = exact.doubleValue();
                String format = plainFormats.computeIfAbsent(
                        Objects.toString(cell.getDataFormatString(), ""),
                        text -> LITERALS.matcher(text).replaceAll("").toLowerCase(Locale.ROOT));
                if ((format.contains("yy") || format.contains("d"))
                        && !format.equals("standard")
                        && number >= 1
                        && number < 3e6) {
                    row.add(
                            (from1904 ? LocalDate.of(1904, 1, 1) : DateText.SERIAL_ZERO)
                                    .plusDays((long) number)
                                    .toString(),
                            false);
                } else if (format.contains("%")) {
                    row.add(exact.scaleByPowerOfTen(2).doubleValue() + "%", true);
                } else {
                    row.add(
                            number == Math.rint(number) && Math.abs(number) < 1e15
                                    ? Long.toString((long) number)
                                    : Double.toString(number),
                            true);
                }
            } else {
                row.add(value == null ? "" : value.toString(), false);
            }
        }
        return true;
    }

    private static ReadableWorkbook open(byte[] workbook) throws IOException {
        return new ReadableWorkbook(new ByteArrayInputStream(workbook), new ReadingOptions(true, true));
    }

    /** The library meets a damaged workbook with exceptions of every kind. */
    private static <T> T guarded(String file, Callable<T> step) {
        try {
            return step.call();
        } catch (InputException e) {
            throw e;
        } catch (Row.TooWide e) {
            throw new InputException(file + e.getMessage(), e);
        } catch (Exception e) {
            throw new InputException(
                    file + " is a damaged or truncated workbook. Download it again, or save it as CSV.", e);
        }
    }

    private static InputException tooLarge(String file) {
        return new InputException(file + " is past the limit for a workbook: " + (Limits.WORKBOOK_BYTES >> 20)
                + " MB, or " + (Limits.UNPACKED_WORKBOOK_BYTES >> 30) + " GB unpacked. Save the sheet as CSV.");
    }
}
