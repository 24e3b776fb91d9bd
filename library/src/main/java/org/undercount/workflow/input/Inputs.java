package org.undercount.workflow.input;

import java.util.List;
import org.undercount.core.data.ReportedSeries;
import org.undercount.core.method.Study;
import org.undercount.core.option.Option;
import org.undercount.workflow.CommonOptions;
import org.undercount.workflow.Run;

/** Reads a run's input files as its options say, and tells its notes how they were read and what was found. */
public final class Inputs {
    public static final Option<String> REPAIR =
            Option.choice("repair", List.of("auto", "none"), "Whether to repair faults of reporting (default auto).");

    /** The options of every command that reads data. */
    public static final List<Option<?>> OPTIONS =
            List.of(CommonOptions.DATA, CommonOptions.FROM, CommonOptions.TO, REPAIR);

    private Inputs() {}

    public static boolean repairs(Run run) {
        return run.options().get(REPAIR).orElse("auto").equals("auto");
    }

    /** The testing file before repair, sorted by region id. Regions may lack a population. */
    public static List<ReportedSeries> reported(Run run) {
        throw new UnsupportedOperationException();
    }

    /** The testing file, repaired and daily, with the surveys and the calibration if the options name them. */
    public static Study study(Run run) {
        throw new UnsupportedOperationException();
    }
}
