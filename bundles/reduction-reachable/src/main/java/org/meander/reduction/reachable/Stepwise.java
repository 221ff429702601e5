package org.meander.reduction.reachable;

import java.util.List;
import org.meander.api.algebra.Matrix;

/**
 * Follows the reachable states through a short epoch, with a stage for each step.
 *
 * <p>They are held as functions Z, which are the axes of their ellipsoid, so that a state is {@code Z z}. A step reaches
 * {@code W = [R M Z, F]}. With U its leading right singular vectors, the next axes are {@code W U}, and the next state is
 * {@code Uᵀ [z, s]}. Nothing is divided by a singular value, so small ones do no harm.
 */
record Stepwise(StepEquations equations, MassSpace space, double threshold) {
    /** How many times its functions a step holds at once. */
    private static final int COPIES = 4;

    /** Takes the axes before the steps, and returns those after them. */
    Matrix follow(Matrix reachable, int steps, StageWriter stages) {
        Matrix axes = reachable;
        for (int step = 0; step < steps; step++) {
            axes = step(axes, stages);
        }
        return axes;
    }

    private Matrix step(Matrix axes, StageWriter stages) {
        int entering = axes.columns();
        double[] scales = equations.scales();
        space.requireRoom(stages.heldFunctions() + COPIES * (entering + scales.length));
        Matrix reached = equations.reach(axes);
        MassSpace.Directions kept = space.directions(reached, threshold);
        Matrix next = space.product(reached, kept.vectors());
        Matrix entry = Dense.join(
                List.of(kept.vectors().rows(0, entering), equations.stateOutputs(axes, reached.columns(0, entering))));
        Matrix gains =
                Dense.scaleRows(kept.vectors().rows(entering, scales.length).copy(), input -> scales[input]);
        stages.fieldSteps(1).forEach(step -> stages.addField(step, next, null, equations));
        Stage stage = new Stage(1, entry, Dense.join(List.of(gains, equations.inputOutputs())), null);
        stages.add(stage, kept.dropped(), 0, equations);
        return next;
    }
}
