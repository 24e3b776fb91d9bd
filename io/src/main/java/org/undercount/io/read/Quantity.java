package org.undercount.io.read;

import java.util.Locale;

/** What a column, or an indicator's rows, can count. Any two that fix positives and tests will do. */
enum Quantity {
    POSITIVES,
    TESTS,
    NEGATIVES,
    POSITIVITY;

    /** Its name in {@code --column}. */
    String role() {
        return name().toLowerCase(Locale.ROOT);
    }
}
