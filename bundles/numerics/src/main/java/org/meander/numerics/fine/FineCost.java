package org.meander.numerics.fine;

import org.meander.api.algebra.GridSolver;
import org.meander.api.algebra.GridSolver.Cost;
import org.meander.api.algebra.GridSolver.Workload;
import org.meander.api.algebra.Kernel;
import org.meander.api.algebra.Lattice;
import org.meander.api.method.TimeScheme;
import org.meander.api.problem.Grid;
import org.meander.api.problem.Mesh;
import org.meander.api.problem.Placement;
import org.meander.kit.cost.CostModel;

/**
 * Estimates work on the fine grid: what a solver takes, and what is held and done around it.
 *
 * @param changes how many steps have other coefficients than the one before
 * @param wells how many wells join cells, each of which costs a direct solver a solve and a field for each matrix
 * @param evenCapacity whether the capacity does not change along the last axis, so that slices share their mass matrix
 */
public record FineCost(Mesh mesh, TimeScheme scheme, Kernel kernel, int changes, int wells, boolean evenCapacity) {
    /** A coupled slab is charged this many arrays of all its nodal values, for its data, loads and solutions. */
    private static final double SLAB_ARRAYS = 15;

    /** Beside each factor, a scheme holds this many matrices of the whole grid. */
    private static final double MATRICES = 3;

    /** The time to sample the source and assemble the load, for each node and step. */
    private static final double SECONDS_PER_VALUE = 2.8e-8;

    /** The nodes of all slices, against those of the grid. */
    private static final double SLICE_OVERLAP = 1.25;

    /** The filled diagonals of a matrix, from the main one up. Cells meet across their faces, and nodes across corners too. */
    public static int diagonals(Grid grid) {
        return grid.placement() == Placement.CELLS ? 1 + grid.dimension() : grid.dimension() == 2 ? 5 : 14;
    }

    /** A {@link FineSolver}. It holds one factor while it makes the next, or those of two slabs if their steps couple. */
    public Cost march(GridSolver solver, int threads) {
        CostModel costs = new CostModel(mesh, scheme.effort());
        Lattice nodes = mesh.grid().nodes();
        double solves = scheme.effort().marches() * mesh.time().steps();
        double held = Math.min(2, changes + 1);
        double values = MATRICES * held * costs.stencil() * nodes.size();
        if (FineSolver.sliced(scheme, solver)) {
            held = 1;
            double massDiagonals = mesh.grid().placement() == Placement.CELLS ? 1 : diagonals(mesh.grid());
            values = evenCapacity ? 0 : SLICE_OVERLAP * massDiagonals * nodes.size();
        } else if (!scheme.causal()) {
            int steps = mesh.time().stepsPerSlab();
            held = 2
                    * Math.min(
                            steps, 2 + Math.ceil((changes + 1.0) / mesh.time().slabs()));
            values =
                    (MATRICES * held * costs.stencil() + SLAB_ARRAYS * steps) * nodes.size() + costs.iterates(nodes, 1);
        }
        int around = FineSolver.sliced(scheme, solver) ? 0 : wells;
        Cost own = solver.cost(
                new Workload(nodes, diagonals(mesh.grid()), changes + 1, held, solves, (changes + 1.0) * around),
                kernel,
                threads);
        values += held * around * nodes.size();
        return new Cost(
                own.seconds() + SECONDS_PER_VALUE * nodes.size() * mesh.time().steps(),
                own.bytes() + Double.BYTES * values);
    }

    /** Solving for many right sides with the matrices of the steps, as a reduction does. */
    public Cost responses(GridSolver solver, double rightSides, int threads) {
        Lattice nodes = mesh.grid().nodes();
        Cost own = solver.cost(
                new Workload(nodes, diagonals(mesh.grid()), changes + 1, 2, 0, rightSides), kernel, threads);
        double values = 2 * MATRICES * new CostModel(mesh, scheme.effort()).stencil() * nodes.size();
        return new Cost(own.seconds(), own.bytes() + Double.BYTES * values);
    }
}
