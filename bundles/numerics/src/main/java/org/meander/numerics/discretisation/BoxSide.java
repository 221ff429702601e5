package org.meander.numerics.discretisation;

import org.jspecify.annotations.Nullable;
import org.meander.api.algebra.Lattice;
import org.meander.api.algebra.Matrix;
import org.meander.api.problem.BoundaryCondition;
import org.meander.api.problem.Box;
import org.meander.api.problem.Grid;
import org.meander.api.problem.Placement;
import org.meander.api.problem.Point;
import org.meander.api.problem.Problem;
import org.meander.api.problem.Side;
import org.meander.api.problem.SpaceTimeFunction;
import org.meander.api.problem.Timeline;
import org.meander.kit.algebra.Vectors;

/**
 * One side of a box of cells, on which boundary data are sampled. Nodes are numbered within the box.
 *
 * @param grid the whole domain
 */
public record BoxSide(Grid grid, Box box, Side side) {
    /** The cells along the side, as a box in the whole grid. */
    public Box cells() {
        Box layer = side.layer(box.extent());
        return new Box(box.x() + layer.x(), box.y() + layer.y(), box.z() + layer.z(), layer.extent());
    }

    /** The unknowns on which the side's data act: its nodes, or those of its cells. */
    public int[] nodes() {
        Lattice nodes = grid.part(box).nodes();
        return side.layer(grid.placement() == Placement.CELLS ? box.extent() : nodes)
                .indicesIn(nodes);
    }

    /** A function at the centre of each face. */
    public double[] onFaces(SpaceTimeFunction function, double time) {
        int[] cells = cells().indicesIn(grid.cells());
        double[] values = new double[cells.length];
        for (int face = 0; face < cells.length; face++) {
            Point at = Faces.centre(grid, cells[face], side);
            values[face] = function.at(at.x(), at.y(), at.z(), time);
        }
        return values;
    }

    /** Writes a function less a constant to the entries of the side's {@link #nodes} in an array over the box's nodes. */
    public void sample(SpaceTimeFunction function, double time, double less, double[] nodal) {
        int[] local = nodes();
        if (grid.placement() == Placement.CELLS) {
            double[] values = onFaces(function, time);
            for (int face = 0; face < local.length; face++) {
                nodal[local[face]] = values[face] - less;
            }
            return;
        }
        Box layer = side.layer(grid.part(box).nodes());
        int[] global = new Box(box.x() + layer.x(), box.y() + layer.y(), box.z() + layer.z(), layer.extent())
                .indicesIn(grid.nodes());
        boolean uniform = SpaceTimeFunction.ZERO.equals(function)
                || !(function.variesAlong(0) || function.variesAlong(1) || function.variesAlong(2));
        for (int i = 0; i < local.length; i++) {
            int node = global[i];
            nodal[local[i]] = uniform && i > 0
                    ? nodal[local[0]]
                    : function.at(grid.corner(node, 0), grid.corner(node, 1), grid.corner(node, 2), time) - less;
        }
    }

    /**
     * The coefficient with which each face draws the solution towards the side's datum during a step, pulled back to the uniform
     * lattice. A side has none if it is fixed or has a flux. Between a cell's unknown and its face lies half a cell, in series.
     */
    public double @Nullable [] transfer(Problem problem, int step) {
        BoundaryCondition condition = problem.condition(side);
        if (condition instanceof BoundaryCondition.Flux || problem.fixes(side)) {
            return null;
        }
        Timeline time = problem.mesh().time();
        int[] cells = cells().indicesIn(grid.cells());
        double[] given = condition instanceof BoundaryCondition.Transfer transfer
                ? onFaces(transfer.coefficient(), time.middleOf(step))
                : Vectors.filled(cells.length, Double.POSITIVE_INFINITY);
        double[] conductivity = grid.placement() == Placement.CELLS
                ? problem.medium().conductivity(step).along(side.axis())
                : null;
        double[] coefficients = weights(time, step);
        for (int face = 0; face < cells.length; face++) {
            int cell = cells[face];
            if (conductivity != null && grid.active(cell)) {
                double half = conductivity[cell] * Faces.halfFactor(grid, cell, side) / Faces.area(grid, cell, side);
                coefficients[face] *= half > 0 ? 1 / (1 / given[face] + 1 / half) : 0;
            } else if (grid.active(cell)) {
                coefficients[face] *= given[face];
            }
        }
        return coefficients;
    }

    /**
     * Adds what enters through a side that is not fixed during a step, if the solution is zero.
     *
     * @param level a constant that is taken off values and ambient values
     */
    public void addData(Problem problem, int step, double level, double[] load) {
        Timeline time = problem.mesh().time();
        BoundaryCondition condition = problem.condition(side);
        double[] data = new double[load.length];
        if (condition instanceof BoundaryCondition.Value given) {
            sample(given.value(), time.endOf(step), level, data);
        } else if (condition instanceof BoundaryCondition.Transfer given) {
            sample(given.ambient(), time.middleOf(step), level, data);
        } else if (condition instanceof BoundaryCondition.Flux given) {
            if (SpaceTimeFunction.ZERO.equals(given.flux())) {
                return;
            }
            sample(given.flux(), time.middleOf(step), 0, data);
        }
        double[] transfer = transfer(problem, step);
        addLoad(time.dt(), transfer == null ? weights(time, step) : transfer, data, load);
    }

    /** What pulls a flux through each face back to the uniform lattice and to a step of mean length. */
    public double[] weights(Timeline time, int step) {
        int[] cells = cells().indicesIn(grid.cells());
        double[] weights = Vectors.filled(cells.length, time.stretch(step));
        double uniform = grid.cellVolume() / grid.spacing(side.axis());
        for (int face = 0; face < cells.length && grid.geometry() != null; face++) {
            weights[face] *= grid.active(cells[face]) ? Faces.area(grid, cells[face], side) / uniform : 0;
        }
        return weights;
    }

    /** Adds {@code factor ∫ coefficient u φi} over the side to each node's load, with a coefficient for each face. */
    public void addLoad(double factor, double[] coefficient, double[] u, double[] load) {
        Grid part = grid.part(box);
        Matrix element = Elements.faceMass(part, side);
        int[] corners = part.cornerOffsets();
        int[] cells = side.layer(part.cells()).indicesIn(part.cells());
        for (int face = 0; face < cells.length; face++) {
            int first = part.firstNode(cells[face]);
            for (int i = 0; i < corners.length; i++) {
                double sum = 0;
                for (int j = 0; j < corners.length; j++) {
                    sum += element.get(i, j) * u[first + corners[j]];
                }
                load[first + corners[i]] += factor * coefficient[face] * sum;
            }
        }
    }
}
