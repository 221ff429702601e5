package org.meander.api.method;

import org.jspecify.annotations.Nullable;
import org.meander.api.Workers;
import org.meander.api.algebra.Matrix;
import org.meander.api.algebra.StencilMatrix;
import org.osgi.annotation.versioning.ConsumerType;

/**
 * The equations of a region: see {@link TimeScheme}. Its matrices ignore {@link Region#fixed()}, so those of the parts of
 * a region sum to those of the whole. Safe for several threads.
 */
@ConsumerType
public interface SlabOperator {
    StencilMatrix lower(int step);

    StencilMatrix diagonal(int step);

    /**
     * Adds {@code alpha} times what a step's diagonal matrix has beyond its stencil, applied to u. That is the coupling through
     * wells, which a part of a region does not have.
     */
    default void addCoupling(int step, double alpha, Matrix u, Matrix sum) {}

    /** Absent at the last step, and wherever a step does not depend on the next. */
    @Nullable
    StencilMatrix upper(int step);

    /**
     * Factorises the equations.
     *
     * @param previous the solver of the steps just before on the same grid, whose work may be reused
     */
    SlabSolver factor(@Nullable SlabSolver previous, Workers workers);
}
