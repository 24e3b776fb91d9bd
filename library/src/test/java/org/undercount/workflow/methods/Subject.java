package org.undercount.workflow.methods;

import static org.assertj.core.api.Assertions.assertThat;
import static org.undercount.core.testing.SimulatedTesting.START;

import java.time.LocalDate;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.undercount.core.InputException;
import org.undercount.core.Interval;
import org.undercount.core.Progress;
import org.undercount.core.Workers;
import org.undercount.core.catalog.Methods;
import org.undercount.core.data.Series;
import org.undercount.core.data.Survey;
import org.undercount.core.method.Fit;
import org.undercount.core.method.Levels;
import org.undercount.core.method.Measure;
import org.undercount.core.method.Method;
import org.undercount.core.method.Study;
import org.undercount.core.option.Options;
import org.undercount.core.report.Unit;
import org.undercount.core.testing.Estimates;
import org.undercount.core.testing.SimulatedTesting;

/** A method under test, with or without surveys to learn from, and the simulated country that it is tested on. */
record Subject(Method method, boolean surveyed) {
    static final int DAYS = 56;
    static final LocalDate END = START.plusDays(DAYS - 1L);
    static final List<Series> COUNTRY = country();

    private static final Map<String, Fit> FITS = new HashMap<>();

    static Stream<Subject> all() {
        return Methods.all().stream()
                .flatMap(method -> Stream.of(new Subject(method, false), new Subject(method, true)))
                .filter(subject -> subject.surveyed ? subject.method.usesSurveys() : !subject.asksForSurveys());
    }

    private boolean asksForSurveys() {
        try {
            method.fit(study(COUNTRY));
            return false;
        } catch (InputException refusal) {
            assertThat(refusal).hasMessageContaining("--surveys");
            return true;
        }
    }

    /** Six regions of two sizes. */
    private static List<Series> country() {
        List<Series> large = new SimulatedTesting().regions(3, DAYS, 1);
        List<Series> small =
                new SimulatedTesting().population(5e6).regions(6, DAYS, 1).subList(3, 6);
        return Stream.concat(large.stream(), small.stream()).toList();
    }

    static Survey survey(int region, int day, Survey.Kind kind, double share) {
        return new Survey(
                COUNTRY.get(region).region().id(),
                START.plusDays(day - 2L),
                START.plusDays(day + 2L),
                kind,
                new Survey.Bounds(share, share / 1.2, share * 1.2),
                "",
                "");
    }

    List<Survey> surveys() {
        return surveyed
                ? List.of(
                        survey(0, 25, Survey.Kind.ANTIBODY, 0.02),
                        survey(0, 40, Survey.Kind.ANTIBODY, 0.03),
                        survey(1, 30, Survey.Kind.PCR, 0.012),
                        survey(3, 35, Survey.Kind.ANTIBODY, 0.04))
                : List.of();
    }

    Study study(List<Series> series) {
        return Study.of(series, Options.NONE).withSurveys(surveys());
    }

    Study study(List<Series> series, LocalDate from, LocalDate to) {
        return new Study(
                series,
                surveys(),
                Optional.empty(),
                Optional.of(from),
                Optional.of(to),
                true,
                Options.NONE,
                1,
                Workers.ONE,
                Progress.NONE);
    }

    /** The fit to the whole country, made once. */
    Fit fit() {
        return FITS.computeIfAbsent(toString(), name -> method.fit(study(COUNTRY)));
    }

    Estimates estimates() {
        return Estimates.of(method, fit(), Levels.INTERVAL);
    }

    static void assertSound(Estimates estimates) {
        assertThat(estimates.cells())
                .isNotEmpty()
                .allSatisfy((cell, value) -> assertThat(new double[] {
                            -0.0,
                            value.lower(),
                            value.median(),
                            value.upper(),
                            cell.measure().unit() == Unit.SHARE ? 1 : Double.MAX_VALUE
                        })
                        .as("%s", cell)
                        .isSorted());
    }

    static Map<Estimates.Cell, Interval> only(Map<Estimates.Cell, Interval> cells, Predicate<Estimates.Cell> wanted) {
        return cells.entrySet().stream()
                .filter(entry -> wanted.test(entry.getKey()))
                .collect(Collectors.toMap(Map.Entry::getKey, Map.Entry::getValue));
    }

    Measure headline() {
        return method.measures().get(0);
    }

    @Override
    public String toString() {
        return method.name() + (surveyed ? " with surveys" : "");
    }
}
