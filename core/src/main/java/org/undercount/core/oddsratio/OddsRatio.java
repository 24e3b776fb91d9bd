package org.undercount.core.oddsratio;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.undercount.core.Finding;
import org.undercount.core.method.Fit;
import org.undercount.core.method.Measure;
import org.undercount.core.method.Method;
import org.undercount.core.method.Study;
import org.undercount.core.option.Option;

/**
 * The method of Lengerich, Neiswanger, Lengerich and Xing (2020). An infected person is c times likelier to be tested than
 * an uninfected one, so p positives and m negatives mean that a share p / (c m + p) is infected.
 */
public final class OddsRatio implements Method {
    static final Option<Double> RATIO = Option.number(
            "odds-ratio",
            "C",
            0.01,
            10_000,
            "How many times likelier an infected person is to be tested (default: learnt from the surveys, or else the scenarios 1.74, 3.92 and 5.86).");

    @Override
    public String name() {
        return "odds-ratio";
    }

    @Override
    public List<Option<?>> options() {
        return List.of(RATIO);
    }

    @Override
    public List<Measure> measures() {
        return List.of(Measure.INCIDENCE, Measure.CUMULATIVE_INCIDENCE);
    }

    @Override
    public boolean usesSurveys() {
        return true;
    }

    @Override
    public Fit fit(Study study) {
        Optional<Double> given = study.options().get(RATIO);
        if (given.isPresent()) {
            return new OddsRatioFit(study, new Ratios.Given(given.get()), List.of());
        }
        List<Finding> leftOut = new ArrayList<>();
        List<SurveyRatio> learnt = SurveyRatio.from(study, leftOut::add);
        return new OddsRatioFit(study, learnt.isEmpty() ? new Ratios.Scenarios() : new LearntRatios(learnt), leftOut);
    }
}
