package org.undercount.core.powerlaw.calibration;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.stream.Collectors;
import org.apache.commons.statistics.distribution.ContinuousDistribution;
import org.undercount.core.Finding;
import org.undercount.core.Interval;
import org.undercount.core.Words;
import org.undercount.core.data.Region;
import org.undercount.core.data.Series;
import org.undercount.core.method.Study;
import org.undercount.core.report.Notes;
import org.undercount.core.report.Unit;
import org.undercount.core.sampling.Diagnostics;
import org.undercount.core.sampling.Ranking;
import org.undercount.core.sampling.Waic;

/** A calibration in words: what it found, and how far to trust it. */
record Verdict(Sampling sampling, Waic waic) {
    /** The widest gap between the prior's and the posterior's distribution functions that counts as hardly moving. */
    private static final double HARDLY = 0.15;
    /** With this survey error, one survey in three is off by more than a factor of 1.5. */
    private static final double POOR_FIT = 0.4;

    String headline() {
        Hierarchy model = sampling.model();
        return "The power law was calibrated to " + Words.count(model.surveys(), "survey") + " in "
                + Words.count(model.size(), "region") + ", "
                + model.settings()
                        .exponent()
                        .map(fixed -> "with the exponent fixed at " + Words.number(fixed, 6))
                        .orElseGet(() -> (alone() ? "whose" : "and a typical region's") + " exponent is "
                                + regional(Parameter.EXPONENT))
                + ".";
    }

    String convergence() {
        Diagnostics diagnostics = sampling.diagnostics();
        String figures = Double.isNaN(diagnostics.leastEss())
                ? "some variables hardly moved"
                : String.format(
                        Locale.ROOT,
                        "the worst R-hat is %.3f, and the least effective sample is %s in the bulk and %s in the tails",
                        diagnostics.worstRhat(),
                        Words.count(diagnostics.leastBulkEss()),
                        Words.count(diagnostics.leastTailEss()));
        return (sampling.converged() ? "The sampler converged: " : "The sampler did not converge: ") + figures + ".";
    }

    void answer(Study study, Notes notes) {
        notes.answer(headline() + (sampling.converged() ? "" : " Do not rely on it: the sampler did not converge."));
        List<Parameter> free = sampling.model().free();
        List<String> found = new ArrayList<>();
        if (free.contains(Parameter.DAYS)) {
            found.add("An undiagnosed infection lasts " + words(interval(Parameter.DAYS), Unit.NUMBER) + " days.");
        }
        if (free.contains(Parameter.INITIAL)) {
            found.add((alone() ? "In this region " : "In a typical region ") + regional(Parameter.INITIAL)
                    + " of people were infected before its data begin.");
        }
        found.add("Beyond its sampling noise, a survey is within a factor of "
                + Words.number(Math.exp(interval(Parameter.ERROR).median()), 3) + " of the model two times in three.");
        notes.answer(String.join(" ", found));
        if (sampling.converged()) {
            notes.answer(convergence());
        }
        notes.answer(String.format(
                Locale.ROOT,
                "WAIC is %.1f. Of two calibrations to the same surveys, the one with the lower WAIC should predict better.",
                waic.value()));
        Set<String> surveyed =
                sampling.model().regions().stream().map(SurveyedRegion::id).collect(Collectors.toSet());
        List<String> others = study.series().stream()
                .map(Series::region)
                .filter(region -> !surveyed.contains(region.id()))
                .map(Region::name)
                .toList();
        if (!others.isEmpty()) {
            notes.caution("No survey was fitted in " + Words.list(others, 5)
                    + ". Estimates there will borrow from the surveyed regions, with wider intervals.");
        }
    }

    void caution(List<Finding> leftOut, Notes notes) {
        notes.cite(Diagnostics.PAPER);
        notes.assume(
                "The calibration takes each survey as an unbiased picture of its whole region at the midpoint of its dates, with errors independent of"
                        + " other surveys'. Correct surveys for their test's sensitivity and specificity first.");
        if (!sampling.converged()) {
            List<String> failing = sampling.diagnostics().failing();
            notes.distrust(convergence() + " Every variable needs an R-hat below " + Diagnostics.RHAT_LIMIT
                    + " and an effective sample of " + Diagnostics.LEAST_ESS + ". " + cure());
            notes.find(Finding.general(
                    Finding.Kind.UNSTABLE,
                    "the chains did not converge for " + Words.list(failing, 5),
                    "the results should not be trusted"));
        }
        notes.find(leftOut);
        if (!leftOut.isEmpty()) {
            notes.caution("The power law left out " + Words.count(leftOut.size(), "survey")
                    + " that it could not compare with the testing data. The findings give each reason.");
        }
        List<String> unmoved = sampling.model().free().stream()
                .filter(this::hardlyMoved)
                .map(parameter -> parameter.key)
                .toList();
        if (!unmoved.isEmpty()) {
            notes.caution("The surveys hardly moved " + Words.list(unmoved, unmoved.size()) + " from the prior, so "
                    + (unmoved.size() == 1 ? "that is an assumption" : "those are assumptions")
                    + " more than a result.");
        }
        Interval error = interval(Parameter.ERROR);
        if (error.lower() > POOR_FIT) {
            notes.caution(
                    "The power law fits these surveys poorly: one in three is off by more than a factor of "
                            + Words.number(Math.exp(error.median()), 2)
                            + ". The link between testing and infection may have changed over time, which --method tracking allows for.");
        }
    }

    /** Kolmogorov's distance between the prior and the posterior, which is the same on any scale. */
    private boolean hardlyMoved(Parameter parameter) {
        ContinuousDistribution prior = parameter.prior();
        Ranking posterior = Ranking.of(sampling.values(parameter));
        for (int percent = 1; percent < 100; percent++) {
            if (Math.abs(prior.cumulativeProbability(posterior.quantile(percent / 100.0)) - percent / 100.0) > HARDLY) {
                return false;
            }
        }
        return true;
    }

    private String cure() {
        int suggested = Math.max(2000, 3 * sampling.draws());
        return "Try --draws " + suggested
                + ". If that fails too, the surveys may allow two different stories: fix --infectious-days or --initial-seroprevalence,"
                + " or look in the report of calibrate for a survey that contradicts the rest.";
    }

    private boolean alone() {
        return sampling.model().size() == 1;
    }

    /** With one region, its own value is the answer, and the population's is mostly prior. */
    private String regional(Parameter parameter) {
        String variable =
                alone() ? parameter.key(sampling.model().regions().get(0).id()) : parameter.key;
        return words(sampling.summary(variable).interval(), parameter.unit);
    }

    private Interval interval(Parameter parameter) {
        return sampling.summary(parameter.key).interval();
    }

    static String words(Interval value, Unit unit) {
        if (unit == Unit.SHARE) {
            return Words.percent(value);
        }
        return Words.number(value.median(), 2) + " (" + Words.number(value.lower(), 2) + " to "
                + Words.number(value.upper(), 2) + ")";
    }
}
