package org.meander.input;

import java.util.Arrays;
import org.meander.api.problem.Timeline;

/** Values at times that do not decrease, from time 0 or before. The last value holds for ever. */
final class TimeSeries {
    private final double[] times;
    private final double[] values;
    private final boolean linear;

    /** With {@code linear} straight lines join the values, and otherwise each holds until the next. */
    TimeSeries(double[] times, double[] values, boolean linear) {
        this.times = times;
        this.values = values;
        this.linear = linear;
    }

    /** The exact mean over each step, so that the steps add up to the integral of the series. */
    StepMeans on(Timeline time) {
        double[] ends = new double[time.steps()];
        Arrays.setAll(ends, time::endOf);
        double[] means = new double[ends.length];
        int row = 0;
        for (int step = 0; step < ends.length; step++) {
            double start = step == 0 ? 0 : ends[step - 1];
            double from = start;
            while (from < ends[step]) {
                while (row + 1 < times.length && reached(times[row + 1], from)) {
                    row++;
                }
                boolean ending = row + 1 == times.length || reached(ends[step], times[row + 1]);
                double to = ending ? ends[step] : times[row + 1];
                means[step] += (to - from) / (ends[step] - start) * between(row, (from + to) / 2);
                from = to;
            }
        }
        return new StepMeans(ends, means);
    }

    /** A row at 0.3 starts with the step at 3 × 0.1, and leaves no sliver in its neighbour. */
    private static boolean reached(double time, double now) {
        return time <= now + 4 * Math.ulp(now);
    }

    /** The value at a time between a row and the next. */
    private double between(int row, double t) {
        if (!linear || row + 1 == times.length) {
            return values[row];
        }
        return values[row] + (t - times[row]) / (times[row + 1] - times[row]) * (values[row + 1] - values[row]);
    }
}
