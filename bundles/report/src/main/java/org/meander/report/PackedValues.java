package org.meander.report;

import java.io.ByteArrayOutputStream;
import java.util.Base64;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.zip.Deflater;

/**
 * Numbers packed for the page; {@code unpack} in data.js is the inverse.
 *
 * <p>Each becomes a 24-bit level between the least and the largest. The differences of successive levels are stored
 * modulo 2²⁴, all low bytes first, then the middle and the high ones, which deflate well for a smooth field.
 */
final class PackedValues {
    private static final int TOP_LEVEL = (1 << 24) - 1;

    private PackedValues() {}

    /** With {@code logarithmic} the levels are even in the logarithm, and the values must be positive. */
    static Map<String, Object> of(double[] values, boolean logarithmic) {
        double low = Double.POSITIVE_INFINITY;
        double high = Double.NEGATIVE_INFINITY;
        for (double value : values) {
            low = Math.min(low, value);
            high = Math.max(high, value);
        }
        Map<String, Object> packed = new LinkedHashMap<>();
        packed.put("low", low);
        packed.put("high", high);
        packed.put("logarithmic", logarithmic);
        packed.put("bytes", Base64.getEncoder().encodeToString(deflate(planes(values, low, high, logarithmic))));
        return packed;
    }

    private static byte[] planes(double[] values, double low, double high, boolean logarithmic) {
        double span = logarithmic ? Math.log(high / low) : high - low;
        int count = values.length;
        byte[] planes = new byte[3 * count];
        int previous = 0;
        for (int i = 0; i < count && span > 0; i++) {
            double position = logarithmic ? Math.log(values[i] / low) : values[i] - low;
            int level = (int) (position / span * TOP_LEVEL + 0.5);
            int change = level - previous;
            planes[i] = (byte) change;
            planes[count + i] = (byte) (change >> 8);
            planes[2 * count + i] = (byte) (change >> 16);
            previous = level;
        }
        return planes;
    }

    private static byte[] deflate(byte[] bytes) {
        Deflater deflater = new Deflater(Deflater.BEST_SPEED);
        deflater.setInput(bytes);
        deflater.finish();
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        byte[] buffer = new byte[1 << 14];
        while (!deflater.finished()) {
            out.write(buffer, 0, deflater.deflate(buffer));
        }
        deflater.end();
        return out.toByteArray();
    }
}
