package org.undercount.workflow.estimate;

import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.undercount.core.method.Measure;
import org.undercount.core.option.Option;
import org.undercount.workflow.CommonOptions;
import org.undercount.workflow.MethodChoice;
import org.undercount.workflow.Run;
import org.undercount.workflow.Workflow;
import org.undercount.workflow.input.Inputs;

/** How many people are infected, and how many have been. */
public final class EstimateWorkflow implements Workflow {
    static final Option<List<String>> MEASURE = Option.choice(
                    "measure",
                    Stream.of(Measure.values()).map(Measure::key).toList(),
                    "The measures to write (default: all that the method has).")
            .commaSeparated();
    static final Option<Boolean> HUBVERSE =
            Option.flag("hubverse", "Also write hubverse.csv, in the forecast hubs' quantile format.");

    @Override
    public String name() {
        return "estimate";
    }

    @Override
    public String title() {
        return "Infections, estimated from tests";
    }

    @Override
    public String description() {
        return "Estimates how many people are infected and how many have been, for every region and day.";
    }

    @Override
    public List<String> examples() {
        return List.of(
                "tests.csv",
                "tests.csv --surveys surveys.csv",
                "tests.xlsx --population 5800000 --method all",
                "tests.csv --calibration saved/calibration.json");
    }

    @Override
    public List<Option<?>> options() {
        return CommonOptions.join(
                List.of(
                        CommonOptions.DATA,
                        MethodChoice.SEVERAL,
                        CommonOptions.SURVEYS,
                        CommonOptions.CALIBRATION,
                        MEASURE,
                        HUBVERSE),
                MethodChoice.options(),
                Inputs.OPTIONS);
    }

    @Override
    public void run(Run run) {
        Estimation.run(run, Map.of());
    }
}
