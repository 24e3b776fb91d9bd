package org.undercount.io.read;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import org.undercount.core.data.ReportedSeries;
import org.undercount.io.table.Text;

/** Finds the regions that are sums of others, which would count twice in a total. */
final class TotalRegions {
    private static final Set<String> EVERYONE = Text.keys("world global worldwide eueea eu eu27 eu28 europeanunion");
    private static final Set<String> AMERICA = Text.keys("us usa unitedstates unitedstatesofamerica");
    private static final Set<String> BLOCS = Text.keys(
            "africa asia europe northamerica southamerica oceania europeanunion27 highincome lowincome uppermiddleincome lowermiddleincome");

    private TotalRegions() {}

    /** Whether its name alone makes a region a total, among this many. */
    static boolean isNamed(String spelling, int regions) {
        String key = Text.key(spelling);
        return Text.isTotal(spelling) || EVERYONE.contains(key) || (regions > 30 && BLOCS.contains(key));
    }

    static boolean isAmerica(String spelling) {
        return AMERICA.contains(Text.key(spelling));
    }

    /**
     * The region whose tests are those of all the others on nearly every date, as a country's are among its provinces. It
     * may have up to a tenth more, from people without an address.
     */
    static Optional<ReportedSeries> byArithmetic(List<ReportedSeries> all) {
        if (all.size() < 3) {
            return Optional.empty();
        }
        double[] sizes = all.stream().mapToDouble(TotalRegions::tests).toArray();
        int largest = IntStream.range(0, sizes.length)
                .boxed()
                .max(Comparator.comparingDouble(i -> sizes[i]))
                .orElseThrow();
        ReportedSeries top = all.get(largest);
        if (sizes[largest] < 0.4 * Arrays.stream(sizes).sum()) {
            return Optional.empty();
        }
        double[] rest = new double[top.size()];
        double people = 0;
        for (int other = 0; other < sizes.length; other++) {
            ReportedSeries series = all.get(other);
            people += other == largest ? 0 : series.region().population();
            for (int i = 0; other != largest && i < series.size(); i++) {
                int at = Arrays.binarySearch(top.lastDay(), series.lastDay()[i]);
                if (at >= 0 && series.tests()[i] > 0) {
                    rest[at] += series.tests()[i];
                }
            }
        }
        double[] ratios = IntStream.range(0, rest.length)
                .filter(i -> rest[i] > 0 && top.tests()[i] > 0)
                .mapToDouble(i -> top.tests()[i] / rest[i])
                .toArray();
        double most = all.size() > 4 || Double.isFinite(people) ? 1.1 : 1.005;
        boolean sums = ratios.length > 0
                && Arrays.stream(ratios)
                                .filter(ratio -> ratio >= 0.99 && ratio <= most)
                                .count()
                        >= 0.9 * ratios.length;
        return sums && !(Math.abs(top.region().population() / people - 1) > 0.03) ? Optional.of(top) : Optional.empty();
    }

    private static double tests(ReportedSeries series) {
        double sum = 0;
        for (double tests : series.tests()) {
            sum += tests > 0 ? tests : 0;
        }
        return sum;
    }
}
