package org.meander.numerics.discretisation;

import java.util.Arrays;
import java.util.List;
import org.meander.api.algebra.Lattice;
import org.meander.api.algebra.Matrix;
import org.meander.api.algebra.StencilMatrix;
import org.meander.api.method.Region;
import org.meander.api.problem.Box;
import org.meander.api.problem.CellTerm;
import org.meander.api.problem.Conductivity;
import org.meander.api.problem.DiscreteOperator;
import org.meander.api.problem.Grid;
import org.meander.api.problem.Placement;
import org.meander.api.problem.Side;
import org.meander.kit.algebra.Vectors;

/**
 * Sums element matrices and loads over the uniform lattice of a grid. Weights and densities must be pulled back to it: see
 * {@link Grid#relativeVolume}.
 */
public final class Assembly {
    private Assembly() {}

    /** Adds {@code factor ∫ weight φi φj}, with a weight for each cell. */
    public static void addMass(StencilMatrix matrix, Grid grid, double factor, double[] weight) {
        add(matrix, grid, grid.whole(), Elements.mass(grid), factor, weight);
    }

    /** Adds {@code factor ∫ κ ∇φi · ∇φj}, or the stencil of the discrete operator that stands for the conductivity. */
    public static void addStiffness(StencilMatrix matrix, Grid grid, double factor, Conductivity conductivity) {
        DiscreteOperator operator = conductivity.operator();
        if (operator != null) {
            addTerms(matrix, grid, factor * operator.stretch(), operator.conduction());
            addTerms(matrix, grid, factor * operator.stretch(), operator.exchange());
            return;
        }
        // Axes that share their values share one pass over the grid.
        Matrix element = Elements.stiffness(grid, 0);
        for (int axis = 1; axis < grid.dimension(); axis++) {
            Matrix next = Elements.stiffness(grid, axis);
            if (conductivity.along(axis) == conductivity.along(axis - 1)) {
                Vectors.add(1, element.data(), next.data());
            } else {
                add(matrix, grid, grid.whole(), element, factor, conductivity.along(axis - 1));
            }
            element = next;
        }
        add(matrix, grid, grid.whole(), element, factor, conductivity.along(grid.dimension() - 1));
    }

    /** Adds the conduction alone, for a step of any length. */
    public static void addConduction(StencilMatrix matrix, Grid grid, Conductivity conductivity) {
        DiscreteOperator operator = conductivity.operator();
        if (operator == null) {
            addStiffness(matrix, grid, 1, conductivity);
        } else {
            addTerms(matrix, grid, 1, operator.conduction());
        }
    }

    /** Adds {@code factor} times some terms. */
    public static void addTerms(StencilMatrix matrix, Grid grid, double factor, List<CellTerm> terms) {
        for (CellTerm term : terms) {
            add(
                    matrix,
                    grid,
                    grid.whole(),
                    term.element(),
                    factor,
                    term.weights().data());
        }
    }

    /** Adds {@code factor} times a step's stiffness and the transfer through its sides. */
    public static void addDiffusion(StencilMatrix matrix, Grid grid, double factor, Region.Step step) {
        addStiffness(matrix, grid, factor, step.conductivity());
        for (Side side : Side.of(grid)) {
            Matrix transfer = step.transfer().get(side);
            if (transfer != null) {
                add(matrix, grid, side.layer(grid.cells()), Elements.faceMass(grid, side), factor, transfer.data());
            }
        }
    }

    /** {@code factor ∫ density φi} for each node, with the density of cell c at {@code density[from + c]}. */
    public static double[] load(Grid grid, double factor, double[] density, int from) {
        double[] load = new double[grid.nodes().size()];
        int[] corners = grid.placement() == Placement.CELLS ? new int[] {0} : grid.cornerOffsets();
        double share = factor * grid.cellVolume() / corners.length;
        int length = grid.cells().nx();
        for (int cell = 0; cell < grid.cells().size(); cell += length) {
            int first = grid.firstNode(cell);
            for (int corner : corners) {
                for (int i = 0; i < length; i++) {
                    load[first + corner + i] += share * density[from + cell + i];
                }
            }
        }
        return load;
    }

    /**
     * A copy in which the given nodes are coupled to no other, so that a zero load keeps them at zero. An unused unknown, whose
     * row is empty, gets a 1 on the diagonal.
     */
    public static StencilMatrix decouple(StencilMatrix matrix, int[] nodes) {
        double[] values = matrix.values().clone();
        int[] offsets = matrix.offsets();
        int width = offsets.length;
        for (int node : nodes) {
            for (int slot = 0; slot < width; slot++) {
                if (slot != width / 2 && values[node * width + slot] != 0) {
                    values[node * width + slot] = 0;
                    values[(node + offsets[slot]) * width + width - 1 - slot] = 0;
                }
            }
        }
        for (int at = width / 2; at < values.length; at += width) {
            values[at] = values[at] == 0 ? 1 : values[at];
        }
        return new StencilMatrix(matrix.nodes(), values);
    }

    private static void add(StencilMatrix matrix, Grid grid, Box box, Matrix element, double factor, double[] weight) {
        int[] all = targets(matrix, grid);
        int[] targets = new int[all.length];
        double[] entries = new double[all.length];
        int count = 0;
        for (int entry = 0; entry < all.length; entry++) {
            targets[count] = all[entry];
            entries[count] = element.data()[entry];
            count += entries[count] == 0 ? 0 : 1;
        }
        targets = Arrays.copyOf(targets, count);
        double[] values = matrix.values();
        int width = matrix.width();
        Lattice nodes = matrix.nodes();
        Lattice cells = box.extent();
        for (int row = 0; row < cells.ny() * cells.nz(); row++) {
            int first = width * nodes.index(box.x(), box.y() + row % cells.ny(), box.z() + row / cells.ny());
            for (int i = 0; i < cells.nx(); i++) {
                addElement(values, first + i * width, targets, factor * weight[row * cells.nx() + i], entries);
            }
        }
    }

    private static void addElement(double[] values, int at, int[] targets, double scale, double[] entries) {
        for (int entry = 0; entry < targets.length; entry++) {
            values[at + targets[entry]] += scale * entries[entry];
        }
    }

    /** Where each entry of an element goes, counted from the row of its cell's first node. */
    private static int[] targets(StencilMatrix matrix, Grid grid) {
        int[] corners = grid.cornerOffsets();
        int[] targets = new int[corners.length * corners.length];
        for (int i = 0; i < corners.length; i++) {
            for (int j = 0; j < corners.length; j++) {
                int slot = 0;
                for (int axis = grid.dimension() - 1; axis >= 0; axis--) {
                    slot = 3 * slot + 1 + (j >> axis & 1) - (i >> axis & 1);
                }
                targets[i * corners.length + j] = corners[i] * matrix.width() + slot;
            }
        }
        return targets;
    }
}
