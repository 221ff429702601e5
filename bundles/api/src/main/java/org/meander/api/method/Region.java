package org.meander.api.method;

import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.meander.api.algebra.Matrix;
import org.meander.api.problem.Conductivity;
import org.meander.api.problem.Grid;
import org.meander.api.problem.Side;

/**
 * A box of cells over some steps, with all that its operator depends on and nothing about where or when it lies.
 *
 * @param capacity a value for each cell, as one column
 * @param steps the coefficients of each step; consecutive steps with the same ones are the same object
 * @param fixed the sides on which the solution is given; the others have no flux, unless a step gives a transfer
 */
public record Region(Grid grid, double dt, Matrix capacity, List<Step> steps, Set<Side> fixed) {
    public Region {
        steps = List.copyOf(steps);
        fixed = Set.copyOf(fixed);
    }

    /**
     * The coefficients during a step. Nobody changes their values.
     *
     * @param transfer for each side that has one, the coefficient of each face in the order of {@link Side#layer}
     * @param weight for each cell, the weight κ̃ of a scheme that needs one; see {@link TimeScheme#forBasis}
     */
    public record Step(
            Conductivity conductivity,
            Map<Side, Matrix> transfer,
            @Nullable Matrix weight) {}
}
