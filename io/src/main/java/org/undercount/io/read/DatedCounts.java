package org.undercount.io.read;

import org.undercount.core.data.Region;

/**
 * One region's two quantities, with one row for each date, in order.
 *
 * @param statedDays the length of each row's period, or empty where the file has no such column
 */
@SuppressWarnings("ArrayRecordComponent")
record DatedCounts(Region region, int[] day, double[] first, double[] second, int[] statedDays) {
    double[] side(int side) {
        return side == 0 ? first : second;
    }

    boolean isBlank(int row) {
        return Double.isNaN(first[row]) && Double.isNaN(second[row]);
    }
}
