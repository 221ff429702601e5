package org.meander.kernel.simd;

import static org.meander.kernel.simd.MicroKernel.STRIP;

import org.meander.api.algebra.Lattice;

/**
 * The structure of one box of a nested dissection. Its dense matrix has a row for each <em>pivot</em>, the nodes of
 * its separator, and then for each node of the <em>rim</em> round the box, in the order of elimination.
 *
 * <p>Pivots are eliminated a strip at a time. A strip keeps {@code H = [A11⁻¹ | −A11⁻¹ A12]}, where 1 is its own
 * pivots and 2 all later rows.
 *
 * <p>Nodes are counted from the box's low corner, its <em>origin</em>, so all boxes of one shape share one front.
 */
final class Front {
    /** The pivots whose strips pass over the later rows together. */
    static final int PANEL = 16 * STRIP;

    /**
     * One of the two boxes that a separator leaves.
     *
     * @param origin its origin, counted from the parent's
     * @param places the row in the parent of each node of its rim, ascending
     */
    record Part(Front front, int origin, int[] places) {}

    final Lattice extent;

    /** The node of each row. */
    final int[] nodes;

    final int pivots;
    final int size;
    final Part[] parts;

    /** For each pivot and slot of its stencil, the column of the upper triangle that takes the entry, or -1. */
    final int[] columns;

    /** The most rows that the fronts on a path from here to a leaf have together. */
    final int pathRows;

    /** This box and all within it. */
    final int boxes;

    /** The entries of the factor, and of the update matrices, here and in all parts. */
    final long factorEntries;

    final long updateEntries;

    Front(Lattice extent, int[] nodes, int pivots, int[] columns, Part[] parts) {
        this.extent = extent;
        this.nodes = nodes;
        this.pivots = pivots;
        this.columns = columns;
        this.parts = parts;
        size = nodes.length;

        int rowsBelow = 0;
        int boxesBelow = 0;
        long factorBelow = 0;
        long updatesBelow = 0;
        for (Part part : parts) {

            rowsBelow = Math.max(rowsBelow, part.front.pathRows);
            boxesBelow += part.front.boxes;
            factorBelow += part.front.factorEntries;
            updatesBelow += part.front.updateEntries;
        }

        pathRows = size + rowsBelow;
        boxes = 1 + boxesBelow;
        factorEntries = values() + factorBelow;
        updateEntries = update() + updatesBelow;
    }

    /**
     * Where a column of H lies in a supernode's values, which hold strip after strip.
     *
     * @param pivot the first of a strip
     * @param column counted in the whole front, so at least {@code pivot}
     */
    int entry(int pivot, int column) {
        return pivot * size - pivot * (pivot - STRIP) / 2 + (column - pivot) * STRIP;
    }

    /** The length of a supernode's values. */
    int values() {
        return entry((pivots - 1) / STRIP * STRIP, size);
    }

    /** The length of the update matrix: the upper triangle on the rim, row after row. */
    int update() {
        int rim = size - pivots;
        return (int) (rim * (rim + 1L) / 2);
    }
}
