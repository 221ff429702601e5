package org.meander.reduction.parametric;

import java.util.List;
import org.meander.api.algebra.Kernel;
import org.meander.api.algebra.Matrix;
import org.meander.api.algebra.StencilMatrix;
import org.meander.api.method.Region;
import org.meander.api.method.SlabOperator;
import org.meander.api.method.Tools;
import org.meander.api.problem.Completion;
import org.meander.api.problem.Conductivity;
import org.meander.api.problem.DiscreteOperator;

/**
 * The fine matrices of an epoch, for one draw of the parameters or for one term.
 *
 * @param region of one step
 * @param sourced whether the loads that depend on no coefficient belong to them, as they do to a draw and to the term 1
 */
record Equations(Region region, SlabOperator operator, boolean sourced) {
    static Equations of(Region region, Tools tools, boolean sourced) {
        return new Equations(region, tools.scheme().operator(region, tools.kernel()), sourced);
    }

    /** The stencil of {@code M + δt A}. */
    StencilMatrix diagonal() {
        return operator.diagonal(0);
    }

    /** The length of a step over the mean. */
    double stretch() {
        DiscreteOperator discrete = conductivity().operator();
        return discrete == null ? 1 : discrete.stretch();
    }

    Conductivity conductivity() {
        return region.steps().get(0).conductivity();
    }

    /** Those of a draw. A term has none. */
    List<Completion> completions() {
        DiscreteOperator discrete = conductivity().operator();
        return discrete == null ? List.of() : discrete.completions();
    }

    /** Subtracts {@code (M + δt A) x}, with the coupling through wells that a draw has. */
    void subtractProduct(Matrix x, Matrix from, Kernel kernel) {
        kernel.multiplyAdd(-1, diagonal(), x, from);
        operator.addCoupling(0, -1, x, from);
    }

    /** {@code −M}. */
    StencilMatrix negativeMass() {
        return operator.lower(0);
    }
}
