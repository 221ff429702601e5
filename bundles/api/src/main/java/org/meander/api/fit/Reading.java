package org.meander.api.fit;

import org.meander.api.problem.Timeline;

/**
 * A measured value of a probe, or of another of a model's {@linkplain org.meander.api.query.Model#quantities quantities}.
 *
 * @param time from 0 to the end; it need not be the end of a step
 */
public record Reading(String probe, double time, double value) {
    /** The share of a step by which a time may pass the step's end because it was printed with few digits. */
    private static final double ROUNDING = 1e-4;

    /** The step during which it was taken, or which ends then. It is −1 at time 0. */
    public int step(Timeline steps) {
        return time <= 0
                ? -1
                : (int) Math.max(0, Math.min(steps.steps(), Math.ceil(steps.stepsAt(time) - ROUNDING)) - 1);
    }

    /**
     * What a probe's history gives for this time: the straight line between the ends of the two steps around it.
     *
     * @param start the value at time 0
     */
    public double interpolate(double start, double[] history, Timeline steps) {
        double ends = steps.stepsAt(time);
        int step = (int) Math.min(history.length - 1, Math.floor(ends));
        double before = step == 0 ? start : history[step - 1];
        return before + (ends - step) * (history[step] - before);
    }
}
