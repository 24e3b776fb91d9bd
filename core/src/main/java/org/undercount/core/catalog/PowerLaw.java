package org.undercount.core.catalog;

import java.util.List;
import java.util.stream.Stream;
import org.undercount.core.method.Calibrated;
import org.undercount.core.method.Fit;
import org.undercount.core.method.Measure;
import org.undercount.core.method.Method;
import org.undercount.core.method.Study;
import org.undercount.core.option.Option;
import org.undercount.core.powerlaw.PowerLawFit;
import org.undercount.core.powerlaw.PowerLawSettings;
import org.undercount.core.powerlaw.calibration.Calibrator;

/** The power law of Chiu and Ndeffo-Mbah (2021) as a method. */
final class PowerLaw implements Method {
    @Override
    public String name() {
        return "power-law";
    }

    @Override
    public List<Option<?>> options() {
        return Stream.concat(PowerLawSettings.OPTIONS.stream(), Calibrator.OPTIONS.stream())
                .toList();
    }

    @Override
    public List<Measure> measures() {
        return PowerLawFit.MEASURES;
    }

    @Override
    public boolean usesSurveys() {
        return true;
    }

    @Override
    public Fit fit(Study study) {
        if (study.calibration().isPresent()) {
            return Calibrator.fitToSaved(study, study.calibration().get());
        }
        return study.surveys().isEmpty()
                ? PowerLawFit.uncalibrated(study, PowerLawSettings.of(study.options()))
                : Calibrator.fitToSurveys(study);
    }

    @Override
    public Calibrated calibrate(Study study) {
        return Calibrator.calibrate(study);
    }
}
