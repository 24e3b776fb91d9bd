package org.undercount.core.selection;

import java.time.LocalDate;
import java.util.List;
import java.util.stream.Stream;
import org.undercount.core.InputException;
import org.undercount.core.method.Fit;
import org.undercount.core.method.Measure;
import org.undercount.core.method.Method;
import org.undercount.core.method.Study;
import org.undercount.core.option.Option;

/**
 * The sample selection model of Benatia, Godefroy and Lewis (2020). It learns from day-to-day changes how positivity falls as
 * testing widens, and follows that curve to where everybody is tested.
 */
public final class Selection implements Method {
    static final Option<String> VARIANT = Option.choice(
            "variant",
            Stream.of(Variant.values()).map(Variant::label).toList(),
            "The selection fit: all rows (pooled, the default), an intercept for each region, or only days with positivity below a half.");
    static final Option<String> ERRORS = Option.choice(
            "errors",
            List.of("robust", "hessian"),
            "The selection fit's standard errors (default robust; the paper's are hessian).");

    /** The length of the paper's period. */
    private static final int DEFAULT_DAYS = 8;

    @Override
    public String name() {
        return "selection";
    }

    @Override
    public List<Option<?>> options() {
        return List.of(VARIANT, ERRORS);
    }

    @Override
    public List<Measure> measures() {
        return List.of(Measure.PREVALENCE, Measure.MEAN_PREVALENCE, Measure.INFECTIONS_PER_CASE);
    }

    @Override
    public boolean usesSurveys() {
        return false;
    }

    @Override
    public Fit fit(Study study) {
        if (study.series().stream().noneMatch(Sample::isDaily)) {
            throw new InputException(
                    "The selection method needs daily counts, since it learns from the change between one day and the next."
                            + " These rows each cover " + study.series().get(0).reportingDays()
                            + " days. Choose another --method.");
        }
        Variant variant = study.options().get(VARIANT).map(Variant::labelled).orElse(Variant.POOLED);
        LocalDate last = study.lastDate();
        LocalDate first = study.from().isPresent() ? study.firstDate() : last.minusDays(DEFAULT_DAYS - 1L);
        Sample sample = Sample.of(study.series(), variant, first, last);
        if (sample.size() < sample.needed()) {
            throw new InputException("The selection method needs at least " + sample.needed() + " rows, and " + first
                    + " to " + last + " has " + sample.size()
                    + ". A row is a region's day with both positives and negatives, after a day with positives"
                    + (variant == Variant.BELOW_HALF ? ", and with positivity below a half" : "")
                    + ". Lengthen the period with --from and --to, or add regions.");
        }
        Profile profile = Profile.of(sample)
                .orElseThrow(() -> new InputException(
                        "The selection method learns from how positivity moves when the number of tests does, and from "
                                + first + " to " + last
                                + " they hardly move. Choose other days with --from and --to, or another --method."));
        Errors errors = Errors.of(sample, profile.best());
        boolean robust = study.options().get(ERRORS).orElse("robust").equals("robust");
        return new SelectionFit(study, sample, profile, errors, robust);
    }
}
