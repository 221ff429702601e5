package org.meander.api.problem;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.meander.api.algebra.Matrix;

/**
 * {@code c ∂u/∂t − ∇·(κ ∇u) + r u = f} with its data, and what is to be recorded.
 *
 * @param boundary a condition for every side of the grid
 * @param initial the value at each node at time 0, as one column that nobody changes
 * @param wells those without a radius
 * @param outputSteps the steps whose solution is written, ascending
 * @param wellbores the wells with a radius
 */
public record Problem(
        Mesh mesh,
        Medium medium,
        Map<Side, BoundaryCondition> boundary,
        Matrix initial,
        Source source,
        List<Well> wells,
        List<Probe> probes,
        List<Integer> outputSteps,
        List<Wellbore> wellbores) {
    public Problem {
        boundary = Map.copyOf(boundary);
        wells = List.copyOf(wells);
        probes = List.copyOf(probes);
        outputSteps = List.copyOf(outputSteps);
        wellbores = List.copyOf(wellbores);
    }

    /** With no wellbores. */
    public Problem(
            Mesh mesh,
            Medium medium,
            Map<Side, BoundaryCondition> boundary,
            Matrix initial,
            Source source,
            List<Well> wells,
            List<Probe> probes,
            List<Integer> outputSteps) {
        this(mesh, medium, boundary, initial, source, wells, probes, outputSteps, List.of());
    }

    /** The same data in another medium. */
    public Problem with(Medium other) {
        return new Problem(mesh, other, boundary, initial, source, wells, probes, outputSteps, wellbores);
    }

    /** The same problem, with other things recorded. */
    public Problem recording(List<Probe> points, List<Integer> steps) {
        return new Problem(mesh, medium, boundary, initial, source, wells, points, steps, wellbores);
    }

    /** Whether the unknowns on a side are given. Those of cells never are: a value acts on them through half a cell. */
    public boolean fixes(Side side) {
        return mesh.grid().placement() == Placement.NODES && condition(side) instanceof BoundaryCondition.Value;
    }

    /** The cells that hold a well of either kind, in a new set. */
    public BitSet wellCells() {
        BitSet cells = new BitSet();
        wells.forEach(well -> cells.set(mesh.grid().cellAt(well.at())));
        wellbores.forEach(well -> Arrays.stream(well.cells()).forEach(cells::set));
        return cells;
    }

    public BoundaryCondition condition(Side side) {
        return Objects.requireNonNull(boundary.get(side), side.key());
    }
}
