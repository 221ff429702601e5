package org.meander.api.problem;

/**
 * Equal steps from time 0, grouped into equal slabs. Steps and slabs count from 0. Step k ends at {@code (k + 1) dt},
 * and "the solution of step k" is the one at that time.
 */
public record Timeline(double end, int steps, int slabs) {
    public Timeline {
        if (!(end > 0) || steps < 1 || slabs < 1 || steps % slabs != 0) {
            throw new IllegalArgumentException(steps + " steps in " + slabs + " slabs up to " + end);
        }
    }

    public double dt() {
        return end / steps;
    }

    public int stepsPerSlab() {
        return steps / slabs;
    }

    public int firstStep(int slab) {
        return slab * stepsPerSlab();
    }

    public double middleOf(int step) {
        return (step + 0.5) * dt();
    }

    public double endOf(int step) {
        return (step + 1) * dt();
    }
}
