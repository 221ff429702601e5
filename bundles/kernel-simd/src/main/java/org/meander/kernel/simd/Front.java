package org.meander.kernel.simd;

import static org.meander.kernel.simd.MicroKernel.STRIP;

import org.meander.api.algebra.Lattice;

/**
 * The structure of one box of a nested dissection. Its dense matrix has a row for each <em>pivot</em>, the nodes of
 * its separator, and then for each node of the <em>rim</em> round the box, in the order of elimination.
 *
 * <p>Nodes are counted from the box's low corner, its <em>origin</em>, so all boxes of one shape share one front.
 */
final class Front {
    static final int WIDEST_PANEL = 12 * STRIP;

    /**
     * One of the two boxes that a separator leaves.
     *
     * @param origin its origin, counted from the parent's
     * @param places the row in the parent of each node of its rim, ascending
     */
    record Part(Front front, int origin, int[] places) {}

    /**
     * Pivots that are eliminated together. They keep {@code [A11⁻¹ | −A11⁻¹ A12]}, where 1 is the panel and 2 all later
     * rows, as strips one after another.
     *
     * @param length the columns of a strip: from the panel's first pivot to the end of the front
     * @param offset where the first strip lies in the supernode's values
     */
    record Panel(int first, int pivots, int length, int offset) {
        /** Where the strip lies that begins with one of this panel's pivots. */
        int strip(int pivot) {
            return offset + pivot * length;
        }

        int end() {
            return strip(wholeStrips(pivots));
        }
    }

    final Lattice extent;
    final int[] pivotNodes;
    final int pivots;
    final int size;
    final Part[] parts;
    final Panel[] panels;

    /** For each pivot and slot of its stencil, the column of the upper triangle that takes the entry, or -1. */
    final int[] columns;

    /** The most pivots, and the most rows, that the fronts on a path from here to a leaf have together. */
    final int pathPivots;

    final int pathRows;

    /** The entries of the factor, and of the update matrices, here and in all parts. */
    final long factorEntries;

    final long updateEntries;

    Front(Lattice extent, int[] pivotNodes, int size, int[] columns, Part[] parts) {
        this.extent = extent;
        this.pivotNodes = pivotNodes;
        this.size = size;
        this.columns = columns;
        this.parts = parts;
        pivots = pivotNodes.length;
        panels = panels(pivots, size);
        int pivotsBelow = 0;
        int rowsBelow = 0;
        long factorBelow = 0;
        long updatesBelow = 0;
        for (Part part : parts) {
            pivotsBelow = Math.max(pivotsBelow, part.front.pathPivots);
            rowsBelow = Math.max(rowsBelow, part.front.pathRows);
            factorBelow += part.front.factorEntries;
            updatesBelow += part.front.updateEntries;
        }
        pathPivots = pivots + pivotsBelow;
        pathRows = size + rowsBelow;
        factorEntries = values() + factorBelow;
        updateEntries = update() + updatesBelow;
    }

    /** A wider panel makes the update of a large front faster, and costs scalar work that a small one cannot repay. */
    private static Panel[] panels(int pivots, int size) {
        int widest = size < 500 ? WIDEST_PANEL / 2 : WIDEST_PANEL;
        int count = (pivots + widest - 1) / widest;
        int width = wholeStrips((pivots + count - 1) / count);
        Panel[] panels = new Panel[(pivots + width - 1) / width];
        for (int i = 0, offset = 0; i < panels.length; i++) {
            int first = i * width;
            panels[i] = new Panel(first, Math.min(width, pivots - first), size - first, offset);
            offset = panels[i].end();
        }
        return panels;
    }

    private static int wholeStrips(int rows) {
        return (rows + STRIP - 1) / STRIP * STRIP;
    }

    /** The length of a supernode's values. */
    int values() {
        return panels[panels.length - 1].end();
    }

    /** The length of the update matrix: the upper triangle on the rim, row after row. */
    int update() {
        int rim = size - pivots;
        return (int) (rim * (rim + 1L) / 2);
    }
}
