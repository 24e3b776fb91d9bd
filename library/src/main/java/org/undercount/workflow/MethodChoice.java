package org.undercount.workflow;

import java.util.List;
import java.util.stream.Stream;
import org.undercount.core.InputException;
import org.undercount.core.catalog.Methods;
import org.undercount.core.method.Calibration;
import org.undercount.core.method.Method;
import org.undercount.core.method.Study;
import org.undercount.core.option.Option;

/** Which methods a command runs, and the options that belong to them. */
public final class MethodChoice {
    private static final String EVERY = "all";

    /** For commands that run one method. */
    public static final Option<String> ONE =
            Option.choice("method", Methods.names(), "The method (default power-law, or the calibration's).");

    /** For commands that run methods side by side. */
    public static final Option<List<String>> SEVERAL = Option.choice(
                    "method",
                    Stream.concat(Methods.names().stream(), Stream.of(EVERY)).toList(),
                    "The methods to run side by side (default: the calibration's; else tracking with surveys, and power-law without).")
            .commaSeparated();

    private MethodChoice() {}

    /** The options of every method. */
    public static List<Option<?>> options() {
        return CommonOptions.join(Methods.all().stream()
                .flatMap(method -> method.options().stream())
                .toList());
    }

    /** The methods asked for, or the calibration's, or the fallback. It refuses an option that none of them would use. */
    public static List<Method> of(Study study, String fallback) {
        List<String> names = study.options()
                .get(SEVERAL)
                .orElse(List.of(study.calibration().map(Calibration::method).orElse(fallback)));
        List<Method> methods = names.contains(EVERY)
                ? Methods.all()
                : names.stream().map(Methods::named).toList();
        for (Option<?> option : options()) {
            if (study.options().has(option) && methods.stream().noneMatch(method -> takes(method, option))) {
                List<String> owners = Methods.all().stream()
                        .filter(method -> takes(method, option))
                        .map(Method::name)
                        .toList();
                throw new InputException(option.flag() + " belongs to --method " + String.join(" or ", owners)
                        + ". Choose that method, or leave the option out.");
            }
        }
        study.calibration().map(Calibration::method).ifPresent(saved -> {
            if (methods.stream().noneMatch(method -> method.name().equals(saved))) {
                throw new InputException("The calibration is for --method " + saved
                        + ". Choose that method, or leave --calibration out.");
            }
        });
        return methods;
    }

    /** Tracking when there are surveys, since it predicts held-out ones best, unless an option asks for the power law. */
    public static String suited(Study study) {
        Method tracking = Methods.named("tracking");
        boolean takesAll = options().stream().filter(study.options()::has).allMatch(option -> takes(tracking, option));
        return study.options().has(CommonOptions.SURVEYS) && takesAll ? tracking.name() : "power-law";
    }

    /** The study without a calibration that another method saved. */
    public static Study studyFor(Method method, Study study) {
        return study.withCalibration(
                study.calibration().filter(saved -> saved.method().equals(method.name())));
    }

    private static boolean takes(Method method, Option<?> option) {
        return method.options().stream().anyMatch(own -> own.name().equals(option.name()));
    }
}
