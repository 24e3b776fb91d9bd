package org.undercount.core.powerlaw.calibration;

import java.time.LocalDate;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.DoubleStream;
import org.undercount.core.Progress;
import org.undercount.core.Workers;
import org.undercount.core.data.Region;
import org.undercount.core.data.Series;
import org.undercount.core.data.Survey;
import org.undercount.core.method.Study;
import org.undercount.core.option.Options;
import org.undercount.core.powerlaw.PowerLawSettings;
import org.undercount.core.powerlaw.Rates;
import org.undercount.core.sampling.Dice;

/** Simulated regions, and the model's prior and predictions written directly, apart from the sampler's code. */
final class Simulated {
    static final LocalDate START = LocalDate.of(2020, 3, 1);
    static final int DAYS = 120;
    static final PowerLawSettings SETTINGS = PowerLawSettings.of(Options.NONE);

    private Simulated() {}

    /** A wave of positivity under growing testing, at a level and a time that differ by number. */
    static Series region(int number) {
        return region(number, 2e-4 * (1 + number % 5));
    }

    static Series region(int number, double firstTestRate) {
        double population = 2e6;
        double[] tests = new double[DAYS];
        double[] positives = new double[DAYS];
        Arrays.setAll(tests, day -> population * firstTestRate * Math.exp(day / 60.0));
        Arrays.setAll(
                positives,
                day -> tests[day] * (0.01 + 0.12 * Math.exp(-Math.pow((day - 35 - 17 * (number % 4)) / 20.0, 2))));
        return new Series(new Region("R" + number, "Region " + number, population), START, positives, tests, 1);
    }

    static Survey survey(Series series, int day, Survey.Kind kind, Survey.Result result) {
        return new Survey(series.region().id(), series.date(day - 2), series.date(day + 2), kind, result, "", "");
    }

    static Survey.Result bounds(double estimate, double logError) {
        return new Survey.Bounds(estimate, estimate * Math.exp(-1.96 * logError), estimate * Math.exp(1.96 * logError));
    }

    static Study study(List<Series> series, List<Survey> surveys, Options options, long seed) {
        return new Study(
                series,
                surveys,
                Optional.empty(),
                Optional.empty(),
                Optional.empty(),
                true,
                options,
                seed,
                Workers.ONE,
                Progress.NONE);
    }

    /** A draw from the prior, by the names of parameters.csv. */
    static Map<String, Double> prior(List<Series> series, Dice dice) {
        double exponent = 1.5 * dice.normal();
        double exponentSd = Math.abs(dice.normal());
        double initial = -5 + 3 * dice.normal();
        double initialSd = 3 * Math.abs(dice.normal());
        Map<String, Double> draw = new LinkedHashMap<>();
        draw.put("exponent", share(exponent));
        draw.put("exponent_sd", exponentSd);
        draw.put("initial_seroprevalence", share(initial));
        draw.put("initial_seroprevalence_sd", initialSd);
        draw.put(
                "infectious_days",
                DoubleStream.generate(() -> 14 + 3.5 * dice.normal())
                        .filter(days -> days > 1 && days < 40)
                        .findFirst()
                        .orElseThrow());
        draw.put("survey_error", Math.abs(dice.normal()));
        for (Series one : series) {
            draw.put("exponent[" + one.region().id() + "]", share(exponent + exponentSd * dice.normal()));
            draw.put("initial_seroprevalence[" + one.region().id() + "]", share(initial + initialSd * dice.normal()));
        }
        return draw;
    }

    /** By the direct sum over the days. */
    static double predicted(Rates rates, String region, int day, Survey.Kind kind, Map<String, Double> draw) {
        double exponent = draw.get("exponent[" + region + "]");
        double days = draw.get("infectious_days");
        return kind == Survey.Kind.PCR
                ? rates.undiagnosed(day, exponent) + rates.diagnosed(day)
                : draw.get("initial_seroprevalence[" + region + "]")
                        + rates.recoveredBefore(exponent, days)[day]
                        + rates.confirmed(day, days);
    }

    private static double share(double logit) {
        return 1 / (1 + Math.exp(-logit));
    }
}
