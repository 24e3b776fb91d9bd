package org.undercount.app.cli;

import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.AccessDeniedException;
import java.util.concurrent.CancellationException;
import org.undercount.core.InputException;
import picocli.CommandLine;

/** Turns each kind of failure into a message and an exit code. */
final class Failures {
    static final int OUTSIDE_THE_INPUT = 1;
    static final int BAD_INPUT = 2;
    static final int NOT_TRUSTED = 3;
    static final int INTERRUPTED = 130;

    private Failures() {}

    static int badUsage(CommandLine.ParameterException fault, String[] arguments) {
        PrintWriter err = fault.getCommandLine().getErr();
        say(err, String.valueOf(fault.getMessage()));
        CommandLine.UnmatchedArgumentException.printSuggestions(fault, err);
        err.println("See " + fault.getCommandLine().getCommandSpec().qualifiedName() + " --help.");
        return BAD_INPUT;
    }

    static int explain(Throwable fault, PrintWriter err) {
        if (fault instanceof InputException) {
            say(err, String.valueOf(fault.getMessage()));
            return BAD_INPUT;
        }
        if (fault instanceof CancellationException) {
            return INTERRUPTED;
        }
        for (Throwable cause = fault; cause != null; cause = cause.getCause()) {
            if (cause instanceof OutOfMemoryError) {
                say(
                        err,
                        "Out of memory, with " + (Runtime.getRuntime().maxMemory() >> 20)
                                + " MB allowed. Allow more, as in UNDERCOUNT_JAVA_OPTS=-Xmx4g,"
                                + " or ask for less with --measure, --region, --from or --threads. Earlier results are unchanged.");
                return OUTSIDE_THE_INPUT;
            }
            if (cause instanceof IOException) {
                String reason = cause instanceof AccessDeniedException
                        ? cause.getMessage() + ": permission denied"
                        : cause.getMessage();
                say(
                        err,
                        "Could not finish: " + reason
                                + ". Check the free space and the permissions, or choose another folder with --out. Earlier results are unchanged.");
                return OUTSIDE_THE_INPUT;
            }
        }
        say(err, "This is a fault in undercount, not in your input. Please report it with the lines below.");
        fault.printStackTrace(err);
        return OUTSIDE_THE_INPUT;
    }

    private static void say(PrintWriter err, String message) {
        err.println("undercount: " + Summary.printable(message));
    }
}
