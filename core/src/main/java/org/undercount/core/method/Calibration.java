package org.undercount.core.method;

import java.util.Map;

/**
 * What a method learnt from surveys, in a form that any method can fill and that {@code calibration.json} stores.
 *
 * @param settings the options that shaped it, by name, such as the window
 * @param draws joint posterior draws by variable, all of one length; regional ones are named as {@code exponent[NY]}
 * @param state any other numbers that the method needs to apply it
 * @param diagnostics figures of the fit as a whole, such as WAIC and the worst R-hat
 */
public record Calibration(
        String method,
        Map<String, String> settings,
        Map<String, double[]> draws,
        Map<String, double[]> state,
        Map<String, Double> diagnostics) {}
