package org.meander.api.problem;

import org.meander.api.Progress;
import org.meander.api.Provider;
import org.osgi.annotation.versioning.ConsumerType;

/**
 * The discretisation in space. Chosen by {@code method.discretisation}.
 *
 * <p>It pulls a problem back to the uniform lattice of its grid, with equal steps. The capacity is multiplied by each cell's
 * {@link Grid#relativeVolume}, and all else that depends on the shapes of cells or the lengths of steps goes into each step's
 * {@link DiscreteOperator}. No later stage needs a cell's width, and a patch travels to a worker without its geometry.
 */
@ConsumerType
public interface Discretisation extends Provider {
    /** Where its unknowns sit. The engine gives the grid this placement before the data of a case are read. */
    Placement placement();

    /**
     * The medium that later stages solve with.
     *
     * @param problem with the medium as the case gives it
     * @throws org.meander.api.InputException if this discretisation cannot take the problem
     */
    Medium discretise(Problem problem, Progress progress);
}
