package org.undercount.core.powerlaw.calibration;

import java.util.List;
import java.util.stream.Stream;
import org.undercount.core.powerlaw.PowerLawSettings;

/** The model: surveyed regions under shared parameters. */
record Hierarchy(List<SurveyedRegion> regions, PowerLawSettings settings) {
    int size() {
        return regions.size();
    }

    int surveys() {
        return regions.stream().mapToInt(region -> region.surveys.size()).sum();
    }

    /** The shared parameters that the settings do not fix. */
    List<Parameter> free() {
        return Stream.of(Parameter.values())
                .filter(parameter -> parameter.isFree(settings))
                .toList();
    }

    Point point() {
        return new Point(settings);
    }

    double logConstant(double errorVariance) {
        double sum = 0;
        for (SurveyedRegion region : regions) {
            sum += region.logConstant(errorVariance);
        }
        return sum;
    }
}
