package org.meander.api.problem;

import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.meander.api.algebra.Matrix;

/**
 * {@code c ∂u/∂t − ∇·(κ ∇u) = f} with its data, and what is to be recorded.
 *
 * @param boundary a condition for every side of the grid
 * @param initial the value at each node at time 0, as one column that nobody changes
 * @param outputSteps the steps whose solution is written, ascending
 */
public record Problem(
        Mesh mesh,
        Medium medium,
        Map<Side, BoundaryCondition> boundary,
        Matrix initial,
        Source source,
        List<Well> wells,
        List<Probe> probes,
        List<Integer> outputSteps) {
    public Problem {
        boundary = Map.copyOf(boundary);
        wells = List.copyOf(wells);
        probes = List.copyOf(probes);
        outputSteps = List.copyOf(outputSteps);
    }

    public BoundaryCondition condition(Side side) {
        return Objects.requireNonNull(boundary.get(side), side.key());
    }
}
