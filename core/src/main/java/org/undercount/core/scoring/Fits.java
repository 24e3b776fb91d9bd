package org.undercount.core.scoring;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiConsumer;
import org.undercount.core.Finding;
import org.undercount.core.InputException;
import org.undercount.core.method.Fit;
import org.undercount.core.method.Method;
import org.undercount.core.method.Study;
import org.undercount.core.report.Notes;

/** Fits several methods to one study, where one that cannot run must not stop the others. */
final class Fits {
    private Fits() {}

    /**
     * The fits by method. A calibration goes only to the method that saved it.
     *
     * @param refusals takes the name of each method that cannot run, and its reason
     */
    static Map<String, Fit> of(List<Method> methods, Study study, BiConsumer<String, InputException> refusals) {
        Map<String, Fit> fits = new LinkedHashMap<>();
        for (Method method : methods) {
            try {
                fits.put(
                        method.name(),
                        method.fit(study.withCalibration(study.calibration()
                                .filter(saved -> saved.method().equals(method.name())))));
            } catch (InputException refusal) {
                refusals.accept(method.name(), refusal);
            }
        }
        return fits;
    }

    /** The same, passing on what the fits have to say. When no method can run, the first refusal is thrown. */
    static Map<String, Fit> noted(List<Method> methods, Study study, Notes notes) {
        List<InputException> refusals = new ArrayList<>();
        Map<String, Fit> fits = of(methods, study, (name, refusal) -> {
            refusals.add(refusal);
            notes.caution(name + " was not scored. " + refusal.getMessage());
            notes.find(Finding.general(Finding.Kind.METHOD_SKIPPED, name + ": " + refusal.getMessage(), "not scored"));
        });
        if (fits.isEmpty()) {
            throw refusals.get(0);
        }
        for (Fit fit : fits.values()) {
            fit.notes().cautions().forEach(fit.notes().trusted() ? notes::caution : notes::distrust);
            fit.notes().sources().forEach(notes::cite);
            notes.find(fit.notes().findings());
        }
        return fits;
    }
}
