package org.meander.output.picture;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;

/** Maps the values from {@code low} to {@code high} to the fractions from 0 to 1, and marks round ones. */
record Scale(double low, double high, boolean logarithmic) {
    private static final double SLACK = 1e-9;

    /** A labelled value. */
    record Tick(double value, String label) {}

    /** The scale of the values that it can show: the finite ones, and if logarithmic the positive ones. */
    static Scale covering(double[] values, boolean logarithmic) {
        double low = Double.POSITIVE_INFINITY;
        double high = Double.NEGATIVE_INFINITY;
        for (double value : values) {
            if (shows(value, logarithmic)) {
                low = Math.min(low, value);
                high = Math.max(high, value);
            }
        }
        if (low > high) {
            return new Scale(logarithmic ? 1 : 0, logarithmic ? 10 : 1, logarithmic);
        }
        if (high - low > 1e-12 * Math.abs(high) + Double.MIN_NORMAL) {
            return new Scale(low, high, logarithmic);
        }
        double half = Math.abs(high) < 1e-300 ? 1 : Math.abs(high) / 2;
        return new Scale(low - half, high + half, logarithmic);
    }

    static boolean shows(double value, boolean logarithmic) {
        return Double.isFinite(value) && (!logarithmic || value > 0);
    }

    /** The narrowest linear scale that holds this one and has zero in its middle. */
    Scale symmetric() {
        double bound = Math.max(-low, high);
        return new Scale(-bound, bound, false);
    }

    /** This scale with a share of its length added at each end. */
    Scale padded(double share) {
        double pad = share * (position(high) - position(low));
        return logarithmic
                ? new Scale(low / Math.exp(pad), high * Math.exp(pad), true)
                : new Scale(low - pad, high + pad, false);
    }

    boolean covers(double value) {
        return Math.abs(fraction(value) - 0.5) <= 0.5 + SLACK;
    }

    double fraction(double value) {
        return logarithmic ? Math.log(value / low) / Math.log(high / low) : (value - low) / (high - low);
    }

    /** At least one round value, and at most {@code most + 1}. */
    List<Tick> ticks(int most) {
        int intervals = Math.max(most, 1);
        List<Tick> ticks = logarithmic && high / low >= 8 ? logarithmicTicks(intervals) : linearTicks(intervals);
        return ticks.isEmpty() ? ticks(intervals + 1) : ticks;
    }

    private double position(double value) {
        return logarithmic ? Math.log(value) : value;
    }

    private List<Tick> linearTicks(int intervals) {
        double least = (high - low) / intervals * (1 - SLACK);
        int exponent = (int) Math.floor(Math.log10(least));
        double leading = least / Math.pow(10, exponent);
        int digit = leading <= 1 ? 1 : leading <= 2 ? 2 : leading <= 5 ? 5 : 10;
        double step = digit * Math.pow(10, exponent);
        List<BigDecimal> values = new ArrayList<>();
        for (long i = (long) Math.ceil(low / step - SLACK); i <= (long) Math.floor(high / step + SLACK); i++) {
            values.add(BigDecimal.valueOf(i * digit, -exponent));
        }
        double largest = Math.max(Math.abs(low), Math.abs(high));
        return labelled(values, largest >= 1e-3 && largest < 1e7);
    }

    private List<Tick> logarithmicTicks(int intervals) {
        double decades = Math.log10(high) - Math.log10(low);
        int stride = (int) Math.ceil(decades / intervals - SLACK);
        int[] digits = decades < 2.5 && 3 * decades <= intervals ? new int[] {1, 2, 5} : new int[] {1};
        List<BigDecimal> values = new ArrayList<>();
        for (int exponent = (int) Math.floor(Math.log10(low)); exponent <= Math.log10(high) + SLACK; exponent++) {
            for (int digit : digits) {
                BigDecimal value = BigDecimal.valueOf(digit, -exponent);
                if (exponent % stride == 0 && covers(value.doubleValue())) {
                    values.add(value);
                }
            }
        }
        return labelled(values, low > 1e-4 && high < 1e5);
    }

    private static List<Tick> labelled(List<BigDecimal> values, boolean plain) {
        List<Tick> ticks = new ArrayList<>();
        for (BigDecimal value : values) {
            ticks.add(new Tick(value.doubleValue(), label(value, plain)));
        }
        return ticks;
    }

    /** A number with no trailing zeros, such as {@code 0.25} if plain and {@code 2.5e−1} if not. */
    static String label(BigDecimal value, boolean plain) {
        BigDecimal shortest = value.stripTrailingZeros();
        int exponent = plain ? 0 : shortest.precision() - shortest.scale() - 1;
        String mantissa = shortest.scaleByPowerOfTen(-exponent).toPlainString();
        return (exponent == 0 ? mantissa : mantissa + "e" + exponent).replace('-', '−');
    }
}
