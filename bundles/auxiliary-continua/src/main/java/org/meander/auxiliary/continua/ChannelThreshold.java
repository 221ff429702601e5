package org.meander.auxiliary.continua;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.meander.api.problem.Problem;

/**
 * Chooses the conductivity that parts channels from matrix by Otsu's rule: the cut of the histogram of log κ, over all
 * cells that conduct and all steps, with the largest variance between its two classes. Units do not matter to it.
 */
final class ChannelThreshold {
    /** A prime, so that round powers of ten do not fall on the edges of bins. */
    private static final int BINS = 251;
    /** A medium with less contrast than this has no channels. */
    private static final double LEAST_CONTRAST = 1.9;

    private double low = Double.POSITIVE_INFINITY;
    private double high;
    private final double[] counts = new double[BINS];

    private ChannelThreshold() {}

    static double of(Problem problem) {
        ChannelThreshold histogram = new ChannelThreshold();
        forEachState(problem, (values, steps) -> histogram.widen(values));
        if (histogram.high < LEAST_CONTRAST * histogram.low) {
            return Double.POSITIVE_INFINITY;
        }
        forEachState(problem, histogram::count);
        return histogram.cut();
    }

    /** Visits each run of steps with one array of conductivities, and gives the length of the run. */
    private static void forEachState(Problem problem, java.util.function.ObjIntConsumer<double[]> visitor) {
        double[] values = problem.medium().conductivity(0).values();
        int run = 1;
        for (int step = 1; step < problem.mesh().time().steps(); step++) {
            double[] next = problem.medium().conductivity(step).values();
            if (next != values) {
                visitor.accept(values, run);
                values = next;
                run = 0;
            }
            run++;
        }
        visitor.accept(values, run);
    }

    private void widen(double[] values) {
        for (double value : values) {
            low = value < low && value > 0 ? value : low;
            high = value > high ? value : high;
        }
    }

    private void count(double[] values, int steps) {
        double binsPerLog = BINS / Math.log(high / low);
        double last = low;
        int bin = 0;
        for (double value : values) {
            if (value == 0) {
                continue;
            }
            if (value != last) {
                last = value;
                bin = Math.min(BINS - 1, (int) (binsPerLog * Math.log(value / low)));
            }
            counts[bin] += steps;
        }
    }

    private double cut() {
        double total = Arrays.stream(counts).sum();
        double moment = IntStream.range(0, BINS).mapToDouble(i -> i * counts[i]).sum();
        double below = 0;
        double momentBelow = 0;
        double best = 0;
        int first = 0;
        int last = 0;
        for (int bin = 0; bin < BINS - 1; bin++) {
            below += counts[bin];
            momentBelow += bin * counts[bin];
            double gap = (moment - momentBelow) / (total - below) - momentBelow / below;
            double variance = below * (total - below) * gap * gap;
            if (variance > best) {
                best = variance;
                first = bin;
                last = bin;
            } else if (counts[bin] == 0 && last == bin - 1) {
                last = bin;
            }
        }
        // All cuts through a run of empty bins are as good: take its middle.
        return low * Math.pow(high / low, ((first + last) / 2.0 + 1) / BINS);
    }
}
