package org.undercount.core.selection;

import java.time.LocalDate;
import java.util.Comparator;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import org.undercount.core.Finding;
import org.undercount.core.Words;
import org.undercount.core.data.Region;
import org.undercount.core.data.Series;
import org.undercount.core.report.Notes;
import org.undercount.core.report.Table;
import org.undercount.core.report.Unit;

/** What the selection method has to say about its fit. */
record SelectionNotes(SelectionFit fit) {
    /** People who tested positive longer ago than this are mostly no longer infected. */
    private static final int RECENT_DAYS = 21;

    Notes write() {
        Notes notes = new Notes();
        List<PeriodResult> results = fit.results();
        PeriodResult total = PeriodResult.total(results);
        int regions = fit.study().series().size();
        List<Stability.Check> checks = Stability.of(fit);
        if (checks.stream().noneMatch(Stability.Check::fails)) {
            notes.answer("By sample selection, " + Words.percent(total.mean().interval(fit.covariance())) + " of people"
                    + (results.size() < regions
                            ? " in " + Words.count(results.size()) + " of the " + Words.count(regions, "region")
                            : "")
                    + " were infected on an average day " + period() + ".");
        }
        judge(checks, total.mean().value(), notes);
        listRegionsWithoutRows(results, notes);
        qualifyCases(notes);
        notes.assume(
                "Sample selection: positivity falls along one curve as testing widens, in every region and on every day, and that curve holds up to"
                        + " testing everybody. Prevalence barely changes from one day to the next. The intervals hold the curve's uncertainty, not a day's noise.");
        if (fit.study().repaired()) {
            notes.caution(
                    "Selection learns most from erratic days, which repair evens out. Compare the result with that of --repair none.");
        }
        notes.cite(
                "Benatia, Godefroy and Lewis (2020), on estimating the COVID-19 infection rate with a sample selection model.");
        Table coefficients = coefficients();
        notes.write("coefficients.csv", coefficients);
        notes.show(SelectionFigures.fit(fit, results, coefficients));
        notes.show(SelectionFigures.stability(fit, checks));
        return notes;
    }

    private void judge(List<Stability.Check> checks, double answer, Notes notes) {
        List<Stability.Check> failed =
                checks.stream().filter(Stability.Check::fails).toList();
        for (Stability.Check check : failed) {
            notes.find(new Finding(
                    "",
                    fit.sample().last(),
                    Finding.Kind.UNSTABLE,
                    "selection's mean prevalence is " + share(answer) + ", but " + evidence(check),
                    "written, but not to be trusted"));
        }
        if (!failed.isEmpty()) {
            notes.distrust("The selection fit is unstable, so do not rely on it. Its mean prevalence " + period()
                    + " is " + share(answer) + ", but " + evidence(failed.get(0))
                    + (failed.size() > 1 ? "; findings.csv has more evidence" : "")
                    + ". Try a longer period with --from and --to, or another method.");
            return;
        }
        checks.stream()
                .filter(check -> check.factor() > 0)
                .max(Comparator.comparingDouble(Stability.Check::factor))
                .ifPresent(check -> notes.caution(
                        "The selection fit passed the checks of stability that these data allow. At worst, "
                                + evidence(check) + " in place of " + Words.percent(answer) + "."));
    }

    private static String evidence(Stability.Check check) {
        if (check.prevalence() == 0) {
            return check.alternative();
        }
        return check.alternative() + (check.alternative().contains(",") ? "," : "") + " gives "
                + share(check.prevalence());
    }

    private static String share(double prevalence) {
        return prevalence < 1e-6 ? "next to nothing" : Words.percent(prevalence);
    }

    private String period() {
        return "from " + Words.date(fit.sample().first()) + " to "
                + Words.date(fit.sample().last());
    }

    private void listRegionsWithoutRows(List<PeriodResult> results, Notes notes) {
        Set<Region> fitted = results.stream().map(PeriodResult::region).collect(Collectors.toSet());
        for (Series series : fit.study().series()) {
            if (!fitted.contains(series.region())) {
                boolean daily = Sample.isDaily(series);
                notes.find(new Finding(
                        series.region().id(),
                        fit.sample().last(),
                        Finding.Kind.TOO_SHORT,
                        daily
                                ? "selection has no row here: no two days in a row of the period have positives, with negatives on the second"
                                : "selection needs daily counts, and this region's rows cover " + series.reportingDays()
                                        + " days",
                        daily ? "no mean_prevalence or infections_per_case" : "no estimate"));
            }
        }
    }

    private void qualifyCases(Notes notes) {
        LocalDate last = fit.sample().last();
        LocalDate wanted = last.plusDays(PeriodResult.CASE_DELAY);
        List<Series> all =
                fit.sample().groups().stream().map(Sample.Group::series).toList();
        List<String> endEarly = all.stream()
                .filter(series -> series.end().isBefore(wanted))
                .map(series -> series.region().id())
                .toList();
        if (!endEarly.isEmpty()) {
            notes.find(Finding.general(
                    Finding.Kind.TOO_SHORT,
                    "selection's infections_per_case needs positives up to " + wanted + ", and the data end sooner"
                            + (endEarly.size() < all.size() ? " in " + Words.list(endEarly, 10) : ""),
                    "counted the positives to the data's end, which makes the ratio higher"));
        }
        if (positives(all, last.minusDays(RECENT_DAYS)) > 0.5 * positives(all, last)) {
            notes.caution(
                    "Selection's infections per case divides those infected now by all cases ever reported. Most of these are over three weeks old,"
                            + " so it does not tell how many infections were missed.");
        } else if (!endEarly.isEmpty()) {
            notes.caution("Selection's infections per case runs high: it should count the cases up to "
                    + Words.date(wanted) + ", and the data end sooner.");
        }
    }

    private static double positives(List<Series> all, LocalDate upTo) {
        return all.stream()
                .mapToDouble(
                        series -> PeriodResult.sum(series.positives(), Math.min(series.length(), series.day(upTo) + 1)))
                .sum();
    }

    private Table coefficients() {
        Table table = Table.of(
                new Table.Column("variable", "Variable", Unit.TEXT),
                new Table.Column("estimate", "Estimate", Unit.NUMBER),
                new Table.Column("se", "Standard error", Unit.NUMBER),
                new Table.Column("rows", "Rows", Unit.COUNT));
        List<String> names = List.of("alpha1", "alpha2", "alpha3", "beta");
        int rows = fit.profile().rows();
        for (int i = 0; i < names.size(); i++) {
            table.add(
                    names.get(i),
                    fit.curve().parameters()[i],
                    Math.sqrt(fit.covariance().curve().getEntry(i, i)),
                    rows);
        }
        table.add("sigma", fit.profile().sigma(), fit.covariance().sigmaError(), rows);
        return table;
    }
}
