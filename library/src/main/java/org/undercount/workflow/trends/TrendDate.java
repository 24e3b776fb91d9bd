package org.undercount.workflow.trends;

import java.time.LocalDate;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import org.undercount.core.InputException;
import org.undercount.core.Words;
import org.undercount.core.data.Series;
import org.undercount.core.method.Study;
import org.undercount.core.option.Option;
import org.undercount.core.report.Notes;

/** The date on which trends end. */
final class TrendDate {
    static final Option<LocalDate> OPTION = Option.date(
            "date", "The newest day of data to use (default: the newest that nine in ten regions have reached).");

    /** A region whose data end this much before the median region's has stopped reporting, and is not waited for. */
    private static final int PATIENCE_DAYS = 14;

    private TrendDate() {}

    static LocalDate of(Study study) {
        Optional<LocalDate> given = study.options().get(OPTION);
        if (given.filter(date -> date.isBefore(study.firstDate()) || date.isAfter(study.lastDate()))
                .isPresent()) {
            throw new InputException("--date " + given.get() + " lies outside the data"
                    + (study.from().isPresent() || study.to().isPresent() ? ", or outside --from and --to" : "")
                    + ". Give a date from " + study.firstDate() + " to " + study.lastDate() + ".");
        }
        return given.orElseGet(() -> usual(study));
    }

    static void mentionNewerData(Study study, LocalDate chosen, Notes notes) {
        List<LocalDate> newer = study.series().stream()
                .flatMap(series -> newest(series, study).stream())
                .filter(chosen::isBefore)
                .toList();
        if (!study.options().has(OPTION) && !newer.isEmpty()) {
            notes.caution("Data for " + Words.count(newer.size(), "region") + " go on after " + Words.date(chosen)
                    + ", at most to " + Words.date(Collections.max(newer))
                    + ". A later --date uses them, and leaves the other regions out.");
        }
    }

    private static LocalDate usual(Study study) {
        List<LocalDate> ends = study.series().stream()
                .flatMap(series -> newest(series, study).stream())
                .sorted()
                .toList();
        if (ends.isEmpty()) {
            return study.lastDate();
        }
        LocalDate earliest = ends.get(ends.size() / 2).minusDays(PATIENCE_DAYS);
        List<LocalDate> current =
                ends.stream().filter(end -> !end.isBefore(earliest)).toList();
        return current.get(current.size() / 10);
    }

    /** The last of the days to estimate on which the region has both counts. */
    private static Optional<LocalDate> newest(Series series, Study study) {
        int first = Math.max(0, series.day(study.firstDate()));
        for (int day = Math.min(series.length() - 1, series.day(study.lastDate())); day >= first; day--) {
            if (!Double.isNaN(series.positives()[day] + series.tests()[day])) {
                return Optional.of(series.date(day));
            }
        }
        return Optional.empty();
    }
}
