package org.undercount.io.cases;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.undercount.core.Finding;
import org.undercount.core.Words;
import org.undercount.io.places.Counties;

/** The New York Times reports the city's five counties as one place, and Johns Hopkins filed them all under Manhattan. */
final class NewYorkCity {
    static final String NAME = "New York City";
    private static final String MANHATTAN = "36061";
    private static final List<String> BOROUGHS = List.of("36005", "36047", MANHATTAN, "36081", "36085");

    private NewYorkCity() {}

    /** With repair, shares the city's cases among the boroughs' {@code counts}. {@code pooled} are those under the city's name. */
    static void place(double pooled, Map<String, History> histories, Map<String, Double> counts, Totals totals) {
        double misfiled = isFiledUnderManhattan(histories) ? counts.getOrDefault(MANHATTAN, 0.0) : 0;
        if (!totals.repairs()) {
            if (misfiled > 0) {
                totals.find(
                        MANHATTAN,
                        Finding.Kind.UNPLACED,
                        "All of New York City's cases are filed under Manhattan.",
                        "left there");
            }
            return;
        }
        if (misfiled > 0) {
            counts.put(MANHATTAN, 0.0);
        }
        double city = pooled + misfiled;
        if (city != 0) {
            share(city).forEach((code, cases) -> counts.computeIfPresent(code, (borough, own) -> own + cases));
        }
        if (city > 0) {
            totals.find(
                    NAME,
                    Finding.Kind.UNPLACED,
                    "Its " + Words.count(Math.round(city), "case")
                            + (misfiled > 0 ? " stood under Manhattan alone." : " had no county."),
                    "shared among the five boroughs by population");
        }
    }

    /** A file that simply has no rows for the other boroughs may well mean Manhattan alone. */
    private static boolean isFiledUnderManhattan(Map<String, History> histories) {
        return BOROUGHS.stream().allMatch(code -> {
            History history = histories.get(code);
            return history != null && history.hasCases() == code.equals(MANHATTAN);
        });
    }

    /** Whole cases that add up to the city's, by largest remainder. */
    private static Map<String, Double> share(double cases) {
        double[] people = BOROUGHS.stream()
                .mapToDouble(code -> Counties.find(code).orElseThrow().population())
                .toArray();
        double all = Arrays.stream(people).sum();
        double[] quotas = Arrays.stream(people)
                .map(population -> cases * population / all)
                .toArray();
        double left = cases - Arrays.stream(quotas).map(Math::floor).sum();
        Map<String, Double> shares = new TreeMap<>();
        for (int i : IntStream.range(0, quotas.length)
                .boxed()
                .sorted(Comparator.comparingDouble(one -> -(quotas[one] % 1)))
                .toList()) {
            double extra = Math.min(1, left);
            shares.put(BOROUGHS.get(i), Math.floor(quotas[i]) + extra);
            left -= extra;
        }
        return shares;
    }
}
