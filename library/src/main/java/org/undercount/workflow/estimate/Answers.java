package org.undercount.workflow.estimate;

import java.time.LocalDate;
import java.util.Comparator;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import org.undercount.core.Interval;
import org.undercount.core.Words;
import org.undercount.core.method.Measure;
import org.undercount.core.report.Notes;
import org.undercount.core.report.Unit;

/** Puts the newest estimates into words. */
final class Answers {
    private Answers() {}

    static void give(List<MethodResult> results, Notes notes) {
        MethodResult first = results.get(0);
        for (MethodResult result : results) {
            notes.answer(
                    result.trusted()
                            ? sentence(result, subject(result))
                                    + (results.size() == 1 ? "" : " Method: " + result.method() + ".")
                            : "The " + result.method()
                                    + " method gives no figure to rely on from these data. Its results are written, with the reason below.");
        }
        if (!first.trusted()) {
            return;
        }
        Latest subject = subject(first);
        String detail = (soFar(subject, first.headline()) + trend(subject, first.trendMeasure())).strip();
        if (!detail.isEmpty()) {
            notes.answer(detail + (results.size() == 1 ? "" : " Method: " + first.method() + "."));
        }
        compareRegions(first, notes);
    }

    /** The total, or the only region, or else the most populous one with a value. */
    private static Latest subject(MethodResult result) {
        return result.total()
                .filter(total -> result.regions().size() > 1)
                .orElseGet(() -> result.ranked().stream()
                        .max(Comparator.comparingDouble(one -> one.region().population()))
                        .orElseThrow());
    }

    private static String sentence(MethodResult result, Latest subject) {
        Measure measure = result.headline();
        Interval value = subject.value(measure);
        String place = subject.isTotal()
                ? "In all regions together"
                : "In " + subject.region().name();
        String date = Words.date(subject.date(measure).orElseThrow());
        String claim = switch (measure) {
            case PREVALENCE -> people(value) + " infected on " + date;
            case UNDIAGNOSED -> people(value) + " infected and undiagnosed on " + date;
            case DIAGNOSED -> people(value) + " infected and diagnosed on " + date;
            case INCIDENCE -> people(value) + " newly infected each day around " + date;
            case SEROPREVALENCE -> people(value) + " carrying antibodies on " + date;
            case CUMULATIVE_INCIDENCE -> people(value) + " infected at some time up to " + date;
            default -> "the estimate of \"" + measure.title() + "\" for " + date + " is";
        };
        String bounds = value.lower() == value.upper()
                ? ""
                : " (" + (result.scenarios() ? "scenarios from " : "") + figure(value.lower(), measure) + " to "
                        + figure(value.upper(), measure) + ")";
        return place + ", " + claim + ": " + figure(value.median(), measure) + bounds + ".";
    }

    private static String people(Interval share) {
        if (share.median() < 1e-7) {
            return "the tests show " + (share.median() == 0 ? "nobody" : "next to nobody");
        }
        return (share.median() > 0.3
                        ? "about " + Words.count(10 * share.median()) + " in 10"
                        : "about 1 in " + Words.number(1 / share.median(), share.median() > 0.1 ? 1 : 2))
                + " people were";
    }

    private static String figure(double value, Measure measure) {
        return measure.unit() == Unit.SHARE ? Words.percent(value) : Words.number(value, 2);
    }

    private static String soFar(Latest subject, Measure headline) {
        Measure ever = subject.values().containsKey(Measure.CUMULATIVE_INCIDENCE)
                ? Measure.CUMULATIVE_INCIDENCE
                : Measure.SEROPREVALENCE;
        StringBuilder text = new StringBuilder();
        if (ever != headline) {
            subject.date(ever)
                    .ifPresent(date -> text.append("By " + Words.date(date) + ", " + Words.percent(subject.value(ever))
                            + (ever == Measure.SEROPREVALENCE
                                    ? " had been through an infection. "
                                    : " had been infected. ")));
        }
        Interval perCase = subject.value(Measure.INFECTIONS_PER_CASE);
        if (perCase.isPresent() && headline != Measure.INFECTIONS_PER_CASE) {
            text.append(
                    "There were about " + Words.number(perCase.median(), 2) + " infections for each reported case. ");
        }
        return text.toString();
    }

    private static String trend(Latest subject, Measure measure) {
        Interval trend = subject.trend();
        if (!trend.isPresent()) {
            return "";
        }
        String what = switch (measure) {
            case UNDIAGNOSED -> "undiagnosed infections";
            case INCIDENCE -> "new infections";
            default -> "infections";
        };
        String size = Words.count(100 * Math.abs(trend.median()));
        String bounds = trend.lower() < trend.upper()
                ? " (" + Words.change(trend.lower()) + " to " + Words.change(trend.upper()) + ")"
                : "";
        return "Over two weeks, " + what
                + (size.equals("0") ? " stayed level" : (trend.median() > 0 ? " rose by " : " fell by ") + size + "%")
                + bounds + ".";
    }

    private static void compareRegions(MethodResult result, Notes notes) {
        if (result.regions().size() < 2) {
            return;
        }
        Measure headline = result.headline();
        List<Latest> current = result.current();
        long rising = current.stream().filter(one -> one.trend().lower() > 0).count();
        long falling = current.stream().filter(one -> one.trend().upper() < 0).count();
        notes.answer("Highest: "
                + Words.list(
                        current.stream()
                                .limit(3)
                                .map(one -> one.region().name() + " ("
                                        + figure(one.value(headline).median(), headline) + ")")
                                .toList(),
                        3)
                + "."
                + (rising + falling == 0
                        ? ""
                        : " Of " + Words.count(current.size(), "region") + ", " + howMany(rising)
                                + " clearly rising and " + howMany(falling) + " clearly falling."));
        Set<String> ids = current.stream().map(one -> one.region().id()).collect(Collectors.toSet());
        List<String> silent = result.regions().stream()
                .filter(one -> !ids.contains(one.region().id()))
                .map(one -> one.region().name())
                .toList();
        if (!silent.isEmpty()) {
            notes.caution(
                    "In the last two weeks " + result.method() + " has no estimate for " + Words.list(silent, 5) + ".");
        }
        LocalDate newest = result.newest();
        if (result.total()
                .flatMap(total -> total.date(headline))
                .filter(date -> date.isAfter(newest.minusDays(7)))
                .isEmpty()) {
            notes.caution("With " + result.method() + " some regions reach " + Words.date(newest)
                    + ", but a total needs regions with 95% of the people to have a value."
                    + " Use --region to total those that do.");
        }
    }

    private static String howMany(long regions) {
        return regions == 0 ? "none is" : regions == 1 ? "1 is" : Words.count((double) regions) + " are";
    }
}
