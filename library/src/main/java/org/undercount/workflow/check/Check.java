package org.undercount.workflow.check;

import java.util.ArrayList;
import java.util.List;
import org.undercount.core.Finding;
import org.undercount.core.data.ReportedSeries;
import org.undercount.core.option.Option;
import org.undercount.core.repair.Repair;
import org.undercount.core.repair.Repaired;
import org.undercount.core.report.Section;
import org.undercount.workflow.Run;
import org.undercount.workflow.Workflow;
import org.undercount.workflow.input.Inputs;

/** Reads and repairs a file as every other command would, and stops there. */
public final class Check implements Workflow {
    @Override
    public String name() {
        return "check";
    }

    @Override
    public String title() {
        return "Are the data fit to use?";
    }

    @Override
    public String description() {
        return "Shows how a file is read and repaired, and writes it as a tidy table.";
    }

    @Override
    public List<String> examples() {
        return List.of("tests.csv", "download.xlsx --repair none", "viruses.csv --where pathogen=RSV");
    }

    @Override
    public List<Option<?>> options() {
        return Inputs.OPTIONS;
    }

    @Override
    public void run(Run run) {
        List<ReportedSeries> reported = Inputs.reported(run);
        List<Finding> fromReading = run.notes().findings();
        boolean repairs = Inputs.repairs(run);
        Dates dates = Dates.of(run.options(), reported);
        CountCurves curves = new CountCurves(reported, dates, repairs);
        List<RegionCheck> checks = new ArrayList<>();
        try (TidyTable tidy = new TidyTable(run, dates)) {
            run.workers().stream(reported.size(), i -> Repair.apply(reported.get(i), repairs), (Repaired repaired) -> {
                ReportedSeries raw = reported.get(checks.size());
                tidy.add(repaired.series());
                curves.add(raw, repaired);
                checks.add(RegionCheck.of(raw, repaired));
                run.notes().find(repaired.findings());
                run.progress().update("Checking", (double) checks.size() / reported.size());
            });
        }
        new Verdict(checks, fromReading, repairs).tell(run.notes());
        if (checks.size() > 1 && checks.stream().anyMatch(one -> one.troubledShare() > 0)) {
            run.notes().show(Section.of("Where the faults are", RegionCheck.map(checks)));
        }
        run.notes().show(Section.of("Counts", curves.explorer()));
        run.notes().show(Section.of("Regions", RegionCheck.listing(checks, repairs)));
    }
}
