package org.undercount.io.read;

import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.TreeSet;
import java.util.stream.IntStream;
import org.undercount.core.InputException;
import org.undercount.core.Words;
import org.undercount.io.table.InputTable;
import org.undercount.io.table.Labels;
import org.undercount.io.table.Row;
import org.undercount.io.table.Shares;
import org.undercount.io.table.Text;

/** Takes the counts out of a row, in the way that the table's shape calls for. */
final class RowCounts {
    private static final int MOST_INDICATORS = 5_000;

    final Pairing pairing;

    /** The columns that hold counts or results. */
    final int[] columns;

    private final InputTable table;
    private final int[][] sources;
    private final Labels indicators = new Labels();
    private final int indicator;
    private final Optional<Shares> shares;

    RowCounts(InputTable table, Layout.Shape shape) {
        this.table = table;
        if (shape instanceof Layout.Columns plain) {
            indicator = InputTable.NONE;
            pairing = plain.pairing();
            columns = pairing.picks().stream()
                    .flatMap(pick -> pick.indexes().stream())
                    .mapToInt(i -> i)
                    .toArray();
        } else if (shape instanceof Layout.LineList list) {
            indicator = InputTable.NONE;
            columns = new int[] {list.result()};
            String name = table.names().get(list.result());
            pairing = new Pairing(
                    new Pairing.Pick(Quantity.POSITIVES, List.of(), name, CountName.Basis.NEW),
                    new Pairing.Pick(Quantity.TESTS, List.of(), name, CountName.Basis.NEW));
        } else {
            indicator = shape instanceof Layout.Wide wide ? wide.indicator() : ((Layout.Indicators) shape).indicator();
            columns = shape instanceof Layout.Wide wide
                    ? wide.dates().stream().mapToInt(i -> i).toArray()
                    : new int[] {((Layout.Indicators) shape).value()};
            pairing = pairIndicators(
                    shape instanceof Layout.Wide
                            ? CountName.Basis.UNSTATED
                            : CountName.basis(table.names().get(columns[0])));
        }
        sources = pairing.picks().stream()
                .map(pick -> pick.indexes().stream().mapToInt(i -> i).toArray())
                .toArray(int[][]::new);
        shares = IntStream.range(0, 2)
                .filter(this::isPositivity)
                .boxed()
                .findFirst()
                .map(side -> indicator == InputTable.NONE
                        ? new Shares(table, sources[side])
                        : new Shares(
                                table, List.of(pairing.picks().get(side).name()), row -> side(row) == side, columns));
    }

    /** The first or the second quantity of a row that has both. */
    double both(Row row, int side) {
        double sum = 0;
        for (int column : sources[side]) {
            sum += cell(row, column, side);
        }
        return sum;
    }

    /** Which quantity a row's indicator names: 0, 1, or -1 for neither. */
    int side(Row row) {
        int id = indicators.id(row, indicator);
        for (int side = 0; side < 2; side++) {
            for (int source : sources[side]) {
                if (source == id) {
                    return side;
                }
            }
        }
        return -1;
    }

    double cell(Row row, int column, int side) {
        return shares.isPresent() && isPositivity(side)
                ? shares.get().read(row, column)
                : table.numbers().count(row, column);
    }

    /** The unit of a positivity, if there is one. */
    Optional<String> unit() {
        return shares.map(Shares::unit);
    }

    private boolean isPositivity(int side) {
        return (side == 0 ? pairing.first() : pairing.second()).quantity() == Quantity.POSITIVITY;
    }

    /** A file may list all its positives before its first tests, so this takes a pass of its own. */
    private Pairing pairIndicators(CountName.Basis ofValues) {
        table.scan(row -> {
            if (indicators.id(row, indicator) == MOST_INDICATORS) {
                throw table.error(
                        row,
                        indicator,
                        "there are more than " + Words.count(MOST_INDICATORS, "indicator")
                                + ". Name the right column with --column indicator=NAME.");
            }
        });
        List<String> names = indicators.texts().stream()
                .map(text -> CountName.of(text).isPresent()
                        ? text
                        : TestResult.of(text)
                                .filter(result -> result != TestResult.NEITHER)
                                .map(result -> result.name().toLowerCase(Locale.ROOT))
                                .orElse(text))
                .toList();
        List<String> keys = names.stream().map(Text::key).toList();
        Map<Quantity, List<Pairing.Pick>> found =
                Pairing.candidates(names, i -> keys.indexOf(keys.get(i)) == i, table.settings(), Optional.empty());
        String choices = table.name() + ", column " + Text.quote(table.names().get(indicator)) + " has "
                + Text.choices(new TreeSet<>(indicators.texts()));
        for (Quantity quantity : Quantity.values()) {
            for (String given : table.settings().named(quantity.role())) {
                if (!keys.contains(Text.key(given))
                        && !table.settings().meantElsewhere().test(given)) {
                    throw new InputException(choices + ", but not " + Text.quote(given) + ". Give --column "
                            + quantity.role() + " one of them.");
                }
            }
        }
        Pairing chosen = Pairing.choose(found, table)
                .orElseThrow(
                        () -> new InputException(
                                choices
                                        + ". Say which are positives and tests, with --column positives=VALUE and --column tests=VALUE."));
        List<Pairing.Pick> picks = chosen.picks().stream()
                .map(pick -> new Pairing.Pick(
                        pick.quantity(),
                        IntStream.range(0, keys.size())
                                .filter(i -> keys.get(i).equals(Text.key(pick.name())))
                                .boxed()
                                .toList(),
                        pick.name(),
                        pick.basis() == CountName.Basis.UNSTATED ? ofValues : pick.basis()))
                .toList();
        return new Pairing(picks.get(0), picks.get(1));
    }
}
