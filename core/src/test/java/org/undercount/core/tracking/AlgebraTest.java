package org.undercount.core.tracking;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.hipparchus.linear.MatrixUtils;
import org.hipparchus.linear.RealMatrix;
import org.hipparchus.linear.RealVector;
import org.junit.jupiter.api.Test;
import org.undercount.core.Workers;
import org.undercount.core.data.Survey;
import org.undercount.core.option.Options;

/** The hand-written derivatives and the block solver, against differences and a dense solve. */
class AlgebraTest {
    private final SimulatedEpidemic epidemic = new SimulatedEpidemic(1, 2, 1e6, 500);
    private final List<Survey> surveys = IntStream.range(0, 9)
            .mapToObj(i -> epidemic.survey(
                    "R0",
                    i % 3 == 0 ? Survey.Kind.PCR : Survey.Kind.ANTIBODY,
                    5 + 30 * i,
                    1000,
                    "assay " + i % 2,
                    share -> share))
            .toList();
    private final Layout layout = Layout.of(surveys, Days.of(SimulatedEpidemic.START));
    private final Random random = new Random(1);

    @Test
    void gradientsMatchDifferences() {
        List<Signal> signals = epidemic.series.stream()
                .map(series -> Signal.of(series).orElseThrow())
                .toList();
        Function<double[], List<Tangent>> model =
                at -> new Course(layout, signals.get(0), Start.of(Options.NONE), at).expected(surveys);
        double[] point = random.doubles(layout.size(), -0.3, 0.3).toArray();
        List<Tangent> here = model.apply(point);
        for (int j = 0; j < point.length; j++) {
            double[] moved = point.clone();
            moved[j] += 1e-6;
            List<Tangent> there = model.apply(moved);
            for (int i = 0; i < here.size(); i++) {
                assertThat(here.get(i).gradient()[j])
                        .as("survey %d, coefficient %d", i, j)
                        .isCloseTo((there.get(i).value() - here.get(i).value()) / 1e-6, within(1e-4));
            }
        }
    }

    @Test
    void aPathsPriorIsTheStationaryProcess() {
        double[][] covariance = Matrices.inverse(new Prior(layout, Spreads.PRIOR).precision(false));
        int drift = layout.at(Effect.DRIFT);
        assertThat(covariance[drift][drift]).isCloseTo(0.25, within(1e-9));
        assertThat(covariance[drift + 2][drift + 7]).isCloseTo(0.25 * Math.exp(-70.0 / 365), within(1e-9));
    }

    @Test
    void theBlockSolverMatchesADenseOne() {
        Prior prior = new Prior(layout, Spreads.PRIOR);
        int shared = layout.shared();
        int own = layout.regional();
        RealMatrix precision = MatrixUtils.createRealMatrix(shared + 2 * own, shared + 2 * own);
        precision.setSubMatrix(prior.precision(false), 0, 0);
        RealVector pull = MatrixUtils.createRealVector(shared + 2 * own);
        List<List<LinearFit.Row>> rows = List.of(new ArrayList<>(), new ArrayList<>());
        precision.setSubMatrix(prior.precision(true), shared, shared);
        precision.setSubMatrix(prior.precision(true), shared + own, shared + own);
        RealVector last = pull;
        for (int i = 0; i < 20; i++) {
            LinearFit.Row row = new LinearFit.Row(
                    random.doubles(layout.size(), -1, 1).toArray(), random.nextGaussian(), random.nextDouble(0.1, 1));
            rows.get(i % 2).add(row);
            double[] whole = new double[shared + 2 * own];
            System.arraycopy(row.gradient(), 0, whole, 0, shared);
            System.arraycopy(row.gradient(), shared, whole, shared + i % 2 * own, own);
            last = MatrixUtils.createRealVector(whole);
            precision = precision.add(last.outerProduct(last).scalarMultiply(1 / row.variance()));
            pull = pull.add(last.mapMultiply(row.response() / row.variance()));
        }
        RealMatrix covariance = MatrixUtils.inverse(precision);
        double[] mean = covariance.operate(pull).toArray();

        LinearFit.Part second = new LinearFit(prior, rows, Workers.ONE).regions.get(1);
        assertThat(second.mean())
                .containsExactly(
                        Matrices.joined(
                                Arrays.copyOf(mean, shared), Arrays.copyOfRange(mean, shared + own, mean.length)),
                        within(1e-8));
        assertThat(second.variance(rows.get(1).get(9).gradient()))
                .isCloseTo(last.dotProduct(covariance.operate(last)), within(1e-8));
        assertThat(second.ownCovariance().applyAsDouble(shared + 1, shared + 4))
                .isCloseTo(covariance.getEntry(shared + own + 1, shared + own + 4), within(1e-8));
    }

    @Test
    void aLongSpanTakesNoMoreKnots() {
        assertThat(Knots.spanning(0, 700, 14)).isEqualTo(new Knots(0, 14, 51));
        assertThat(Knots.spanning(0, 36_500, 14).count()).isLessThanOrEqualTo(80);
    }
}
