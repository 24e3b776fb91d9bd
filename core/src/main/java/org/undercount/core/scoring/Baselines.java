package org.undercount.core.scoring;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.undercount.core.data.Survey;
import org.undercount.core.method.Calibration;
import org.undercount.core.method.Study;

/** Predictions that need no model: a plain signal from the counts, times its ratio to the fitted surveys. */
public final class Baselines {
    public static final String CASES_CONSTANT = "cases-constant";
    public static final String CASES_LAST_RATIO = "cases-last-ratio";
    public static final String POSITIVITY_CONSTANT = "positivity-constant";
    public static final List<String> NAMES = List.of(CASES_CONSTANT, CASES_LAST_RATIO, POSITIVITY_CONSTANT);

    private static final String SAVED = "baseline[";
    private static final int SAVED_WIDTH = 5;

    private final List<Ratio> ratios;
    private final Map<String, List<Ratio>> byRegion;
    private final Map<Survey.Kind, Summary> summaries = new EnumMap<>(Survey.Kind.class);

    /** A fitted survey, with the logs of its ratios to the signals; they are NaN when it is too small or has no signal. */
    record Ratio(
            String region,
            Survey.Kind kind,
            long start,
            long end,
            double observed,
            double toCases,
            double toPositivity) {
        static Ratio of(Survey survey, PlainSignals signals) {
            double observed =
                    Eligibility.isLargeEnough(survey) ? survey.result().estimate() : Double.NaN;
            return new Ratio(
                    survey.region(),
                    survey.kind(),
                    survey.start().toEpochDay(),
                    survey.end().toEpochDay(),
                    survey.result().estimate(),
                    logRatio(observed, signals.cases(survey.region(), survey.kind(), survey.midpoint())),
                    logRatio(observed, signals.positivity(survey.region(), survey.kind(), survey.midpoint())));
        }

        long midpoint() {
            return Math.floorDiv(start + end, 2);
        }

        static double logRatio(double observed, double signal) {
            return observed > 0 && signal > 0 ? Math.log(observed / signal) : Double.NaN;
        }
    }

    /** A log ratio, and the root mean square of the fitted surveys' departures from it. */
    private record Scale(double log, double sd) {
        static Scale of(DoubleStream logRatios) {
            double[] logs = logRatios.filter(Double::isFinite).sorted().toArray();
            double median = logs.length == 0 ? Double.NaN : (logs[(logs.length - 1) / 2] + logs[logs.length / 2]) / 2;
            return new Scale(
                    median,
                    spread(DoubleStream.of(logs).map(log -> log - median).toArray()));
        }

        static double spread(double[] errors) {
            return errors.length < 3
                    ? Double.NaN
                    : Math.sqrt(
                            DoubleStream.of(errors).map(error -> error * error).sum() / errors.length);
        }

        Forecast times(double signal) {
            return Forecast.logNormal(signal * Math.exp(log), sd);
        }
    }

    private record Summary(Scale cases, Scale positivity, double stepSd) {}

    Baselines(List<Ratio> fitted) {
        ratios = fitted.stream()
                .sorted(Comparator.comparingLong(Ratio::midpoint)
                        .thenComparingLong(Ratio::end)
                        .thenComparingDouble(Ratio::observed))
                .toList();
        byRegion = ratios.stream().collect(Collectors.groupingBy(Ratio::region, TreeMap::new, Collectors.toList()));
        for (Survey.Kind kind : Survey.Kind.values()) {
            List<Ratio> ofKind =
                    ratios.stream().filter(ratio -> ratio.kind() == kind).toList();
            double[] steps = byRegion.keySet().stream()
                    .map(region -> caseRatios(region, kind))
                    .flatMapToDouble(logs -> IntStream.range(1, logs.length).mapToDouble(i -> logs[i] - logs[i - 1]))
                    .toArray();
            summaries.put(
                    kind,
                    new Summary(
                            Scale.of(ofKind.stream().mapToDouble(Ratio::toCases)),
                            Scale.of(ofKind.stream().mapToDouble(Ratio::toPositivity)),
                            Scale.spread(steps)));
        }
    }

