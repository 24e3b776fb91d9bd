package org.undercount.workflow.input;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.undercount.core.Finding;
import org.undercount.core.InputException;
import org.undercount.core.Words;
import org.undercount.core.data.Region;
import org.undercount.core.data.ReportedSeries;
import org.undercount.core.data.Series;
import org.undercount.core.repair.Repair;
import org.undercount.workflow.Run;

/** Repairs the regions that a method can use, and accounts for each of the others. */
final class UsableSeries {
    private UsableSeries() {}

    static List<Series> of(List<ReportedSeries> reported, Run run) {
        List<ReportedSeries> peopled =
                reported.stream().filter(one -> one.region().population() > 0).toList();
        List<String> unpeopled = reported.stream()
                .map(ReportedSeries::region)
                .filter(region -> !(region.population() > 0))
                .map(Region::id)
                .toList();
        if (peopled.isEmpty()) {
            throw new InputException(
                    "No population is known for " + Words.list(unpeopled, 5) + ". Give "
                            + (reported.size() == 1 ? "--population NUMBER, or " : "")
                            + "--population FILE with the columns region and population, or add a column population to the data.");
        }
        leaveOut(
                unpeopled,
                Finding.Kind.NO_POPULATION,
                "no population is known",
                " Give it with --population FILE, or in a column population.",
                run);

        boolean repairs = Inputs.repairs(run);
        List<Series> series = new ArrayList<>();
        List<String> empty = new ArrayList<>();
        run.workers().stream(peopled.size(), i -> Repair.apply(peopled.get(i), repairs), repaired -> {
            ReportedSeries counts = repaired.series();
            run.notes().find(repaired.findings());
            if (IntStream.range(0, counts.size())
                    .anyMatch(i -> !Double.isNaN(counts.positives()[i] + counts.tests()[i]))) {
                series.add(counts.daily());
            } else {
                empty.add(counts.region().id());
            }
            run.progress().update("Repairing", (double) (series.size() + empty.size()) / peopled.size());
        });
        if (series.isEmpty()) {
            throw new InputException("No date has both positives and tests in " + Words.list(empty, 5)
                    + ". Run undercount check on the file to see how it is read.");
        }
        leaveOut(empty, Finding.Kind.TOO_SHORT, "no date has both positives and tests", "", run);
        return series;
    }

    private static void leaveOut(List<String> ids, Finding.Kind kind, String reason, String cure, Run run) {
        ids.forEach(id ->
                run.notes().find(new Finding(id, null, kind, "For this region " + reason + "." + cure, "left out")));
        if (!ids.isEmpty()) {
            run.notes().caution("Left out, since " + reason + ": " + Words.list(ids, 6) + "." + cure);
        }
    }
}
