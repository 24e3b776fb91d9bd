package org.undercount.core.outbreak;

import java.util.Arrays;
import org.apache.commons.rng.core.source64.SplitMix64;

/**
 * Draws a count for n people by inverting a tabulated distribution function. Ten random bits pick a
 * cell, and nearly every cell lies within a single count, so most draws are one load. The rest search the distribution
 * function with 53 bits. General-purpose samplers set up anew for each n, which costs far more than the draw.
 *
 * <p>The counts of two groups of people add up, so rows for n below 128 and for its multiples serve every n.
 */
final class CountTable {
    static final int CELL_BITS = 10;
    private static final int FINE_BITS = 53 - CELL_BITS;
    private static final int CELLS = 1 << CELL_BITS;
    private static final int SMALL = 128;
    private static final int MULTIPLES = 16;
    /** Counts this much rarer than the mode lie below what 53 random bits can tell apart. */
    private static final double NEGLIGIBLE = 1e-18;

    /** A count, or where a cell spans several, the complement of the place at which the search starts. */
    private final short[] cells;

    private final double[][] cumulative;
    private final int[] lowest;

    private CountTable(int rows) {
        cells = new short[rows << CELL_BITS];
        cumulative = new double[rows][];
        lowest = new int[rows];
    }

    /** How many of n people do something that each does with this chance. */
    static CountTable binomial(double chance) {
        CountTable table = new CountTable(SMALL + MULTIPLES);
        double odds = chance / (1 - chance);
        for (int row = 0; row < table.lowest.length; row++) {
            int n = people(row);
            table.tabulate(row, Math.min(n, (int) ((n + 1) * chance)), n, -1, odds);
        }
        return table;
    }

    /** The sum of n negative binomial counts, each with this size and the mean {@code size * scale}. */
    static CountTable negativeBinomial(double size, double scale) {
        CountTable table = new CountTable(SMALL + MULTIPLES);
        for (int row = 0; row < table.lowest.length; row++) {
            double total = people(row) * size;
            table.tabulate(row, (int) Math.max(0, (total - 1) * scale), total, 1, scale / (1 + scale));
        }
        return table;
    }

    /** One distribution over 0, 1, 2 and so on, in proportion to the weights. */
    static CountTable of(double[] weights) {
        CountTable table = new CountTable(1);
        table.fill(0, 0, weights.clone());
        return table;
    }

    /** The weights of one person's negative binomial count less one, given that it is not zero. */
    static double[] positiveWeights(double size, double scale) {
        return above(1, size, 1, scale / (1 + scale));
    }

    /** Uses the lowest {@link #CELL_BITS} of {@code bits}, so that one random number serves six draws. */
    int draw(int people, long bits, SplitMix64 random) {
        int cell = (int) bits & (CELLS - 1);
        int count = people < SMALL ? cells[people << CELL_BITS | cell] : -1;
        return count >= 0 ? count : search(people, cell, random);
    }

    /** Draws from a table that {@link #of} made. */
    int draw(SplitMix64 random) {
        return draw(0, random.nextLong(), random);
    }

    private int search(int people, int firstCell, SplitMix64 random) {
        int count = 0;
        int cell = firstCell;
        int left = people;
        do {
            int row = left < SMALL ? left : SMALL - 1 + Math.min(left / SMALL, MULTIPLES);
            long bits = random.nextLong();
            int found = cells[row << CELL_BITS | cell];
            if (found < 0) {
                double uniform = ((long) cell << FINE_BITS | bits >>> (Long.SIZE - FINE_BITS)) * 0x1p-53;
                double[] sums = cumulative[row];
                int at = ~found;
                while (sums[at] <= uniform) {
                    at++;
                }
                found = lowest[row] + at;
            }
            count += found;
            left -= people(row);
            cell = (int) bits & (CELLS - 1);
        } while (left > 0);
        return count;
    }

    private static int people(int row) {
        return row < SMALL ? row : (row - SMALL + 1) * SMALL;
    }

    /** Both families have p(j + 1) / p(j) = factor * (base + sign * j) / (j + 1). Starting at the mode avoids underflow. */
    private void tabulate(int row, int mode, double base, int sign, double factor) {
        int first = mode;
        double weight = 1;
        while (first > 0) {
            double below = weight * first / (factor * (base + sign * (first - 1)));
            if (below < NEGLIGIBLE) {
                break;
            }
            weight = below;
            first--;
        }
        fill(row, first, above(first, base, sign, factor));
    }

    private static double[] above(int first, double base, int sign, double factor) {
        double[] weights = new double[64];
        int size = 0;
        double largest = 1;
        for (double weight = 1; weight > NEGLIGIBLE * largest; size++) {
            if (size == weights.length) {
                weights = Arrays.copyOf(weights, 2 * size);
            }
            weights[size] = weight;
            largest = weight > largest ? weight : largest;
            weight *= factor * (base + sign * (first + size)) / (first + size + 1);
        }
        return Arrays.copyOf(weights, size);
    }

    private void fill(int row, int first, double[] sums) {
        for (int i = 1; i < sums.length; i++) {
            sums[i] += sums[i - 1];
        }
        double total = sums[sums.length - 1];
        int filled = 0;
        for (int i = 0; i < sums.length; i++) {
            sums[i] /= total;
            double edge = sums[i] * CELLS;
            if (edge > filled) {
                short searched = (short) ~Math.min(i, Short.MAX_VALUE);
                int whole = (int) edge;
                Arrays.fill(
                        cells,
                        row * CELLS + filled,
                        row * CELLS + whole,
                        first + i <= Short.MAX_VALUE ? (short) (first + i) : searched);
                filled = whole;
                if (edge > whole) {
                    cells[row * CELLS + filled++] = searched;
                }
            }
        }
        cumulative[row] = sums;
        lowest[row] = first;
    }
}
