package org.undercount.core.powerlaw;

import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.undercount.core.Finding;
import org.undercount.core.Words;
import org.undercount.core.data.Series;

/** Lists the days on which the power law has nothing to say, and what that does to its sums. */
final class Gaps {
    private Gaps() {}

    static void list(Series series, Rates rates, PowerLawSettings settings, Consumer<Finding> findings) {
        String region = series.region().id();
        int first = Math.max(0, rates.firstDay());
        if (rates.lastDay() < first) {
            findings.accept(new Finding(
                    region,
                    series.end(),
                    Finding.Kind.TOO_SHORT,
                    Words.count(series.length(), "day") + " of data, and the power law needs "
                            + Math.max(2, settings.window()),
                    "no estimate; try a shorter --window"));
        }
        int start = first;
        for (int day = first; day <= rates.lastDay() + 1; day++) {
            if (day <= rates.lastDay() && !rates.hasEstimate(day)) {
                continue;
            }
            if (day > start) {
                boolean negative = IntStream.range(start, day).anyMatch(gap -> rates.caseRate(gap) < 0);
                findings.accept(new Finding(
                        region,
                        series.date(start),
                        negative ? Finding.Kind.NEGATIVE : Finding.Kind.MISSING,
                        "the windows of " + Words.count(day - start, "day") + " up to " + series.date(day - 1)
                                + (negative ? " have a negative mean" : " lack tests or positives"),
                        rates.addsRecoveries(start)
                                ? "no prevalence on those days; seroprevalence is bridged across them"
                                : "no prevalence on those days; seroprevalence lacks their undiagnosed infections"));
            }
            start = day + 1;
        }
    }
}
