package org.undercount.io.table;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import org.undercount.core.InputException;
import org.undercount.io.Source;

/**
 * The row of a grid that names its columns.
 *
 * @param score twice the number of names that the reader knows; a row of dates scores as one and a half
 * @param below the sampled rows after it
 */
record Header(Grid grid, Grid.Line line, int score, List<Grid.Line> below) {
    private static final int DEEPEST = 100;
    private static final int CONVINCING = 3;

    /** Opens a file and finds its table: the sheet or the separator, and the row. */
    static Header find(Source source, ReadSettings settings, Predicate<String> known) {
        Bytes bytes = new Bytes(source, settings.progress());
        byte[] head = bytes.first(Bytes.HEAD);
        if (Bytes.startsWith(head, 0xd0, 0xcf, 0x11, 0xe0)) {
            throw new InputException(source.name()
                    + " is an old Excel file (.xls), or has a password. Save it as .xlsx without one, or as CSV.");
        }
        boolean workbook = Bytes.startsWith(head, 'P', 'K', 3, 4);
        List<Grid> grids =
                workbook ? SheetGrid.candidates(bytes, settings) : TextGrid.candidates(bytes, head, settings);
        List<Header> found =
                grids.stream().flatMap(grid -> bestRow(grid, known).stream()).toList();
        if (!workbook && found.isEmpty()) {
            // A fault of quoting ends a sample in silence, and a scan names it.
            grids.get(0).scan(row -> row.number() < DEEPEST);
        }
        Header best = found.stream()
                .max(Comparator.comparingInt(Header::score).thenComparingLong(Header::regularCells))
                .orElseThrow(() -> new InputException(source.name() + " is empty. Export or download it again."));
        if (!workbook) {
            return best;
        }
        List<Header> rivals = found.stream()
                .filter(one -> one.score >= Math.max(CONVINCING, Math.min(6, best.score)))
                .toList();
        List<Header> named = rivals.stream()
                .filter(one -> settings.sheets().stream()
                        .anyMatch(name -> Text.fold(name).equals(Text.fold(one.sheet()))))
                .toList();
        if (rivals.size() > 1 && named.size() != 1) {
            throw new InputException(source.name() + " has several sheets that could hold the table: "
                    + Text.choices(rivals.stream().map(Header::sheet).toList()) + ". Choose one with --sheet NAME.");
        }
        return named.isEmpty() ? best : named.get(0);
    }

    private static Optional<Header> bestRow(Grid grid, Predicate<String> known) {
        List<Grid.Line> lines = grid.head();
        long widest = lines.stream().mapToLong(Grid.Line::filled).max().orElse(0);
        Header best = null;
        for (int i = 0; i < Math.min(DEEPEST, lines.size()); i++) {
            Grid.Line line = lines.get(i);
            int score = line.filled() < 2 ? 0 : rate(line.cells(), known);
            boolean wider = best != null
                    && score == best.score
                    && 2 * best.line.filled() <= widest
                    && line.filled() > best.line.filled();
            if (best == null || score > best.score || (wider && score < CONVINCING)) {
                best = new Header(grid, line, score, lines.subList(i + 1, lines.size()));
            }
            if (best.score >= 2 * CONVINCING
                    && line.cells().stream().filter(Numbers::isNumber).count() > 1) {
                break;
            }
        }
        return Optional.ofNullable(best);
    }

    private static int rate(List<String> cells, Predicate<String> known) {
        int names = (int) cells.stream()
                .limit(500)
                .filter(cell -> !cell.isEmpty() && cell.length() < 200 && !Numbers.isNumber(cell))
                .distinct()
                .filter(known)
                .count();
        return names < 2
                        && Dates.columns(cells.subList(0, Math.min(40, cells.size())))
                                        .size()
                                > 2
                ? CONVINCING
                : 2 * names;
    }

    private String sheet() {
        return grid instanceof SheetGrid one ? one.sheet() : "";
    }

    /** How well the separator fits: the cells in rows as wide as the header. */
    private long regularCells() {
        int width = line.cells().size();
        return (width - 1)
                * (1 + below.stream().filter(row -> row.cells().size() == width).count());
    }
}
