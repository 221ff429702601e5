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

    /**
     * NaN stands for a value that is never read. With {@code logarithmic} no value may be negative: level 0 is zero, and the
     * others are even in the logarithm of the rest.
     */
    static Map<String, Object> of(double[] values, boolean logarithmic) {
        return of(values, logarithmic, TOP_LEVEL);
    }

    /** To 16 bits, which is a third smaller. */
    static Map<String, Object> roughly(double[] values) {
        return of(values, false, TOP_LEVEL & ~0xFF);
    }

    private static Map<String, Object> of(double[] values, boolean logarithmic, int keptBits) {
        double low = Double.POSITIVE_INFINITY;
        double high = Double.NEGATIVE_INFINITY;
        for (double value : values) {
            if (logarithmic ? value > 0 : !Double.isNaN(value)) {
                low = Math.min(low, value);
                high = Math.max(high, value);
            }
        }
        if (low > high) {
            low = 1;
            high = 1;
        }
        Map<String, Object> packed = new LinkedHashMap<>();
        packed.put("low", low);
        packed.put("high", high);
        packed.put("logarithmic", logarithmic);
        packed.put(
                "bytes", Base64.getEncoder().encodeToString(deflate(planes(values, low, high, logarithmic, keptBits))));
        return packed;
    }

    private static byte[] planes(double[] values, double low, double high, boolean logarithmic, int keptBits) {
        double span = logarithmic ? Math.log(high / low) : high - low;
        int first = logarithmic ? 1 : 0;
        int count = values.length;
        byte[] planes = new byte[3 * count];
        int previous = 0;
        for (int i = 0; i < count; i++) {
            if (Double.isNaN(values[i]) || (i > 0 && values[i] == values[i - 1])) {
                continue;
            }
            double position = logarithmic ? Math.log(values[i] / low) : values[i] - low;
            int level = values[i] < low
                    ? 0
                    : (first + (int) ((span > 0 ? position / span : 0) * (TOP_LEVEL - first) + 0.5)) & keptBits;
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
