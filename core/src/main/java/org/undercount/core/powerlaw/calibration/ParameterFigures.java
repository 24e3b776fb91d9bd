package org.undercount.core.powerlaw.calibration;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.stream.Stream;
import org.apache.commons.statistics.distribution.ContinuousDistribution;
import org.undercount.core.Interval;
import org.undercount.core.report.Block;
import org.undercount.core.report.Chart;
import org.undercount.core.report.Chart.Axis;
import org.undercount.core.report.Chart.Layer;
import org.undercount.core.report.Chart.Mark;
import org.undercount.core.report.Section;
import org.undercount.core.report.Table;
import org.undercount.core.report.Unit;
import org.undercount.core.sampling.Ranking;
import org.undercount.core.sampling.Summary;

/** The report's figures of the parameters: their values, each region's, prior against posterior, and the chains. */
final class ParameterFigures {
    private static final int TRACE_POINTS = 150;
    private static final int MOST_TRACES = 8;
    private static final int BARS = 30;

    private ParameterFigures() {}

    static Block table(Sampling sampling) {
        Table table = Table.of(
                new Table.Column("parameter", "Parameter", Unit.TEXT),
                new Table.Column("posterior", "After the surveys", Unit.TEXT),
                new Table.Column("prior", "Before them", Unit.TEXT),
                new Table.Column("rhat", "R-hat", Unit.TEXT),
                new Table.Column("ess", "Effective sample", Unit.COUNT),
                new Table.Column("meaning", "Meaning", Unit.TEXT));
        for (Parameter parameter : sampling.model().free()) {
            Summary summary = sampling.summary(parameter.key);
            ContinuousDistribution prior = parameter.prior();
            Interval before = new Interval(
                    quantile(parameter, prior, 0.5),
                    quantile(parameter, prior, 0.025),
                    quantile(parameter, prior, 0.975));
            table.add(
                    parameter.title,
                    Verdict.words(summary.interval(), parameter.unit),
                    Verdict.words(before, parameter.unit),
                    Double.isNaN(summary.rhat()) ? "" : String.format(Locale.ROOT, "%.3f", summary.rhat()),
                    summary.bulkEss(),
                    meaning(parameter));
        }
        return new Block.Listing("Parameters that all regions share", "Medians with 95% intervals.", table);
    }

    static List<Section> sections(Sampling sampling) {
        List<Parameter> free = sampling.model().free();
        List<Block> regional = free.stream()
                .filter(one -> one == Parameter.EXPONENT || one == Parameter.INITIAL)
                .<Block>map(one -> byRegion(sampling, one))
                .toList();
        List<Section> sections = new ArrayList<>();
        if (!regional.isEmpty()) {
            sections.add(new Section("Region by region", regional));
        }
        sections.add(section(
                "Prior against posterior",
                "Where the two curves are alike, the surveys said little.",
                free.stream().map(one -> densities(sampling, one))));
        int every = Math.max(1, sampling.draws() / TRACE_POINTS);
        sections.add(section(
                "The chains",
                "Chains that agree overlap, and none drifts."
                        + (every > 1 ? " One draw in " + every + " is shown." : ""),
                free.stream().map(one -> traces(sampling, one, every))));
        return sections;
    }

    private static Section section(String title, String text, Stream<Chart> charts) {
        return new Section(
                title,
                Stream.<Block>concat(Stream.of(new Block.Text(text)), charts).toList());
    }

    private static String meaning(Parameter parameter) {
        return switch (parameter) {
            case EXPONENT ->
                "A typical region's weight on the case rate: 0 trusts positivity alone, and 1 the case rate alone.";
            case EXPONENT_SD -> "How much regions differ in it, as the standard deviation of its logit.";
            case INITIAL -> "The share of a typical region's people who were infected before its data begin.";
            case INITIAL_SD -> "How much regions differ in that, as the standard deviation of its logit.";
            case DAYS ->
                "How long an undiagnosed infection lasts, and how long antibodies take to follow a positive test.";
            case ERROR ->
                "How far a survey lies from the model beyond its sampling noise, as the standard deviation of its log.";
        };
    }

