package org.undercount.core.method;

import java.util.Locale;
import java.util.Optional;
import java.util.stream.Stream;
import org.undercount.core.report.Unit;

/** A quantity that a method estimates. Shares are of the whole population unless their meaning says otherwise. */
public enum Measure {
    PREVALENCE("Infected now", "The share of people who are infected, diagnosed or not.", Unit.SHARE),
    UNDIAGNOSED(
            "Infected and undiagnosed",
            "The share of people who are infected and have not tested positive.",
            Unit.SHARE),
    DIAGNOSED(
            "Infected and diagnosed",
            "The share of people who tested positive and have not yet recovered.",
            Unit.SHARE),
    SEROPREVALENCE("Seroprevalence", "The share of people who have antibodies from an infection.", Unit.SHARE),
    INCIDENCE("New infections a day", "The share of people who are newly infected on the day.", Unit.SHARE),
    CUMULATIVE_INCIDENCE("Ever infected", "The share of people who have been infected so far.", Unit.SHARE),
    MEAN_PREVALENCE(
            "Infected, on average",
            "The share of people who are infected, averaged over the fitted period.",
            Unit.SHARE),
    INFECTIONS_PER_CASE("Infections per reported case", "Infections for each one that was reported.", Unit.NUMBER),
    UNDIAGNOSED_SHARE(
            "Infections undiagnosed", "The share of infected people who have not tested positive.", Unit.SHARE),
    BIAS("Bias of positivity", "How many times test positivity overstates undiagnosed prevalence.", Unit.NUMBER);

    private final String title;
    private final String meaning;
    private final Unit unit;

    Measure(String title, String meaning, Unit unit) {
        this.title = title;
        this.meaning = meaning;
        this.unit = unit;
    }

    /** The name in result files and options. */
    public String key() {
        return name().toLowerCase(Locale.ROOT);
    }

    public String title() {
        return title;
    }

    public String meaning() {
        return meaning;
    }

    public Unit unit() {
        return unit;
    }

    public static Optional<Measure> withKey(String key) {
        return Stream.of(values()).filter(measure -> measure.key().equals(key)).findFirst();
    }
}
