package org.meander.input;

import java.util.Arrays;
import org.meander.api.problem.Interval;
import org.meander.api.problem.SpaceTimeFunction;

/**
 * A function of time that is constant in each step. A step includes its end and not its start, so a scheme finds the same
 * number whether it asks at the middle, as for a rate, or at the end, as for a value.
 */
final class StepMeans implements SpaceTimeFunction {
    /** How far past the end of a step, relative to that time, rounding may put a time that is meant to be the end. */
    private static final double ROUNDING = 1e-14;

    private static final int TIME = 3;

    private final double[] ends;
    private final double[] means;
    private final Interval range;

    StepMeans(double[] ends, double[] means) {
        this.ends = ends;
        this.means = means;
        range = range(0, means.length - 1);
    }

    @Override
    public double at(double x, double y, double z, double t) {
        return means[stepOf(t)];
    }

    @Override
    public Interval bounds(Interval x, Interval y, Interval z, Interval t) {
        return range(stepOf(t.low()), stepOf(t.high()));
    }

    @Override
    public boolean variesAlong(int axis) {
        return axis == TIME && range.width() > 0;
    }

    private int stepOf(double t) {
        int found = Arrays.binarySearch(ends, t * (1 - ROUNDING));
        return Math.min(found >= 0 ? found : -found - 1, ends.length - 1);
    }

    private Interval range(int first, int last) {
        double low = means[first];
        double high = low;
        for (int step = first + 1; step <= last; step++) {
            low = Math.min(low, means[step]);
            high = Math.max(high, means[step]);
        }
        return new Interval(low, high);
    }
}
