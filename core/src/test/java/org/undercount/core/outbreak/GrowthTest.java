package org.undercount.core.outbreak;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.undercount.core.Interval;

class GrowthTest {
    /** Each triple is a count, the places with it that grew, and those that did not. */
    private static Growth growth(int... triples) {
        List<double[]> places = new ArrayList<>();
        for (int i = 0; i < triples.length; i += 3) {
            places.addAll(Collections.nCopies(triples[i + 1], new double[] {triples[i], triples[i] + 5}));
            places.addAll(Collections.nCopies(triples[i + 2], new double[] {triples[i], triples[i] + 4}));
        }
        return Growth.of(
                5,
                places.stream().mapToDouble(place -> place[0]).toArray(),
                places.stream().mapToDouble(place -> place[1]).toArray());
    }

    @Test
    void twoCountsGiveTheCrossRatioWithWoolfsInterval() {
        Interval odds = growth(0, 10, 90, 1, 30, 20).oddsRatio();
        double half = Interval.Z95 * Math.sqrt(1 / 10.0 + 1 / 90.0 + 1 / 30.0 + 1 / 20.0);
        assertThat(odds.median()).isCloseTo(13.5, within(1e-7));
        assertThat(odds.lower()).isCloseTo(13.5 * Math.exp(-half), within(1e-7));
        assertThat(odds.upper()).isCloseTo(13.5 * Math.exp(half), within(1e-7));
    }

    @Test
    void countsAreCappedAtTen() {
        assertThat(growth(0, 10, 90, 400, 30, 20).oddsRatio().median()).isCloseTo(Math.pow(13.5, 0.1), within(1e-7));
    }

    @Test
    void dataThatDoNotBoundTheRatioGiveNone() {
        assertThat(List.of(growth(0, 0, 9, 1, 3, 3, 2, 5, 0), growth(0, 4, 0, 3, 9, 0), growth(2, 5, 5), growth()))
                .noneMatch(growth -> growth.oddsRatio().isPresent());
    }
}
