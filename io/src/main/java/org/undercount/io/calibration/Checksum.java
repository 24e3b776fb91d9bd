package org.undercount.io.calibration;

import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.zip.CRC32;
import org.undercount.core.method.Calibration;

/**
 * A CRC-32 of a calibration's values rather than of its text, so that a changed digit is noticed while new line ends,
 * indentation or key order do no harm. It is part of the format: a change here makes every saved file look damaged.
 */
final class Checksum {
    private final CRC32 crc = new CRC32();

    private Checksum() {}

    static String of(Calibration calibration) {
        Checksum sum = new Checksum();
        sum.add(calibration.method());
        for (Map.Entry<String, String> setting : new TreeMap<>(calibration.settings()).entrySet()) {
            sum.add(setting.getKey());
            sum.add(setting.getValue());
        }
        for (Map<String, double[]> arrays : List.of(calibration.draws(), calibration.state())) {
            for (Map.Entry<String, double[]> array : new TreeMap<>(arrays).entrySet()) {
                sum.add(array.getKey());
                sum.add(array.getValue());
            }
        }
        for (Map.Entry<String, Double> figure : new TreeMap<>(calibration.diagnostics()).entrySet()) {
            sum.add(figure.getKey());
            sum.add(new double[] {figure.getValue()});
        }
        return HexFormat.of().toHexDigits((int) sum.crc.getValue());
    }

    private void add(String text) {
        crc.update(text.getBytes(StandardCharsets.UTF_8));
        crc.update(0);
    }

    private void add(double[] values) {
        long[] bits = new long[values.length];
        for (int i = 0; i < bits.length; i++) {
            // Adding 0 turns -0 into 0, which JSON tools do not keep apart.
            bits[i] = Double.doubleToLongBits(values[i] + 0.0);
        }
        ByteBuffer bytes = ByteBuffer.allocate(Long.BYTES * bits.length);
        bytes.asLongBuffer().put(bits);
        crc.update(bytes.array());
    }
}
