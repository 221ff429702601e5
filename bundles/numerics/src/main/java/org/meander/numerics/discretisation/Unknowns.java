package org.meander.numerics.discretisation;

import java.util.Arrays;
import java.util.BitSet;
import org.meander.api.problem.Grid;
import org.meander.api.problem.Placement;

/** The nodes whose unknowns belong to an active cell. The others are in no equation, and a solver leaves anything there. */
public final class Unknowns {
    private final BitSet unused = new BitSet();
    private final int nodes;

    public Unknowns(Grid grid) {
        nodes = grid.nodes().size();
        if (grid.hasHoles() || grid.placement() == Placement.CELLS) {
            int[] corners = grid.placement() == Placement.CELLS ? new int[] {0} : grid.cornerOffsets();
            unused.set(0, nodes);
            for (int cell = 0; cell < grid.cells().size(); cell++) {
                for (int corner = 0; corner < corners.length && grid.active(cell); corner++) {
                    unused.clear(grid.firstNode(cell) + corners[corner]);
                }
            }
        }
    }

    public boolean used(int node) {
        return !unused.get(node);
    }

    public int count() {
        return nodes - unused.cardinality();
    }

    /** Nodal values with the first used one in place of the unused, so that they widen no range. The given array is left as it is. */
    public double[] filled(double[] nodal) {
        if (unused.isEmpty()) {
            return nodal;
        }
        double[] filled = nodal.clone();
        double value = nodal[unused.nextClearBit(0)];
        for (int from = unused.nextSetBit(0), to; from >= 0; from = unused.nextSetBit(to)) {
            to = unused.nextClearBit(from);
            Arrays.fill(filled, from, to, value);
        }
        return filled;
    }
}
