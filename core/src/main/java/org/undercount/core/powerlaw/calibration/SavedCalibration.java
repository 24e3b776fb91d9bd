package org.undercount.core.powerlaw.calibration;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import org.undercount.core.Finding;
import org.undercount.core.InputException;
import org.undercount.core.Words;
import org.undercount.core.Workers;
import org.undercount.core.data.Series;
import org.undercount.core.method.Calibration;
import org.undercount.core.method.Fit;
import org.undercount.core.method.Study;
import org.undercount.core.option.Option;
import org.undercount.core.option.Options;
import org.undercount.core.powerlaw.PowerLawFit;
import org.undercount.core.powerlaw.PowerLawSettings;
import org.undercount.core.powerlaw.Rates;
import org.undercount.core.report.Notes;
import org.undercount.core.sampling.Waic;

/** What the power law keeps in a {@link Calibration}, and the checks on applying one to other data. The keys are kept for good. */
final class SavedCalibration {
    private static final int DRAWS = 1000;
    private static final String REPAIR = "repair";
    private static final String CONVERGED = "converged";
    private static final String SURVEYS = "surveys";
    private static final String REGIONS = "regions";
    private static final String FIRST_DAY = "first_day";
    private static final String POPULATION = "population";
    /** These define the rates that the parameters were learnt on. */
    private static final List<Option<Long>> BINDING = List.of(PowerLawSettings.WINDOW, PowerLawSettings.RECOVERY_DAYS);

    private static final List<Option<Double>> FIXING = List.of(
            PowerLawSettings.EXPONENT, PowerLawSettings.INFECTIOUS_DAYS, PowerLawSettings.INITIAL_SEROPREVALENCE);

    private SavedCalibration() {}

    static Calibration of(Study study, Sampling sampling, Waic waic) {
        Hierarchy model = sampling.model();
        Map<String, String> settings = new TreeMap<>();
        settings.put(
                PowerLawSettings.WINDOW.name(),
                Integer.toString(model.settings().window()));
        settings.put(
                PowerLawSettings.RECOVERY_DAYS.name(),
                Integer.toString(model.settings().recoveryDays()));
        settings.put(REPAIR, repair(study));
        FIXING.forEach(
                option -> study.options().get(option).ifPresent(value -> settings.put(option.name(), text(value))));

        Map<String, double[]> draws = new TreeMap<>();
        Variables.of(model, List.of(sampling.spaced(DRAWS)), Workers.ONE)
                .forEach((name, values) -> draws.put(name, rounded(values[0])));

        Map<String, double[]> state = new TreeMap<>();
        for (SurveyedRegion region : model.regions()) {
            state.put(key(FIRST_DAY, region.series), new double[] {firstDay(region.series, region.rates)});
            state.put(
                    key(POPULATION, region.series),
                    new double[] {region.series.region().population()});
        }

        Map<String, Double> figures = new TreeMap<>();
        figures.put(SURVEYS, (double) model.surveys());
        figures.put(REGIONS, (double) model.size());
        figures.put("chains", (double) sampling.chains().size());
        figures.put("draws_per_chain", (double) sampling.draws());
        figures.put("thinning", (double) sampling.thinning());
        figures.put(CONVERGED, sampling.converged() ? 1.0 : 0.0);
        figures.put("max_rhat", rounded(sampling.diagnostics().worstRhat()));
        figures.put("min_ess_bulk", Math.floor(sampling.diagnostics().leastBulkEss()));
        figures.put("min_ess_tail", Math.floor(sampling.diagnostics().leastTailEss()));
        figures.put("waic", rounded(waic.value()));
        figures.put("p_waic", rounded(waic.effectiveParameters()));
        return new Calibration("power-law", settings, draws, state, figures);
    }

    static Fit apply(Study study, Calibration saved) {
        PowerLawSettings settings = PowerLawSettings.of(withSaved(study.options(), saved));
        Fit fit = new PowerLawFit(study, settings, saved);
        Notes notes = fit.notes();
        notes.assume("The power law uses a saved calibration to "
                + Words.count(Math.round(saved.diagnostics().getOrDefault(SURVEYS, 0.0)), "survey") + " in "
                + Words.count(Math.round(saved.diagnostics().getOrDefault(REGIONS, 0.0)), "region")
                + ", and takes it to hold for these data.");
        if (saved.diagnostics().getOrDefault(CONVERGED, 1.0) == 0) {
            notes.distrust(
                    "The chains of the saved calibration did not converge. Run calibrate again with more --draws.");
            notes.find(Finding.general(
                    Finding.Kind.UNSTABLE,
                    "the chains of the saved calibration did not converge",
                    "applied all the same"));
        }
        if (!study.surveys().isEmpty()) {
            notes.caution(
                    "The power law used the saved calibration and learnt nothing from the surveys. Leave --calibration out to fit them.");
        }
        if (!repair(study).equals(saved.settings().getOrDefault(REPAIR, repair(study)))) {
            notes.caution("The calibration was made with --repair "
                    + saved.settings().get(REPAIR) + ", and this run has --repair " + repair(study) + ".");
        }
        for (Option<Double> option : FIXING) {
            if (study.options()
                    .get(option)
                    .filter(value -> !text(value).equals(saved.settings().get(option.name())))
                    .isPresent()) {
                notes.caution(option.flag()
                        + " overrides the calibration, whose other parameters were learnt together with it and may no longer fit the surveys."
                        + " Give the option to calibrate instead.");
            }
        }
        noteUnsurveyed(study, saved, notes);
        noteChanged(study, settings, saved, notes);
        return fit;
    }

