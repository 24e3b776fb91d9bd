package org.undercount.io.read;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.Charset;
import java.time.LocalDate;
import java.time.format.DateTimeFormatter;
import java.time.temporal.IsoFields;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import java.util.SplittableRandom;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import java.util.zip.GZIPOutputStream;

/** Simulated counts, written in a layout and a dialect that the seed chooses. */
final class RandomTable {
    private static final List<String> REGIONS = List.of("Côte d'Or", "Lower, Saxony", "Ostmark", "Zürich");

    private final Random random;
    private final boolean weekly;
    private final LocalDate start;
    private final int[][] positives;
    private final int[][] tests;
    private final int dateStyle;
    private final int numberStyle;
    private final boolean workbook;

    RandomTable(long seed) {
        random = new Random(new SplittableRandom(seed).nextLong());
        weekly = random.nextInt(3) == 0;
        start = LocalDate.of(2020, 1, 5).plusWeeks(random.nextInt(100));
        positives = new int[1 + random.nextInt(REGIONS.size())][32 + random.nextInt(20)];
        tests = new int[positives.length][positives[0].length];
        for (int region = 0; region < positives.length; region++) {
            for (int i = 0; i < tests[0].length; i++) {
                tests[region][i] = 800 + random.nextInt(900);
                positives[region][i] = 10 + random.nextInt(200);
            }
        }
        dateStyle = random.nextInt(weekly ? 11 : 10);
        numberStyle = random.nextInt(6);
        workbook = random.nextInt(8) == 0;
    }

    /** What reading must give, by region in the order of the ids. */
    List<List<String>> expected() {
        return IntStream.range(0, tests.length)
                .mapToObj(region -> IntStream.range(0, tests[0].length)
                        .mapToObj(i ->
                                date(i) + "/" + (weekly ? 7 : 1) + "/" + positives[region][i] + "/" + tests[region][i])
                        .toList())
                .toList();
    }

    byte[] bytes() throws IOException {
        int layout = random.nextInt(9);
        List<List<String>> rows = layout == 0 ? wide() : layout == 1 ? indicators() : columns(layout);
        Collections.shuffle(rows.subList(1, rows.size()), random);
        List<Integer> order =
                new ArrayList<>(IntStream.range(0, rows.get(0).size()).boxed().toList());
        if (layout > 0) {
            Collections.shuffle(order, random);
        }
        if (tests.length == 1 && random.nextBoolean()) {
            order.remove(Integer.valueOf(0));
        }
        rows.replaceAll(row -> order.stream().map(row::get).toList());
        rows.set(
                0,
                rows.get(0).stream()
                        .map(name -> random.nextInt(4) == 0 ? name.toUpperCase(Locale.ROOT) : name)
                        .toList());
        if (random.nextBoolean()) {
            rows.addAll(0, List.of(List.of("Tests, by region"), List.of("Exported", "2023-01-05"), List.of("")));
        }
        if (random.nextBoolean()) {
            rows.add(rows.size() / 2, List.of(""));
        }
        if (random.nextBoolean()) {
            rows.addAll(List.of(List.of(""), List.of("Source: simulated; 2 labs")));
        }
        byte[] bytes = workbook ? workbook(rows) : text(rows);
        return random.nextInt(5) == 0 ? gzip(bytes) : bytes;
    }

    static byte[] gzip(byte[] bytes) throws IOException {
        ByteArrayOutputStream packed = new ByteArrayOutputStream();
        try (OutputStream out = new GZIPOutputStream(packed)) {
            out.write(bytes);
        }
        return packed.toByteArray();
    }

    private List<List<String>> columns(int layout) {
        List<String> names = switch (layout) {
            case 2 -> List.of("Positive", "Negative");
            case 3 ->
                pick(List.of(
                        List.of("cumulative_positives", "total_tests"),
                        List.of("positives", "tests"),
                        List.of("Casos acumulados", "Pruebas acumuladas")));
            case 4 -> List.of("new cases", "total tests");
            case 5 -> List.of(pick(List.of("% positive", "Taux de positivité")), "tests");
            default ->
                pick(List.of(
                        List.of("positives", "tests"),
                        List.of("Anzahl positiv", "Anzahl Testungen"),
                        List.of("nuovi_positivi", "tamponi"),
                        List.of("newCases", "totalTests")));
        };
        List<List<String>> rows = new ArrayList<>(List.of(List.of(
                pick(List.of("region", "Area name", "Bundesland")),
                pick(List.of("date", "Datum", "Fecha")),
                names.get(0),
                names.get(1),
                "age group")));
        for (int region = 0; region < tests.length; region++) {
            int allPositives = 0;
            int allTests = 0;
            for (int i = 0; i < tests[0].length; i++) {
                int p = positives[region][i];
                int t = tests[region][i];
                allPositives += p;
                allTests += t;
                String first = layout == 5
                        ? Double.toString(100.0 * p / t).replace('.', numberStyle == 2 ? ',' : '.')
                        : number(layout == 3 ? allPositives : p);
                if (layout != 6) {
                    rows.add(List.of(
                            REGIONS.get(region),
                            dateText(i),
                            first,
                            number(layout == 2 ? t - p : layout == 3 || layout == 4 ? allTests : t),
                            "all ages"));
                }
                if (layout == 6 || layout == 7) {
                    rows.add(List.of(REGIONS.get(region), dateText(i), number(p / 3), number(t / 3), "0-49"));
                    rows.add(List.of(REGIONS.get(region), dateText(i), number(p - p / 3), number(t - t / 3), "50+"));
                }
            }
        }
        return rows;
    }

