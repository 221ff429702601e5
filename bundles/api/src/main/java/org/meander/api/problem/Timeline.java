package org.meander.api.problem;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * Steps from time 0, grouped into slabs of equally many. Steps and slabs count from 0, and "the solution of step k" is the
 * one at that step's end.
 *
 * @param sizes absent if the steps are equal
 */
public record Timeline(
        double end, int steps, int slabs, @Nullable StepSizes sizes) {
    public Timeline {
        if (!(end > 0) || steps < 1 || slabs < 1 || steps % slabs != 0 || (sizes != null && sizes.count() != steps)) {
            throw new IllegalArgumentException(steps + " steps in " + slabs + " slabs up to " + end);
        }
    }

    /** Equal steps. */
    public Timeline(double end, int steps, int slabs) {
        this(end, steps, slabs, null);
    }

    /** Steps of the given positive lengths. */
    public static Timeline of(double[] lengths, int slabs) {
        StepSizes sizes = new StepSizes(lengths);
        boolean equal = Arrays.stream(lengths).allMatch(length -> length == lengths[0]);
        return new Timeline(sizes.end(lengths.length - 1), lengths.length, slabs, equal ? null : sizes);
    }

    public boolean hasEqualSteps() {
        return sizes == null;
    }

    /** The mean length of a step. Equations are written for steps of this length: see {@link #stretch}. */
    public double dt() {
        return end / steps;
    }

    /** The length of a step. */
    public double dt(int step) {
        return sizes == null ? dt() : sizes.size(step);
    }

    /** A step's length over the mean. A rate times this puts as much in during a mean step as it does during that one. */
    public double stretch(int step) {
        return sizes == null ? 1 : sizes.size(step) / dt();
    }

    public int stepsPerSlab() {
        return steps / slabs;
    }

    public int firstStep(int slab) {
        return slab * stepsPerSlab();
    }

    public double middleOf(int step) {
        return sizes == null ? (step + 0.5) * dt() : (sizes.end(step - 1) + sizes.end(step)) / 2;
    }

    /** Step −1 ends at time 0. */
    public double endOf(int step) {
        return sizes == null ? (step + 1) * dt() : sizes.end(step);
    }

    /** How many steps have passed at a time, with the share of the one under way. Beyond the run, steps go on as at its ends. */
    public double stepsAt(double time) {
        if (sizes == null) {
            return time / dt();
        }
        int low = 0;
        for (int high = steps - 1; low < high; ) {
            int middle = (low + high) >>> 1;
            if (sizes.end(middle) <= time) {
                low = middle + 1;
            } else {
                high = middle;
            }
        }
        return low + (time - sizes.end(low - 1)) / sizes.size(low);
    }

    /** The inverse of {@link #stepsAt}. */
    public double timeAfter(double passed) {
        int step = (int) Math.max(0, Math.min(steps - 1, passed));
        return endOf(step - 1) + (passed - step) * dt(step);
    }
}
