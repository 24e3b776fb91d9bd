package org.undercount.app.server;

import java.util.List;
import org.jspecify.annotations.Nullable;

/** How a job ended: with a result if it is done, and otherwise with an error. */
record Outcome(
        Job.State state, @Nullable Result result, @Nullable String error) {
    record Result(
            boolean trusted,
            List<String> answers,
            List<String> cautions,
            List<String> reading,
            List<ResultFile> files) {}

    record ResultFile(String name, long bytes) {}

    static Outcome done(Result result) {
        return new Outcome(Job.State.DONE, result, null);
    }

    static Outcome refused(String reason) {
        return new Outcome(Job.State.REFUSED, null, reason);
    }

    static Outcome failed(String reason) {
        return new Outcome(Job.State.FAILED, null, reason);
    }
}
