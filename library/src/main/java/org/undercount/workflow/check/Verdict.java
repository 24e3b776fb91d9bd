package org.undercount.workflow.check;

import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.undercount.core.Finding;
import org.undercount.core.Words;
import org.undercount.core.report.Notes;

/** Says in a few sentences whether the data are fit to use. */
record Verdict(List<RegionCheck> checks, List<Finding> fromReading, boolean repairs) {
    private static final int MOST_NAMES = 6;

    void tell(Notes notes) {
        List<String> unusable = names(one -> one.state() == RegionCheck.State.UNUSABLE);
        List<String> doubtful = names(one -> one.state() == RegionCheck.State.DOUBTFUL);
        notes.answer(headline(unusable.size(), doubtful.size()));
        if (hasFaults()) {
            notes.answer(faults());
        }
        if (checks.stream().allMatch(one -> one.tests() == 0) && checks.stream().anyMatch(one -> one.positives() > 0)) {
            notes.caution(
                    "The file gives no tests, so only risk can use it. If it has a column of tests, name it with --column tests=NAME.");
        } else if (!unusable.isEmpty()) {
            notes.caution("Not usable, with under " + RegionCheck.LEAST_DAYS
                    + " days that have both positives and tests: " + Words.list(unusable, MOST_NAMES) + ".");
        }
        if (!doubtful.isEmpty()) {
            notes.caution("Look at the report before you rely on " + Words.list(doubtful, MOST_NAMES) + ": over "
                    + Words.percent(RegionCheck.MUCH) + " of the days are unusable or "
                    + (repairs ? "were repaired." : "need repair."));
        }
        List<String> unsized = names(one -> Double.isNaN(one.region().population()));
        if (!unsized.isEmpty()) {
            notes.caution("To estimate, give --population: none is known for " + Words.list(unsized, MOST_NAMES) + ".");
        }
        int days = checks.stream().mapToInt(RegionCheck::days).max().orElse(0);
        notes.answer("tidy.csv has the "
                + (repairs && checks.stream().anyMatch(one -> one.changedDays() > 0) ? "repaired " : "") + "counts of "
                + Words.count(checks.size(), "region") + ", over up to " + Words.count(days, "day") + ".");
    }

    private boolean hasFaults() {
        return kinds().findAny().isPresent();
    }

    private Stream<Finding.Kind> kinds() {
        return Stream.concat(
                fromReading.stream().map(Finding::kind), checks.stream().flatMap(one -> one.faults().stream()));
    }

    private String headline(int unusable, int doubtful) {
        int fit = checks.size() - unusable - doubtful;
        if (unusable == checks.size()) {
            return "The data are not fit to estimate from.";
        }
        if (fit == 0) {
            return "The data can be used only with care.";
        }
        String where = fit == checks.size()
                ? ""
                : " in " + Words.count((double) fit) + " of " + Words.count(checks.size(), "region");
        if (checks.stream().allMatch(one -> one.changedDays() == 0)) {
            return "The data are fit to use" + where + (hasFaults() ? "." : ", and need no repair.");
        }
        return "The data are fit to use" + where
                + (repairs ? ", after repair." : " once repaired: leave out --repair none.");
    }

    private String faults() {
        Map<Finding.Kind, Long> kinds =
                kinds().collect(Collectors.groupingBy(kind -> kind, TreeMap::new, Collectors.counting()));
        long changed = checks.stream().mapToLong(RegionCheck::changedDays).sum();
        long days = checks.stream().mapToLong(RegionCheck::days).sum();
        return "Found "
                + Words.list(
                        kinds.entrySet().stream()
                                .map(kind -> describe(kind.getKey(), kind.getValue()))
                                .toList(),
                        kinds.size())
                + "."
                + (changed == 0
                        ? ""
                        : " Repair " + (repairs ? "changed " : "would change ") + Words.percent((double) changed / days)
                                + " of the days.");
    }

    private static String describe(Finding.Kind kind, long count) {
        return switch (kind) {
            case MISSING -> Words.count(count, "gap");
            case NEGATIVE -> Words.count(count, "negative count");
            case BACKLOG -> Words.count(count, "backlog");
            case POSITIVES_EXCEED_TESTS -> Words.count(count, "spell") + " with more positives than tests";
            case NO_NEGATIVES -> Words.count(count, "spell") + " without negatives";
            case UNREPORTED -> Words.count(count, "unreported spell");
            case DUPLICATE -> Words.count(count, "repeated row");
            case TOTAL_ROW -> Words.count(count, "total") + " among the rows";
            default -> Words.count(count, kind.label() + " finding");
        };
    }

    private List<String> names(Predicate<RegionCheck> chosen) {
        return RegionCheck.worstFirst(checks).stream()
                .filter(chosen)
                .map(one -> one.region().name())
                .toList();
    }
}
