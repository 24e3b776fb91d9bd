package org.undercount.core.data;

/**
 * A place with counts of its own.
 *
 * @param id what result tables call it: a postal code, a county code or the file's spelling
 * @param name what people call it
 * @param population NaN when unknown; regions without one never reach a method
 */
public record Region(String id, String name, double population) {
    /** The id of the population-weighted total. */
    public static final String ALL = "ALL";
}
