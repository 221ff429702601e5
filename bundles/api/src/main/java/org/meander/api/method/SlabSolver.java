package org.meander.api.method;

import org.meander.api.Workers;
import org.osgi.annotation.versioning.ConsumerType;

/**
 * Solves the equations of a region from a zero start, with zero on its fixed sides. Loads on fixed nodes are ignored.
 * Several threads may march at once.
 */
@ConsumerType
public interface SlabSolver {
    /**
     * Solves for {@code width} right sides. Loads are asked for, and solutions given, once for each step and in order.
     *
     * @param loads adds a step's right sides to the matrix that it is given
     * @param solutions takes a step's solutions, which it must not change and which are valid during the call only
     */
    void march(int width, StepVisitor loads, StepVisitor solutions, Workers workers);

    /** The same for the transposed equations, from the last step to the first. */
    void marchAdjoint(int width, StepVisitor loads, StepVisitor solutions, Workers workers);
}
