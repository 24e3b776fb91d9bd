package org.undercount.workflow.risk;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Collectors;
import org.undercount.core.Interval;
import org.undercount.core.Words;
import org.undercount.core.outbreak.ExactRisk;
import org.undercount.core.outbreak.RiskCurve;
import org.undercount.core.outbreak.RiskCurve.Point;
import org.undercount.core.outbreak.Scenario;
import org.undercount.core.report.Notes;

/** The answer in words for one reported count. */
record CountAnswer(long reported, Notes notes) {
    private static final int MOST_LISTED = 15;

    void give(List<RiskCurve> curves) {
        RiskCurve first = curves.get(0);
        Point point = first.at((double) reported);
        notes.answer(headline(first, point));
        if (hasValue(first)) {
            describe(first.scenario(), point);
        }
        if (curves.size() > 1) {
            notes.answer("The risk with " + given(first.scenario()) + ", in each scenario:\n"
                    + curves.stream()
                            .limit(MOST_LISTED)
                            .map(curve -> "  " + Phrases.scenario(curve.scenario()) + ": " + brief(curve))
                            .collect(Collectors.joining("\n"))
                    + (curves.size() > MOST_LISTED
                            ? "\n  and " + (curves.size() - MOST_LISTED) + " more in curve.csv"
                            : ""));
        }
    }

    /** The other side of the rule on the index case: simulated too if {@code simulated} is there, otherwise only solved. */
    void giveForTraveller(RiskCurve curve, Optional<Curves> simulated) {
        Scenario scenario = curve.scenario();
        Scenario other = scenario.withCountIndexCase(!scenario.countIndexCase());
        String opening = other.countIndexCase()
                ? "That takes the case to have been infected locally. If it may be the traveller who brought the infection in, "
                : "That allows the case to be the traveller who brought the infection in. If it was infected locally, ";
        Optional<RiskCurve> otherCurve =
                simulated.map(curves -> curves.of(other)).filter(this::hasValue);
        if (otherCurve.isEmpty()) {
            double exact = ExactRisk.curve(other, 1)[1];
            if (exact > 0) {
                notes.answer(opening + "the exact risk is " + Phrases.risk(exact) + ".");
            }
            return;
        }
        Interval known = (other.countIndexCase() ? otherCurve.get() : curve).travellerRisk();
        notes.answer(opening + "the risk is "
                + Phrases.risk(otherCurve.get().at(1).risk().median()) + "."
                + (known.isPresent()
                        ? " If it is certain to be the traveller, nothing yet points to local spread, and the risk is "
                                + Phrases.risk(known.median()) + "."
                        : ""));
    }

    private boolean hasValue(RiskCurve curve) {
        Point point = curve.at((double) reported);
        return point.reported() == reported && point.risk().isPresent();
    }

    private String headline(RiskCurve curve, Point point) {
        String opening = "With " + given(curve.scenario()) + ", ";
        String scenario = " (" + Phrases.scenario(curve.scenario()) + ").";
        if (hasValue(curve)) {
            return opening + "the risk that an epidemic is under way is "
                    + Phrases.risk(point.risk().median()) + scenario;
        }
        if (reported <= RiskCurve.MOST_REPORTED) {
            notes.caution(
                    "Fewer than " + RiskCurve.FEWEST_RUNS + " simulated outbreaks showed " + given(curve.scenario())
                            + ", so the simulation gives no value there. Such reports are rare under this scenario, or come only once"
                            + " an epidemic is plain. More --runs may give a value.");
            double exact = ExactRisk.curve(curve.scenario(), (int) reported)[(int) reported];
            return opening
                    + (Double.isNaN(exact)
                            ? "the model gives no risk, because it holds such reports to be all but impossible"
                            : "the exact risk that the outbreak never dies out is "
                                    + (exact == 0 ? "0" : Phrases.risk(exact)))
                    + scenario;
        }
        if (!point.risk().isPresent()) {
            return opening + "there is no answer: too few outbreaks were simulated. Give more --runs.";
        }
        return opening + "the count lies beyond the curve, which ends at " + Phrases.cases(point.reported())
                + ". There the risk that an epidemic is under way is "
                + Phrases.risk(point.risk().median()) + scenario;
    }

    private void describe(Scenario scenario, Point point) {
        Interval infections = point.infections();
        String text = "About " + Words.count(Math.round(infections.median()), "infection") + " "
                + (infections.median() == 1 ? "has" : "have") + " happened so far (95% of outbreaks: "
                + Words.count(infections.lower()) + " to " + Words.count(infections.upper()) + ").";
        Interval weeks = point.weeks();
        if (weeks.isPresent()) {
            text += weeks.median() > 0
                    ? " If it grows, it reaches 1,000 in about " + weeks(weeks.median()) + " weeks ("
                            + weeks(weeks.lower()) + " to " + weeks(weeks.upper()) + ")."
                    : " If it is an epidemic, it has probably passed 1,000 already.";
        }
        notes.answer(text);
        notes.answer("The simulation's own noise allows "
                + Words.percent(point.risk().lower()) + " to "
                + Words.percent(point.risk().upper()) + ". Solved exactly, the chance that the outbreak never dies out"
                + (scenario.quietDays() > 0 ? "" : ", given at least that many reports,") + " is "
                + (point.exact() == 0 ? "0" : Phrases.risk(point.exact())) + ".");
        if (point.cutShort()) {
            notes.caution("Many simulated epidemics ended before " + Phrases.cases(point.reported())
                    + ", so the infections are"
                    + " too few and the weeks too many. A larger --epidemic-size cures that.");
        }
    }

    private String brief(RiskCurve curve) {
        Point point = curve.at((double) reported);
        if (!hasValue(curve)) {
            return "no simulated value; see curve.csv";
        }
        Interval weeks = point.weeks();
        return Phrases.risk(point.risk().median())
                + (weeks.median() > 0 ? ", with " + weeks(weeks.median()) + " weeks until 1,000 infections" : "");
    }

    private String given(Scenario scenario) {
        return Phrases.cases((double) reported)
                + (scenario.importations() > 1 ? " from " + scenario.importations() + " introductions" : "")
                + (scenario.quietDays() == 0
                        ? ""
                        : reported == 0
                                ? " in the " + Words.count(scenario.quietDays(), "day") + " since the infection arrived"
                                : " and no new one for " + Words.count(scenario.quietDays(), "day"));
    }

    private static String weeks(double weeks) {
        return String.format(Locale.ROOT, "%.1f", weeks);
    }
}
