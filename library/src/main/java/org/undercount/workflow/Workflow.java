package org.undercount.workflow;

import java.util.List;
import org.undercount.core.option.Option;

/** A command, apart from any front end. The command line, the JSON API and the library all run these. */
public interface Workflow {
    String name();

    /** The report's title. */
    String title();

    /** A sentence for help. */
    String description();

    /** Arguments that show the command in use, each without the program's and the command's name. */
    List<String> examples();

    /** Its options, without {@link CommonOptions#EVERYWHERE}. {@link CommonOptions#DATA} among them is the positional argument. */
    List<Option<?>> options();

    /** Does the work, writing large tables through the run and all else to its notes. */
    void run(Run run);
}
