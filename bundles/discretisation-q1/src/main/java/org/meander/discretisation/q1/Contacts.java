package org.meander.discretisation.q1;

import org.meander.api.Progress;
import org.meander.api.problem.Grid;
import org.meander.support.input.Wording;

/** Finds active cells that touch at a corner or an edge alone. They share a node, so something passes where no face is. */
final class Contacts {
    private Contacts() {}

    static void warn(Grid grid, Progress progress) {
        int count = 0;
        int first = -1;
        for (int node = 0; node < grid.nodes().size() && grid.hasHoles(); node++) {
            int around = 0;
            int any = -1;
            for (int corner = 0; corner < 1 << grid.dimension(); corner++) {
                int cell = cellAt(grid, node, corner);
                if (cell >= 0 && grid.active(cell)) {
                    around |= 1 << corner;
                    any = cell;
                }
            }
            if (!joinedByFaces(around, grid.dimension())) {
                first = count++ == 0 ? any : first;
            }
        }
        if (count > 0) {
            progress.warn("At " + count + (count == 1 ? " node" : " nodes") + ", the first beside "
                    + Wording.cell(grid, first)
                    + ", active cells touch without sharing a face. Finite elements let flow pass there. If it must not, give"
                    + " each cell one unknown with method.discretisation: two-point.");
        }
    }

    /** The cell that has a node as one of its corners, or −1 beyond the grid. */
    private static int cellAt(Grid grid, int node, int corner) {
        int cell = 0;
        for (int axis = 0; axis < grid.dimension(); axis++) {
            int along = grid.nodes().coordinate(node, axis) - (corner >> axis & 1);
            if (along < 0 || along >= grid.cells().extent(axis)) {
                return -1;
            }
            cell += along * grid.cells().stride(axis);
        }
        return cell;
    }

    /** The cells round a node are a set of bits. Two of them share a face if their numbers differ in one bit. */
    private static boolean joinedByFaces(int cells, int dimension) {
        int reached = Integer.lowestOneBit(cells);
        for (int before = 0; before != reached; ) {
            before = reached;
            for (int corner = 0; corner < 1 << dimension; corner++) {
                for (int axis = 0; axis < dimension && (reached >> corner & 1) == 1; axis++) {
                    reached |= cells & (1 << (corner ^ (1 << axis)));
                }
            }
        }
        return reached == cells;
    }
}