    static Baselines learn(List<Survey> surveys, PlainSignals signals) {
        return new Baselines(surveys.stream()
                .filter(survey -> signals.has(survey.region()))
                .map(survey -> Ratio.of(survey, signals))
                .toList());
    }

    /** The calibration with what the baselines learn from the same surveys, so that they can be scored beside it later. */
    public static Calibration savedWith(Calibration calibration, Study study) {
        Map<String, double[]> state = new TreeMap<>(calibration.state());
        learn(study.surveys(), new PlainSignals(study.series())).byRegion.forEach((region, own) -> {
            for (Survey.Kind kind : Survey.Kind.values()) {
                double[] flat = own.stream()
                        .filter(ratio -> ratio.kind() == kind)
                        .flatMapToDouble(ratio -> DoubleStream.of(
                                (double) ratio.start(),
                                (double) ratio.end(),
                                ratio.observed(),
                                ratio.toCases(),
                                ratio.toPositivity()))
                        .toArray();
                if (flat.length > 0) {
                    state.put(savedPrefix(kind) + region + "]", flat);
                }
            }
        });
        return new Calibration(
                calibration.method(), calibration.settings(), calibration.draws(), state, calibration.diagnostics());
    }

    static Optional<Baselines> savedIn(Calibration calibration) {
        List<Ratio> ratios = new ArrayList<>();
        calibration.state().forEach((key, flat) -> {
            for (Survey.Kind kind : Survey.Kind.values()) {
                for (int i = 0; key.startsWith(savedPrefix(kind)) && i + SAVED_WIDTH <= flat.length; i += SAVED_WIDTH) {
                    String region = key.substring(savedPrefix(kind).length(), key.length() - 1);
                    ratios.add(new Ratio(
                            region, kind, (long) flat[i], (long) flat[i + 1], flat[i + 2], flat[i + 3], flat[i + 4]));
                }
            }
        });
        return ratios.isEmpty() ? Optional.empty() : Optional.of(new Baselines(ratios));
    }

    /** Each baseline's forecast by name, where it has one. A region with no survey of its own takes the constant. */
    Map<String, Forecast> predict(String region, Survey.Kind kind, LocalDate date, PlainSignals signals) {
        Summary summary = Objects.requireNonNull(summaries.get(kind));
        double cases = signals.cases(region, kind, date);
        double[] own = caseRatios(region, kind);
        Scale latest = own.length == 0 ? summary.cases() : new Scale(own[own.length - 1], summary.stepSd());
        Map<String, Forecast> forecasts = new LinkedHashMap<>();
        forecasts.put(CASES_CONSTANT, summary.cases().times(cases));
        forecasts.put(CASES_LAST_RATIO, latest.times(cases));
        forecasts.put(POSITIVITY_CONSTANT, summary.positivity().times(signals.positivity(region, kind, date)));
        return forecasts;
    }

    boolean fitted(Survey survey) {
        return own(survey.region())
                .anyMatch(ratio -> ratio.kind() == survey.kind()
                        && ratio.start() == survey.start().toEpochDay()
                        && ratio.end() == survey.end().toEpochDay()
                        && ratio.observed() == survey.result().estimate());
    }

    /** Days since the newest fitted survey of the region that is not later than this one, or NaN. */
    double daysSince(Survey survey) {
        long day = survey.midpoint().toEpochDay();
        return own(survey.region())
                .mapToDouble(ratio -> (double) (day - ratio.midpoint()))
                .filter(days -> days >= 0)
                .min()
                .orElse(Double.NaN);
    }

    private double[] caseRatios(String region, Survey.Kind kind) {
        return own(region)
                .filter(ratio -> ratio.kind() == kind)
                .mapToDouble(Ratio::toCases)
                .filter(Double::isFinite)
                .toArray();
    }

    private Stream<Ratio> own(String region) {
        return byRegion.getOrDefault(region, List.of()).stream();
    }

    private static String savedPrefix(Survey.Kind kind) {
        return SAVED + Eligibility.kindName(kind) + ":";
    }
}