    static void noteUnsurveyed(Study study, Calibration saved, Notes notes) {
        List<String> names = new ArrayList<>();
        for (Series series : study.series()) {
            if (!saved.state().containsKey(key(FIRST_DAY, series))) {
                names.add(series.region().name());
                notes.find(new Finding(
                        series.region().id(),
                        null,
                        Finding.Kind.UNCALIBRATED,
                        "the calibration has no survey of this region",
                        "its exponent and initial seroprevalence are drawn from the spread between regions"));
            }
        }
        if (!names.isEmpty()) {
            notes.caution("The calibration has no survey of " + Words.list(names, 5)
                    + ". Estimates there borrow the exponent and the initial seroprevalence"
                    + " from the surveyed regions, with wider intervals.");
        }
    }

    /** A region's own draws are of one place, and its initial seroprevalence is of one day. */
    private static void noteChanged(Study study, PowerLawSettings settings, Calibration saved, Notes notes) {
        List<String> resized = new ArrayList<>();
        List<String> moved = new ArrayList<>();
        for (Series series : study.series()) {
            double[] population = saved.state().get(key(POPULATION, series));
            double[] first = saved.state().get(key(FIRST_DAY, series));
            if (population == null || first == null) {
                continue;
            }
            if (Math.abs(Math.log(series.region().population() / population[0])) > Math.log(1.25)) {
                resized.add(series.region().name());
                notes.find(new Finding(
                        series.region().id(),
                        null,
                        Finding.Kind.UNCALIBRATED,
                        "its population was " + Words.count(population[0]) + " in the calibration, and is "
                                + Words.count(series.region().population()) + " here",
                        "taken to be the same region"));
            }
            double days = firstDay(series, new Rates(series, settings, study.repaired())) - first[0];
            if (Math.abs(days) > Math.max(7, settings.window())) {
                moved.add(series.region().name());
                notes.find(new Finding(
                        series.region().id(),
                        null,
                        Finding.Kind.UNCALIBRATED,
                        "its estimates begin " + Words.count(Math.round(Math.abs(days)), "day")
                                + (days > 0 ? " later" : " earlier") + " than in the calibration",
                        days > 0
                                ? "seroprevalence lacks the infections of those days"
                                : "seroprevalence counts the infections of those days twice"));
            }
        }
        if (!resized.isEmpty()) {
            notes.caution("The population of " + Words.list(resized, 5)
                    + " is far from the calibration's. Check that these are the same places.");
        }
        if (!moved.isEmpty()) {
            notes.caution(
                    "The data of " + Words.list(moved, 5)
                            + " do not begin when the calibration's did, so seroprevalence and infections per case are off there."
                            + " Prevalence is not affected. Give data from the same first day, and choose the days to estimate with --from.");
        }
    }

    /** The user's options over the calibration's settings. */
    private static Options withSaved(Options given, Calibration saved) {
        Options options = given;
        for (Option<?> option : PowerLawSettings.OPTIONS) {
            String text = saved.settings().get(option.name());
            if (text != null && !given.has(option)) {
                options = options.with(option, text);
            }
        }
        for (Option<Long> option : BINDING) {
            Optional<Long> asked = given.get(option);
            String made = saved.settings().get(option.name());
            if (made != null && asked.isPresent() && !asked.get().toString().equals(made)) {
                throw new InputException("The calibration was made with " + option.flag() + " " + made
                        + ", and does not hold for " + option.flag() + " " + asked.get() + ". Leave " + option.flag()
                        + " out, or run calibrate again with " + option.flag() + " " + asked.get() + ".");
            }
        }
        return options;
    }

    /** In days since 1 January 1970, or NaN without an estimate. */
    private static double firstDay(Series series, Rates rates) {
        int[] days = SurveyMatch.estimatedDays(rates);
        return days.length == 0 ? Double.NaN : (double) series.date(days[0]).toEpochDay();
    }

    private static String key(String name, Series series) {
        return name + "[" + series.region().id() + "]";
    }

    private static String repair(Study study) {
        return study.repaired() ? "auto" : "none";
    }

    private static String text(double value) {
        return new BigDecimal(value)
                .round(new MathContext(15))
                .stripTrailingZeros()
                .toPlainString();
    }

    private static double[] rounded(double[] values) {
        for (int i = 0; i < values.length; i++) {
            values[i] = rounded(values[i]);
        }
        return values;
    }

    /** Five digits are more than the draws know, and keep the file small. A share stays below 1, so that it has a logit. */
    private static double rounded(double value) {
        double scale = 1;
        while (Math.abs(value) * scale < 1e4 && scale < 1e22) {
            scale *= 10;
        }
        double rounded = Math.rint(value * scale) / scale;
        return rounded == 0 || rounded == 1 ? value : rounded;
    }
}
