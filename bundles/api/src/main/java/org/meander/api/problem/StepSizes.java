package org.meander.api.problem;

import java.math.BigDecimal;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** The lengths of steps that are not all equal. Immutable. */
public final class StepSizes {
    private final double[] sizes;
    private final double[] ends;

    StepSizes(double[] sizes) {
        this.sizes = sizes.clone();
        ends = new double[sizes.length];
        // Summed exactly, so that ten steps of 0.1 end at 1.
        BigDecimal sum = BigDecimal.ZERO;
        for (int step = 0; step < sizes.length; step++) {
            sum = sum.add(BigDecimal.valueOf(sizes[step]));
            ends[step] = sum.doubleValue();
        }
    }

    double size(int step) {
        return sizes[step];
    }

    double end(int step) {
        return step < 0 ? 0 : ends[step];
    }

    int count() {
        return sizes.length;
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof StepSizes that && Arrays.equals(sizes, that.sizes);
    }

    @Override
    public int hashCode() {
        return Arrays.hashCode(sizes);
    }
}
