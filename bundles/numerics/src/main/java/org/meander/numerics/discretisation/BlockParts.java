package org.meander.numerics.discretisation;

import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Deque;
import java.util.List;
import org.meander.api.algebra.Lattice;
import org.meander.api.problem.Box;
import org.meander.api.problem.CellTerm;
import org.meander.api.problem.Conductivity;
import org.meander.api.problem.Grid;
import org.meander.api.problem.Placement;
import org.meander.api.problem.Side;

/** Finds the parts into which holes and barriers cut a block. No function that is constant on the block can tell them apart. */
public final class BlockParts {
    /** The label of an inactive cell. */
    public static final int HOLE = -1;

    private static final int UNSEEN = -2;

    private BlockParts() {}

    /**
     * The part of each cell of a block, numbered from 0. Cells belong together if something passes their face at any of the
     * steps. Cells that never conduct are one part, wherever they lie.
     */
    public static int[] of(Grid grid, Box block, List<Conductivity> steps) {
        int[] cells = block.indicesIn(grid.cells());
        int[] parts = new int[cells.length];
        if (steps.get(0).operator() == null) {
            return parts;
        }
        List<Conductivity> distinct = steps.stream().distinct().toList();
        Arrays.setAll(parts, cell -> grid.active(cells[cell]) ? UNSEEN : HOLE);
        Lattice extent = block.extent();
        int count = 0;
        int still = UNSEEN;
        Deque<Integer> waiting = new ArrayDeque<>();
        for (int seed = 0; seed < cells.length; seed++) {
            if (parts[seed] == UNSEEN && !conducts(grid, distinct, cells[seed])) {
                still = still == UNSEEN ? count++ : still;
                parts[seed] = still;
            } else if (parts[seed] == UNSEEN) {
                parts[seed] = count++;
                waiting.add(seed);
            }
            while (!waiting.isEmpty()) {
                int cell = waiting.remove();
                for (Side side : Side.of(grid)) {
                    int axis = side.axis();
                    int next = cell + (side.high() ? 1 : -1) * extent.stride(axis);
                    boolean inside = extent.coordinate(cell, axis) != (side.high() ? extent.extent(axis) - 1 : 0);
                    if (inside
                            && parts[next] == UNSEEN
                            && passes(grid, distinct, Math.min(cells[cell], cells[next]), axis)) {
                        parts[next] = parts[cell];
                        waiting.add(next);
                    }
                }
            }
        }
        return parts;
    }

    private static boolean conducts(Grid grid, List<Conductivity> steps, int cell) {
        for (Conductivity step : steps) {
            for (int axis = 0; axis < grid.dimension(); axis++) {
                if (step.along(axis)[cell] > 0) {
                    return true;
                }
            }
        }
        return false;
    }

    /** Whether anything passes a cell's high face. Cells that share nodes are joined if both conduct at all. */
    private static boolean passes(Grid grid, List<Conductivity> steps, int cell, int axis) {
        if (grid.placement() == Placement.NODES) {
            return conducts(grid, steps, cell)
                    && conducts(grid, steps, cell + grid.cells().stride(axis));
        }
        for (Conductivity step : steps) {
            for (CellTerm term : Elements.conduction(grid, step)) {
                if (term.element().get(0, 1 << axis) != 0 && term.weights().get(cell, 0) != 0) {
                    return true;
                }
            }
        }
        return false;
    }
}
