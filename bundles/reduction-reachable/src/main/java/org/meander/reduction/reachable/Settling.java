package org.meander.reduction.reachable;

import java.util.List;
import java.util.stream.IntStream;
import org.meander.api.algebra.Matrix;
import org.meander.api.algebra.StencilMatrix;
import org.meander.api.method.SlabOperator;
import org.meander.api.model.Input;

/**
 * Gives a field its values in the cells without capacity, which the norm of the reduction does not see.
 *
 * <p>The field is taken through one more step that is a share ε of a real one. That moves a true solution by at most ε times its
 * last change, and lets the cells without capacity settle to what their neighbours and the inputs call for.
 */
final class Settling {
    /** A node has no capacity to speak of if its mass is less than this share of its entry in a step's matrix. */
    private static final double NONE = 1e-8;

    private final StepSolver solver;
    private final MassSpace space;
    private final Matrix responses;

    /** The solver and its operator are those of the short step. */
    Settling(StepSolver solver, SlabOperator operator, MassSpace space, List<Input> inputs) {
        this.solver = solver;
        this.space = space;
        responses = solver.respond(operator, inputs, (load, input) -> {});
    }

    /** Whether some nodes have capacity and others have none. Where none has any, the norm weighs all alike. */
    static boolean needed(SlabOperator operator, MassSpace space) {
        StencilMatrix step = operator.diagonal(0);
        double[] capacities = space.capacities();
        return IntStream.range(0, capacities.length)
                        .filter(node -> capacities[node] > 0)
                        .mapToObj(
                                node -> capacities[node] < NONE * step.values()[node * step.width() + step.width() / 2])
                        .distinct()
                        .count()
                > 1;
    }

    /** What becomes of some states. */
    Matrix of(Matrix states) {
        Matrix settled = new Matrix(states.rows(), states.columns());
        solver.solve(loads -> space.addLoads(states, loads), settled);
        return settled;
    }

    /** What each input adds at unit strength. */
    Matrix responses() {
        return responses;
    }
}
