package org.meander.support.files;

import java.util.Arrays;
import java.util.BitSet;
import org.meander.api.algebra.Lattice;
import org.meander.api.algebra.Matrix;
import org.meander.api.problem.Grid;
import org.meander.api.problem.Placement;

/**
 * A field as files and pictures give it: on the nodes or on the cells, with NaN where the domain has none.
 *
 * @param values one column, x fastest, which nobody changes
 */
public record GridField(Grid grid, boolean onNodes, Matrix values) {
    /** Takes one column on a grid's cells, or one with its unknowns. Unknowns that belong to cells move to those. */
    public static GridField of(Grid grid, Matrix column) {
        boolean unknowns = column.rows() == grid.nodes().size();
        if (!unknowns && column.rows() != grid.cells().size()) {
            throw new IllegalArgumentException(column + " fits neither the nodes nor the cells of " + grid.cells());
        }
        boolean onNodes = unknowns && grid.placement() == Placement.NODES;
        if (onNodes == unknowns && !grid.hasHoles()) {
            return new GridField(grid, onNodes, column);
        }
        double[] values = new double[onNodes ? column.rows() : grid.cells().size()];
        if (onNodes) {
            BitSet used = usedNodes(grid);
            Arrays.setAll(values, node -> used.get(node) ? column.get(node, 0) : Double.NaN);
        } else {
            Arrays.setAll(
                    values,
                    cell -> grid.active(cell) ? column.get(unknowns ? grid.firstNode(cell) : cell, 0) : Double.NaN);
        }
        return new GridField(grid, onNodes, Matrix.column(values));
    }

    /** The corners of the active cells. */
    public static BitSet usedNodes(Grid grid) {
        BitSet used = new BitSet();
        int[] corners = grid.cornerOffsets();
        for (int cell = 0; cell < grid.cells().size(); cell++) {
            if (grid.active(cell)) {
                int first = grid.firstNode(cell);
                for (int corner : corners) {
                    used.set(first + corner);
                }
            }
        }
        return used;
    }

    /** The nodes or the cells. */
    public Lattice lattice() {
        return onNodes ? grid.nodes() : grid.cells();
    }

    public double get(int index) {
        return values.get(index, 0);
    }

    /** This field as the means over the cells. */
    public GridField onCells() {
        if (!onNodes) {
            return this;
        }
        int[] corners = grid.cornerOffsets();
        double[] means = new double[grid.cells().size()];
        Arrays.setAll(means, cell -> {
            int first = grid.firstNode(cell);
            double sum = grid.active(cell) ? 0 : Double.NaN;
            for (int corner : corners) {
                sum += get(first + corner);
            }
            return sum / corners.length;
        });
        return new GridField(grid, false, Matrix.column(means));
    }
}
