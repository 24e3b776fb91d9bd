package org.undercount.app.server;

import de.siegmar.fastcsv.reader.CsvReader;
import de.siegmar.fastcsv.reader.NamedCsvRecord;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import tools.jackson.core.JsonGenerator;

/** A result table as a JSON array of rows, with the digits of the CSV file. It reads twice and holds no rows. */
final class JsonTable {
    private static final Pattern NUMBER = Pattern.compile("-?(0|[1-9]\\d*)(\\.\\d+)?([eE][+-]?\\d+)?");
    private static final Pattern GUARDED = Pattern.compile("^'(?=[=+\\-@\\t\\r])");

    private final Path file;

    /** These hold names, even where every one is made of digits, as the codes of counties are. */
    private final Set<String> textColumns = new HashSet<>(List.of("region", "name", "source", "assay"));

    JsonTable(Path file) throws IOException {
        this.file = file;
        try (CsvReader<NamedCsvRecord> rows = CsvReader.builder().ofNamedCsvRecord(file)) {
            rows.forEach(row -> row.getFieldsAsMap().forEach((column, cell) -> {
                if (!cell.isEmpty()
                        && !textColumns.contains(column)
                        && !NUMBER.matcher(cell).matches()) {
                    textColumns.add(column);
                }
            }));
        }
    }

    void write(OutputStream out) throws IOException {
        try (CsvReader<NamedCsvRecord> rows = CsvReader.builder().ofNamedCsvRecord(file);
                JsonGenerator json = Json.MAPPER.createGenerator(out)) {
            json.writeStartArray();
            for (NamedCsvRecord row : rows) {
                json.writeStartObject();
                row.getFieldsAsMap().forEach((column, cell) -> writeCell(json.writeName(column), column, cell));
                json.writeEndObject();
            }
            json.writeEndArray();
        }
    }

    private void writeCell(JsonGenerator json, String column, String cell) {
        if (cell.isEmpty()) {
            json.writeNull();
        } else if (textColumns.contains(column)) {
            // The apostrophe is for spreadsheets alone.
            json.writeString(GUARDED.matcher(cell).replaceFirst(""));
        } else {
            json.writeNumber(cell);
        }
    }
}
