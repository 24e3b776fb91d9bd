package org.undercount.core.selection;

import java.util.Locale;
import org.undercount.core.data.Series;

/** The paper's three models, in its order. */
enum Variant {
    POOLED,
    FIXED_EFFECTS,
    BELOW_HALF;

    static Variant labelled(String label) {
        return valueOf(label.toUpperCase(Locale.ROOT).replace('-', '_'));
    }

    String label() {
        return name().toLowerCase(Locale.ROOT).replace('_', '-');
    }

    /** Whether a day's counts have a prevalence. A day without negatives shows how a lab reports, not who is infected. */
    boolean accepts(Series series, int day) {
        if (day < 0 || day >= series.length()) {
            return false;
        }
        double positives = series.positives()[day];
        return positives >= 0 && positives < series.tests()[day] * (this == BELOW_HALF ? 0.5 : 1);
    }
}
