package org.undercount.core.tracking;

import java.util.List;
import java.util.Locale;
import java.util.function.Function;
import java.util.stream.Stream;
import org.undercount.core.data.Survey;
import org.undercount.core.option.Option;
import org.undercount.core.option.Options;

/** The sensitivity and specificity of the test that a survey used, and with them the share that it finds positive. */
record Accuracy(double sensitivity, double specificity) {
    static final Option<List<Setting>> SENSITIVITY = option(
            "sensitivity",
            "For tracking: the share of true positives that the surveys' test finds (default 1, for results that are already corrected).");
    static final Option<List<Setting>> SPECIFICITY = option(
            "specificity", "For tracking: the share of true negatives that the surveys' test clears (default 1).");
    static final List<Option<List<Setting>>> OPTIONS = List.of(SENSITIVITY, SPECIFICITY);

    /** A value for the assay or kind of survey that is named, or for all when the name is empty. */
    record Setting(String name, double value) {
        boolean names(Survey survey) {
            return name.equalsIgnoreCase(survey.assay()) || name.equalsIgnoreCase(kindName(survey.kind()));
        }
    }

    static Accuracy of(Survey survey, Options options) {
        return new Accuracy(valueFor(survey, options, SENSITIVITY), valueFor(survey, options, SPECIFICITY));
    }

    static String kindName(Survey.Kind kind) {
        return kind.name().toLowerCase(Locale.ROOT);
    }

    /**
     * The share of people among whom this many infections a person fall: tanh, so that few are repeats until about half
     * have been infected. It is written out because Math.tanh differs between JDKs.
     */
    static double people(double infections) {
        return infections < 1e-3
                ? infections * (1 - infections * infections / 3)
                : 1 - 2 / (Math.exp(2 * infections) + 1);
    }

    double positive(double logInfections) {
        return 1 - specificity + (sensitivity + specificity - 1) * people(Math.exp(logInfections));
    }

    /** The derivative of {@link #positive}. */
    double slope(double logInfections) {
        double infections = Math.exp(logInfections);
        double share = people(infections);
        return (sensitivity + specificity - 1) * (1 - share * share) * infections;
    }

    /** The most specific setting wins: the assay's, then the kind's, then the one for all. */
    private static double valueFor(Survey survey, Options options, Option<List<Setting>> option) {
        List<Setting> settings = options.get(option).orElse(List.of());
        return Stream.of(
                        survey.assay().isEmpty() ? kindName(survey.kind()) : survey.assay(),
                        kindName(survey.kind()),
                        "")
                .flatMap(name ->
                        settings.stream().filter(setting -> setting.name().equalsIgnoreCase(name)))
                .mapToDouble(Setting::value)
                .findFirst()
                .orElse(1);
    }

    private static Option<List<Setting>> option(String name, String description) {
        // Above a half each, a positive result always counts for infection, never against it.
        Function<String, Double> share =
                Option.number(name, "SHARE", 0.51, 1, description).parser();
        Function<String, Setting> parser = text -> {
            int equals = text.lastIndexOf('=');
            return new Setting(text.substring(0, Math.max(0, equals)).strip(), share.apply(text.substring(equals + 1)));
        };
        return new Option<>(
                        name,
                        Option.Kind.TEXT,
                        "[ASSAY=]SHARE",
                        description + " ASSAY may also be pcr or antibody.",
                        List.of(),
                        false,
                        parser)
                .commaSeparated();
    }
}
