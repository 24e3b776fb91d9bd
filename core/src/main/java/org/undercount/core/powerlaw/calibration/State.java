package org.undercount.core.powerlaw.calibration;

/**
 * One draw of all parameters. A fixed parameter keeps its place, and touches nothing.
 *
 * @param shared the coordinates, in the order of {@link Parameter}
 * @param exponents each region's logit
 * @param initials each region's logit of initial seroprevalence
 * @param logKernels each region's {@link SurveyedRegion#logKernel} at these parameters
 */
@SuppressWarnings("ArrayRecordComponent")
record State(double[] shared, double[] exponents, double[] initials, double[] logKernels) {
    State copy() {
        return new State(shared.clone(), exponents.clone(), initials.clone(), logKernels.clone());
    }

    /** The regions' logits that a population's mean or spread governs. */
    double[] logits(Parameter parameter) {
        return parameter == Parameter.EXPONENT || parameter == Parameter.EXPONENT_SD ? exponents : initials;
    }
}
