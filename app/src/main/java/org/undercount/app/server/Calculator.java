package org.undercount.app.server;

import io.javalin.http.Context;
import io.javalin.http.HttpStatus;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Semaphore;
import java.util.concurrent.TimeUnit;
import org.jspecify.annotations.Nullable;
import org.undercount.core.InputException;
import org.undercount.core.option.Options;
import org.undercount.core.outbreak.ExactRisk;
import org.undercount.core.outbreak.OutbreakOptions;
import org.undercount.core.outbreak.Scenario;

/** The exact risk for one scenario, quick enough to follow a slider. It needs no job, since its work is bounded. */
final class Calculator {
    private static final int MOST_REPORTED = 50;
    private static final long PATIENCE_SECONDS = 3;
    private static final List<String> SETTINGS = List.of("re", "detection", "dispersion", "importations", "quiet-days");

    /** By reported count, with null where the reports are all but impossible. */
    private record Risks(List<@Nullable Double> risk, List<@Nullable Double> withIndexCase) {}

    private final Semaphore turn = new Semaphore(1, true);

    void answer(Context request) throws InterruptedException {
        Options options = new Options(request.queryParamMap());
        List<Scenario> scenarios = OutbreakOptions.scenarios(options);
        if (scenarios.size() > 1 || !SETTINGS.containsAll(options.texts().keySet())) {
            throw new InputException("The calculator takes one value for each of " + String.join(", ", SETTINGS)
                    + ". For more, run the command risk.");
        }
        if (!turn.tryAcquire(PATIENCE_SECONDS, TimeUnit.SECONDS)) {
            throw new Refusal(HttpStatus.TOO_MANY_REQUESTS, "The calculator is busy. Try again in a moment.");
        }
        try {
            Json.send(
                    request,
                    new Risks(curve(scenarios.get(0)), curve(scenarios.get(0).withCountIndexCase(true))));
        } finally {
            turn.release();
        }
    }

    private static List<@Nullable Double> curve(Scenario scenario) {
        List<@Nullable Double> risks = new ArrayList<>();
        for (double risk : ExactRisk.curve(scenario, MOST_REPORTED)) {
            risks.add(Double.isNaN(risk) ? null : risk);
        }
        return risks;
    }
}