    private List<List<String>> indicators() {
        List<List<String>> rows = new ArrayList<>(List.of(List.of("region", "date", "metric", "value")));
        for (int region = 0; region < tests.length; region++) {
            for (int i = 0; i < tests[0].length; i++) {
                rows.add(List.of(REGIONS.get(region), dateText(i), "positives", number(positives[region][i])));
                rows.add(List.of(REGIONS.get(region), dateText(i), "tests", number(tests[region][i])));
                rows.add(List.of(REGIONS.get(region), dateText(i), "deaths", "3"));
            }
        }
        return rows;
    }

    private List<List<String>> wide() {
        List<List<String>> rows = new ArrayList<>(List.of(Stream.concat(
                        Stream.of("region", "what"),
                        IntStream.range(0, tests[0].length).mapToObj(this::dateText))
                .toList()));
        for (int region = 0; region < tests.length; region++) {
            rows.add(Stream.concat(
                            Stream.of(REGIONS.get(region), "Positives"),
                            IntStream.of(positives[region]).mapToObj(this::number))
                    .toList());
            rows.add(Stream.concat(
                            Stream.of(REGIONS.get(region), "Tests"),
                            IntStream.of(tests[region]).mapToObj(this::number))
                    .toList());
        }
        return rows;
    }

    private byte[] text(List<List<String>> rows) {
        String separator = pick(List.of(",", ";", "\t", "|"));
        String space = random.nextInt(4) == 0 && !separator.equals("\t") ? " " : "";
        boolean quoteAll = random.nextInt(4) == 0;
        String text = rows.stream()
                .map(row -> row.stream()
                        .map(cell -> quoteAll || cell.contains(separator) ? '"' + cell + '"' : cell)
                        .collect(Collectors.joining(separator + space)))
                .collect(Collectors.joining(pick(List.of("\n", "\r\n", "\r"))));
        Charset charset =
                Charset.forName(pick(List.of("UTF-8", "UTF-8", "UTF-16LE", "UTF-16BE", "UTF-32LE", "windows-1252")));
        boolean mark =
                charset.name().startsWith("UTF-32") || (charset.name().startsWith("UTF") && random.nextBoolean());
        return ((mark ? "\ufeff" : "") + text).getBytes(charset);
    }

    private static byte[] workbook(List<List<String>> rows) throws IOException {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (var book = new org.dhatim.fastexcel.Workbook(bytes, "test", "1.0")) {
            book.newWorksheet("Read me").value(0, 0, "Simulated data");
            var sheet = book.newWorksheet("Data");
            for (int r = 0; r < rows.size(); r++) {
                for (int c = 0; c < rows.get(r).size(); c++) {
                    String cell = rows.get(r).get(c);
                    if (cell.matches("\\d{4}-\\d\\d-\\d\\d")) {
                        sheet.value(r, c + 1, LocalDate.parse(cell));
                        sheet.style(r, c + 1).format("dd/mm/yyyy").set();
                    } else if (cell.matches("\\d+")) {
                        sheet.value(r, c + 1, Long.parseLong(cell));
                    } else {
                        sheet.value(r, c + 1, cell);
                    }
                }
            }
        }
        return bytes.toByteArray();
    }

    private LocalDate date(int i) {
        return start.plusDays(weekly ? 7L * i : i);
    }

    private String dateText(int i) {
        LocalDate date = date(i);
        List<String> patterns = List.of(
                "uuuu-MM-dd",
                "dd/MM/uuuu",
                "M/d/uu",
                "dd.MM.uuuu",
                "uuuuMMdd",
                "d MMM uuuu",
                "EEEE, MMMM d, uuuu",
                "uuuu-MM-dd'T17:00:00Z'",
                "M/d/uuuu '9:30 AM'");
        return dateStyle == 10
                ? date.get(IsoFields.WEEK_BASED_YEAR) + "-W" + date.get(IsoFields.WEEK_OF_WEEK_BASED_YEAR)
                : dateStyle == 9
                        ? Long.toString(date.toEpochDay() + 25569)
                        : date.format(DateTimeFormatter.ofPattern(patterns.get(dateStyle), Locale.ENGLISH));
    }

    private String number(int value) {
        String grouped = String.format(Locale.ROOT, "%,d", value);
        return List.of(
                        "" + value,
                        grouped,
                        grouped.replace(',', '.'),
                        grouped.replace(',', '\u00a0'),
                        value + ".0",
                        String.format(Locale.ROOT, "%.5e", (double) value))
                .get(numberStyle);
    }

    private <T> T pick(List<T> choices) {
        return choices.get(random.nextInt(choices.size()));
    }
}
