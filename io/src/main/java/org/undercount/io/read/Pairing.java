package org.undercount.io.read;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.IntPredicate;
import java.util.stream.Collectors;
import org.undercount.core.InputException;
import org.undercount.io.table.InputTable;
import org.undercount.io.table.ReadSettings;
import org.undercount.io.table.Text;

/** The two quantities that give positives and tests, chosen among the names of columns or of indicators. */
record Pairing(Pick first, Pick second) {
    /**
     * One quantity's source.
     *
     * @param indexes the names that are summed for it
     */
    record Pick(Quantity quantity, List<Integer> indexes, String name, CountName.Basis basis) {}

    /** The first stands for positives and the second for tests. */
    private static final List<List<Quantity>> PREFERRED = List.of(
            List.of(Quantity.POSITIVES, Quantity.TESTS),
            List.of(Quantity.POSITIVES, Quantity.NEGATIVES),
            List.of(Quantity.NEGATIVES, Quantity.TESTS),
            List.of(Quantity.POSITIVITY, Quantity.TESTS),
            List.of(Quantity.POSITIVES, Quantity.POSITIVITY));

    /** The best names for each quantity; more than one is a tie. A name that {@code usable} rejects serves only if the user gives it. */
    static Map<Quantity, List<Pick>> candidates(
            List<String> names, IntPredicate usable, ReadSettings settings, Optional<Agency> agency) {
        Map<Quantity, List<Pick>> found = new EnumMap<>(Quantity.class);
        for (Quantity quantity : Quantity.values()) {
            settings.named(quantity.role())
                    .forEach(name -> named(quantity, name, names, CountName.basis(name))
                            .ifPresent(pick -> found.put(quantity, List.of(pick))));
        }
        Set<Integer> taken = found.values().stream()
                .flatMap(picks -> picks.get(0).indexes.stream())
                .collect(Collectors.toSet());
        agency.ifPresent(known -> Map.of(Quantity.POSITIVES, known.positives(), Quantity.TESTS, known.tests())
                .forEach((quantity, name) -> named(
                                quantity,
                                name,
                                names,
                                known.totals().contains(name) ? CountName.Basis.CUMULATIVE : CountName.Basis.NEW)
                        .ifPresent(pick -> found.putIfAbsent(quantity, List.of(pick)))));
        Map<Quantity, TreeMap<Integer, List<Pick>>> ranked = new EnumMap<>(Quantity.class);
        for (int i = 0; i < names.size(); i++) {
            int index = i;
            CountName.of(names.get(i))
                    .filter(name -> !taken.contains(index) && usable.test(index))
                    .ifPresent(name -> ranked.computeIfAbsent(name.quantity(), key -> new TreeMap<>())
                            .computeIfAbsent(name.rank(), key -> new ArrayList<>())
                            .add(new Pick(name.quantity(), List.of(index), names.get(index), name.basis())));
        }
        ranked.forEach((quantity, byRank) ->
                found.putIfAbsent(quantity, byRank.firstEntry().getValue()));
        return found;
    }

    /** The pair that holds most of what the user named. Refuses a tie between names. */
    static Optional<Pairing> choose(Map<Quantity, List<Pick>> found, InputTable table) {
        return PREFERRED.stream()
                .filter(found.keySet()::containsAll)
                .max(Comparator.comparingLong(pair -> pair.stream()
                        .filter(quantity ->
                                !table.settings().named(quantity.role()).isEmpty())
                        .count()))
                .map(pair -> new Pairing(
                        only(Objects.requireNonNull(found.get(pair.get(0))), table),
                        only(Objects.requireNonNull(found.get(pair.get(1))), table)));
    }

    /** Turns a positivity into the count that it stands for, in place. */
    void resolvePositivity(double[] pair) {
        if (first.quantity == Quantity.POSITIVITY) {
            pair[0] = pair[1] == 0 ? 0 : pair[0] * pair[1];
        } else if (second.quantity == Quantity.POSITIVITY) {
            pair[1] = pair[1] > 0 ? pair[0] / pair[1] : Double.NaN;
        }
    }

    /** Turns new negatives into the count that they stand for, in place. */
    void resolveNegatives(double[] positives, double[] tests) {
        for (int i = 0; i < positives.length; i++) {
            if (first.quantity == Quantity.NEGATIVES) {
                positives[i] = tests[i] - positives[i];
            } else if (second.quantity == Quantity.NEGATIVES) {
                tests[i] += positives[i];
            }
        }
    }

    List<Pick> picks() {
        return List.of(first, second);
    }

    private static Pick only(List<Pick> picks, InputTable table) {
        String role = picks.get(0).quantity.role();
        if (picks.size() > 1) {
            throw new InputException(table.name() + ": "
                    + Text.choices(picks.stream().map(Pick::name).toList()) + " could each be the " + role
                    + ". Choose with --column " + role + "=NAME, which needs a name that only one column has.");
        }
        return picks.get(0);
    }

    private static Optional<Pick> named(Quantity quantity, String name, List<String> names, CountName.Basis basis) {
        List<String> parts = names.contains(name) || quantity == Quantity.POSITIVITY
                ? List.of(name)
                : List.of(name.split("\\+", -1));
        List<String> keys = names.stream().map(Text::key).toList();
        List<Integer> indexes = parts.stream()
                .map(part -> Text.key(part).isEmpty()
                        ? -1
                        : names.contains(part) ? names.indexOf(part) : keys.indexOf(Text.key(part)))
                .toList();
        return indexes.contains(-1)
                ? Optional.empty()
                : Optional.of(new Pick(
                        quantity, indexes, indexes.stream().map(names::get).collect(Collectors.joining(" + ")), basis));
    }
}
