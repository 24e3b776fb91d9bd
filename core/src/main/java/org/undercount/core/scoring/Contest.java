package org.undercount.core.scoring;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import org.undercount.core.Finding;
import org.undercount.core.InputException;
import org.undercount.core.Words;
import org.undercount.core.report.Notes;

/** Methods and baselines side by side, on the targets that all of them can predict. */
public final class Contest {
    /** A target and the forecasts of it, by the name of the method or baseline. */
    record Entry(Target target, Map<String, Forecast> forecasts) {
        boolean has(String name) {
            Forecast forecast = forecasts.get(name);
            return forecast != null && forecast.canBeScored();
        }

        Prediction prediction(String name) {
            return new Prediction(target, Objects.requireNonNull(forecasts.get(name)));
        }
    }

    private final List<String> methods = new ArrayList<>();
    private final List<String> baselines;
    private final List<Entry> entries = new ArrayList<>();

    /**
     * A method that predicts under half as much as another is dropped, or it would leave the others little to be scored on.
     *
     * @param required the baselines that must predict a target for it to count
     */
    Contest(List<String> asked, List<String> required, List<Entry> all, Notes notes) {
        long most = asked.stream().mapToLong(name -> count(all, name)).max().orElse(0);
        for (String name : asked) {
            if (2 * count(all, name) >= most) {
                methods.add(name);
            } else {
                String detail = name + " could predict only " + Words.count((double) count(all, name)) + " of the "
                        + Words.count(all.size(), "value") + ".";
                notes.caution(detail + " It was not scored.");
                notes.find(Finding.general(Finding.Kind.METHOD_SKIPPED, detail, "not scored"));
            }
        }
        List<String> needed = Stream.concat(methods.stream(), required.stream()).toList();
        Map<String, Integer> lost = new LinkedHashMap<>();
        for (Entry entry : all) {
            needed.stream()
                    .filter(name -> !entry.has(name))
                    .findFirst()
                    .ifPresentOrElse(
                            name -> {
                                lost.merge(name, 1, Integer::sum);
                                notes.find(new Finding(
                                        entry.target().region(),
                                        entry.target().midpoint(),
                                        Finding.Kind.SURVEY_LEFT_OUT,
                                        name + " has no prediction above 0 for it.",
                                        "not scored for any method"));
                            },
                            () -> entries.add(entry));
        }
        if (entries.isEmpty()) {
            throw new InputException(
                    "Nothing can be scored: "
                            + (all.isEmpty()
                                    ? "no value is in a region and on a date that have counts. Check that both files spell the regions alike and cover the same time."
                                    : Words.list(List.copyOf(lost.keySet()), 5) + " could not predict the "
                                            + Words.count(all.size(), "value")
                                            + ". Each needs counts around its dates, and a fitted survey of its kind with at least 10 positives."));
        }
        lost.forEach((name, number) -> notes.caution(Words.count((double) number) + " of "
                + Words.count(all.size(), "value") + " could not be scored, because " + name
                + " had no prediction above 0 there. findings.csv lists them."));
        baselines = Baselines.NAMES.stream()
                .filter(name -> count(entries, name) > 0)
                .toList();
    }

    public List<String> methods() {
        return List.copyOf(methods);
    }

    public List<String> baselines() {
        return baselines;
    }

    /** The methods and then the baselines. */
    public List<String> names() {
        return Stream.concat(methods.stream(), baselines.stream()).toList();
    }

    public List<Target> targets() {
        return entries.stream().map(Entry::target).toList();
    }

    /** One for each target, except where a baseline that is not required has no signal. */
    public List<Prediction> predictions(String name) {
        return entries.stream()
                .filter(entry -> entry.has(name))
                .map(entry -> entry.prediction(name))
                .toList();
    }

    /** On the targets that both predict. */
    public PairedDifference difference(String name, String other) {
        List<Entry> both = entries.stream()
                .filter(entry -> entry.has(name) && entry.has(other))
                .toList();
        return PairedDifference.of(
                both.stream().map(entry -> entry.prediction(name)).toList(),
                both.stream().map(entry -> entry.prediction(other)).toList());
    }

    private static long count(List<Entry> entries, String name) {
        return entries.stream().filter(entry -> entry.has(name)).count();
    }
}
