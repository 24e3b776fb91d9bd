package org.undercount.core.scoring;

import java.time.LocalDate;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;
import org.undercount.core.data.Survey;

/**
 * The dates at which a backtest pretends to stand.
 *
 * @param every days from one to the next
 * @param horizon the most days from an origin to the midpoint of a survey that is scored
 */
public record Origins(LocalDate first, LocalDate last, int every, int horizon) {
    /** The end of the survey a third of the way through: that leaves some to learn from, and most to score. */
    public static LocalDate usualFirst(List<Survey> surveys) {
        return surveys.stream()
                .map(Survey::end)
                .sorted()
                .skip((surveys.size() - 1) / 3)
                .findFirst()
                .orElseThrow();
    }

    /** The last day after which a survey still ends. */
    public static LocalDate usualLast(List<Survey> surveys) {
        return surveys.stream()
                .map(Survey::end)
                .max(Comparator.naturalOrder())
                .orElseThrow()
                .minusDays(1);
    }

    List<LocalDate> dates() {
        return Stream.iterate(first, date -> !date.isAfter(last), date -> date.plusDays(every))
                .toList();
    }

    static boolean fits(LocalDate origin, Survey survey) {
        return !survey.end().isAfter(origin);
    }

    boolean scores(LocalDate origin, Survey survey) {
        return !fits(origin, survey) && !survey.midpoint().isAfter(origin.plusDays(horizon));
    }
}