    private static Chart byRegion(Sampling sampling, Parameter parameter) {
        List<Chart.Point> points = sampling.model().regions().stream()
                .map(region -> Chart.Point.of(
                        region.series.region().name(),
                        sampling.summary(parameter.key(region.id())).interval(),
                        ""))
                .sorted(Comparator.comparingDouble(point -> -point.y()))
                .toList();
        return new Chart(
                parameter.title + " of each region",
                "Medians with 95% intervals. A region with few surveys is drawn toward the typical one.",
                Axis.of("Region", Unit.TEXT),
                Axis.of(parameter.title, parameter.unit),
                List.of(Layer.of(Mark.DOTS, parameter.title, points)));
    }

    /** Initial seroprevalence spans orders of magnitude, so it keeps its logit scale, which a log axis shows. */
    private static Chart densities(Sampling sampling, Parameter parameter) {
        boolean log = parameter == Parameter.INITIAL;
        ContinuousDistribution prior = parameter.prior();
        double[] draws = sampling.values(parameter);
        Arrays.setAll(draws, draw -> axis(parameter, draws[draw]));
        Ranking ranking = Ranking.of(draws);
        double from = ranking.quantile(0.002);
        double to = ranking.quantile(0.998);
        double width = Math.max(1e-9, to - from) / BARS;
        int[] counts = new int[BARS];
        for (double value : draws) {
            if (value >= from && value < to) {
                counts[Math.min(BARS - 1, (int) ((value - from) / width))]++;
            }
        }
        List<Chart.Point> after = new ArrayList<>();
        for (int bar = 0; bar < BARS; bar++) {
            double smoothed =
                    (counts[Math.max(0, bar - 1)] + 2.0 * counts[bar] + counts[Math.min(BARS - 1, bar + 1)]) / 4;
            after.add(density(parameter, from + (bar + 0.5) * width, smoothed / (width * draws.length)));
        }
        double priorFrom = Math.min(from, axis(parameter, prior.inverseCumulativeProbability(0.01)));
        double priorWidth =
                (Math.max(to, axis(parameter, prior.inverseCumulativeProbability(0.99))) - priorFrom) / (2 * BARS);
        List<Chart.Point> before = new ArrayList<>();
        for (int bar = 0; bar < 2 * BARS; bar++) {
            double edge = priorFrom + bar * priorWidth;
            double mass = prior.cumulativeProbability(value(parameter, edge + priorWidth))
                    - prior.cumulativeProbability(value(parameter, edge));
            before.add(density(parameter, edge + priorWidth / 2, mass / priorWidth));
        }
        return new Chart(
                parameter.title,
                "",
                new Axis(parameter.title, parameter.unit, log),
                Axis.of("Density", Unit.NUMBER),
                List.of(Layer.of(Mark.LINE, "Posterior", after), Layer.of(Mark.LINE, "Prior", before)));
    }

    private static double axis(Parameter parameter, double value) {
        return parameter == Parameter.INITIAL ? value : parameter.shown(value);
    }

    private static double value(Parameter parameter, double axis) {
        return parameter == Parameter.INITIAL ? axis : parameter.unshown(axis);
    }

    private static Chart.Point density(Parameter parameter, double axis, double density) {
        return Chart.Point.of(parameter.shown(value(parameter, axis)), density);
    }

    private static Chart traces(Sampling sampling, Parameter parameter, int every) {
        double[][] chains = Objects.requireNonNull(sampling.variables().get(parameter.key));
        List<Layer> layers = new ArrayList<>();
        for (int chain = 0; chain < Math.min(MOST_TRACES, chains.length); chain++) {
            List<Chart.Point> points = new ArrayList<>();
            for (int draw = 0; draw < chains[chain].length; draw += every) {
                points.add(Chart.Point.of(draw + 1, chains[chain][draw]));
            }
            layers.add(Layer.of(Mark.LINE, "Chain " + (chain + 1), points));
        }
        return new Chart(
                parameter.title + ": trace",
                "",
                Axis.of("Draw", Unit.COUNT),
                new Axis(parameter.title, parameter.unit, parameter == Parameter.INITIAL),
                layers);
    }

    private static double quantile(Parameter parameter, ContinuousDistribution prior, double probability) {
        return parameter.shown(prior.inverseCumulativeProbability(probability));
    }
}
