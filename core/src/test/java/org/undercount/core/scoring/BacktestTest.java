package org.undercount.core.scoring;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.LocalDate;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.undercount.core.data.Region;
import org.undercount.core.data.Series;
import org.undercount.core.data.Survey;
import org.undercount.core.method.Fit;
import org.undercount.core.method.Levels;
import org.undercount.core.method.Measure;
import org.undercount.core.method.Method;
import org.undercount.core.method.RegionEstimates;
import org.undercount.core.method.Study;
import org.undercount.core.method.Trend;
import org.undercount.core.option.Option;
import org.undercount.core.option.Options;
import org.undercount.core.report.Notes;

class BacktestTest {
    private static final LocalDate START = LocalDate.of(2030, 1, 1);

    @ParameterizedTest
    @CsvSource({"1, false", "0, true"})
    void aDoubtfulFitTaintsTheRunOnlyIfItsMethodIsScored(int draws, boolean trusted) {
        double[] counts = DoubleStream.generate(() -> 50).limit(100).toArray();
        Series series = new Series(new Region("A", "A", 1e5), START, counts, counts, 1);
        List<Survey> surveys = Stream.of(20, 40, 60)
                .map(START::plusDays)
                .map(date -> new Survey("A", date, date, Survey.Kind.PCR, new Survey.Counts(30, 1000), "", ""))
                .toList();
        Notes notes = new Notes();
        List<Method> methods = List.of(new Constant("sound", 1, true), new Constant("doubtful", draws, false));
        Contest contest = new Backtest(Study.of(List.of(series), Options.NONE).withSurveys(surveys), methods, notes)
                .rolling(new Origins(START.plusDays(30), START.plusDays(30), 28, 56));
        assertThat(contest.methods()).hasSize(1 + draws);
        assertThat(notes.trusted()).isEqualTo(trusted);
    }

    /** Predicts 3% everywhere, or nothing when it has no draws. */
    private record Constant(String name, int draws, boolean trusted) implements Method, Fit {
        @Override
        public List<Option<?>> options() {
            return List.of();
        }

        @Override
        public List<Measure> measures() {
            return List.of(Measure.PREVALENCE);
        }

        @Override
        public boolean usesSurveys() {
            return false;
        }

        @Override
        public Fit fit(Study study) {
            return this;
        }

        @Override
        public Notes notes() {
            Notes notes = new Notes();
            if (!trusted) {
                notes.distrust("It did not settle.");
            }
            return notes;
        }

        @Override
        public void estimate(List<Measure> measures, Levels levels, Consumer<RegionEstimates> sink) {
            throw new UnsupportedOperationException();
        }

        @Override
        public Trend trend() {
            throw new UnsupportedOperationException();
        }

        @Override
        public double[] predict(Survey survey) {
            return DoubleStream.generate(() -> 0.03).limit(draws).toArray();
        }
    }
}
