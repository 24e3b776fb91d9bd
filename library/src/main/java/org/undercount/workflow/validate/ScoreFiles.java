package org.undercount.workflow.validate;

import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.undercount.core.Interval;
import org.undercount.core.report.Table;
import org.undercount.core.report.Unit;
import org.undercount.core.scoring.Contest;
import org.undercount.core.scoring.Forecast;
import org.undercount.core.scoring.Prediction;
import org.undercount.core.scoring.Scores;
import org.undercount.core.scoring.Target;
import org.undercount.io.output.TableWriter;
import org.undercount.workflow.Run;

/** The result tables. */
final class ScoreFiles {
    private ScoreFiles() {}

    static void write(Contest contest, Run run) {
        run.notes().write("scores.csv", scores(contest));
        run.notes().write("differences.csv", differences(contest));
        try (TableWriter table = run.table(
                "predictions.csv",
                "method",
                "origin",
                "region",
                "start",
                "end",
                "kind",
                "assay",
                "observed",
                "median",
                "lower",
                "upper",
                "lower50",
                "upper50",
                "error",
                "days_since_survey")) {
            for (String name : contest.names()) {
                for (Prediction prediction : contest.predictions(name)) {
                    Target target = prediction.target();
                    Forecast forecast = prediction.forecast();
                    table.row(List.of(
                            name,
                            Objects.toString(target.origin(), ""),
                            target.region(),
                            target.start(),
                            target.end(),
                            target.kind(),
                            target.assay(),
                            target.observed(),
                            forecast.median(),
                            forecast.lower(),
                            forecast.upper(),
                            forecast.lower50(),
                            forecast.upper50(),
                            prediction.error(),
                            target.daysSinceSurvey()));
                }
            }
        }
    }

    static Table scores(Contest contest) {
        Table table = Table.of(
                new Table.Column("method", "Method", Unit.TEXT),
                new Table.Column("n", "Predictions", Unit.COUNT),
                new Table.Column("bias", "Bias", Unit.NUMBER),
                new Table.Column("rmse", "RMSE", Unit.NUMBER),
                new Table.Column("r2", "R squared", Unit.NUMBER),
                new Table.Column("coverage50", "In the 50% interval", Unit.SHARE),
                new Table.Column("coverage95", "In the 95% interval", Unit.SHARE),
                new Table.Column("wis", "Interval score", Unit.NUMBER));
        for (String name : contest.names()) {
            Scores scores = Scores.of(contest.predictions(name));
            table.add(
                    name,
                    scores.n(),
                    scores.bias(),
                    scores.rmse(),
                    scores.r2(),
                    scores.coverage50(),
                    scores.coverage95(),
                    scores.wis());
        }
        return table;
    }

    /** Each method against the methods before it and every baseline. */
    static Table differences(Contest contest) {
        Table table = Table.of(
                new Table.Column("method", "Method", Unit.TEXT),
                new Table.Column("versus", "Versus", Unit.TEXT),
                new Table.Column("rmse_difference", "Difference in RMSE", Unit.NUMBER),
                new Table.Column("lower", "Lower", Unit.NUMBER),
                new Table.Column("upper", "Upper", Unit.NUMBER));
        List<String> methods = contest.methods();
        for (String method : methods) {
            Stream.concat(methods.subList(0, methods.indexOf(method)).stream(), contest.baselines().stream())
                    .forEach(other -> {
                        Interval difference = contest.difference(method, other).difference();
                        table.add(method, other, difference.median(), difference.lower(), difference.upper());
                    });
        }
        return table;
    }
}
