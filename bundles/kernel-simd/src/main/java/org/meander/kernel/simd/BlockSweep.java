package org.meander.kernel.simd;

import static org.meander.kernel.simd.MicroKernel.STRIP;
import static org.meander.kernel.simd.Scratch.DEPTH;

import org.meander.api.algebra.Matrix;
import org.meander.kernel.simd.Front.Panel;

/**
 * A solve for many right sides. For each panel, with {@code H = [A11⁻¹ | −A11⁻¹ A12]}, the forward sweep is
 * {@code y2 += H2ᵀ y1} and the backward one {@code x1 = H [y1; x2]}.
 *
 * <p>A front touches only the pivots on its path to the root. Their rows are held on a stack, padded to whole tiles,
 * which stays in the cache while the caller's matrix streams past once in each sweep.
 */
final class BlockSweep {
    private final Front root;
    private final Matrix sides;
    private final Scratch scratch;
    private final int columns;
    private final int stride;
    private final Rows stack;

    /** For each front on the path, one after another: where its rows begin on the stack. */
    private final int[] path;

    BlockSweep(Front root, Matrix sides, Scratch scratch) {
        this.root = root;
        this.sides = sides;
        this.scratch = scratch;
        columns = scratch.micro.padded(sides.columns());
        stride = Scratch.spread(columns);
        int height = root.pathPivots + Front.WIDEST_PANEL;
        stack = scratch.rows(0, scratch.values(0, height * stride), 0, stride, height);
        path = scratch.indices(1, root.pathRows);
        Scratch.clear(stack.data(), 0, height * stride);
    }

    void solve(Supernode supernode) {
        forward(root, supernode, 0, 0, 0);
        backward(root, supernode, 0, 0, 0);
    }

    /** The front's rows are listed from {@code path[at]}, and its pivots go on the stack from row {@code top}. */
    private void forward(Front front, Supernode supernode, int origin, int at, int top) {
        System.arraycopy(stack.starts(), top, path, at, front.pivots);
        load(front, origin, 0, front.pivots, top);
        for (int i = 0; i < front.parts.length; i++) {
            Front.Part part = listRim(front, i, at);
            forward(part.front(), supernode.parts()[i], origin + part.origin(), at + front.size, top + front.pivots);
        }
        for (Panel panel : front.panels) {
            updateLaterRows(panel, supernode.values(), at + panel.first());
        }
        if (front.parts.length > 0 || front.panels.length > 1) {
            store(front, origin, top);
        }
    }

    private void backward(Front front, Supernode supernode, int origin, int at, int top) {
        for (int i = front.panels.length - 1; i >= 0; i--) {
            Panel panel = front.panels[i];
            int first = at + panel.first();
            int above = top + front.pivots; // y1 waits here while x1 is summed in its place.
            load(front, origin, panel.first(), panel.pivots(), above);
            System.arraycopy(stack.starts(), above, path, first, panel.pivots());
            substitute(panel, supernode.values(), first, top + panel.first());
            System.arraycopy(stack.starts(), top + panel.first(), path, first, panel.pivots());
        }
        store(front, origin, top);
        for (int i = front.parts.length - 1; i >= 0; i--) {
            Front.Part part = listRim(front, i, at);
            backward(part.front(), supernode.parts()[i], origin + part.origin(), at + front.size, top + front.pivots);
        }
    }

    /** Lists a part's rim on the path, after its parent's rows and the room for its own pivots. */
    private Front.Part listRim(Front front, int number, int at) {
        Front.Part part = front.parts[number];
        int[] places = part.places();
        int rim = at + front.size + part.front().pivots;
        for (int i = 0; i < places.length; i++) {
            path[rim + i] = path[at + places[i]];
        }
        return part;
    }

    private void updateLaterRows(Panel panel, double[] values, int first) {
        Rows rows = new Rows(stack.data(), path, first, first + panel.length(), 0);
        for (int row = panel.pivots(); row < panel.length(); row += STRIP) {
            transpose(panel, values, row, scratch.strip);
            scratch.micro.multiplyAdd(scratch.strip, 0, panel.pivots(), rows, rows, row, columns);
        }
    }

    /** Makes a strip of the columns of H that begin at {@code column}. */
    private static void transpose(Panel panel, double[] values, int column, double[] strip) {
        int count = Math.min(STRIP, panel.length() - column);
        if (count < STRIP) {
            Scratch.clear(strip, 0, panel.pivots() * STRIP);
        }
        for (int pivot = 0; pivot < panel.pivots(); pivot += STRIP) {
            int from = panel.strip(pivot) + column * STRIP;
            for (int to = pivot * STRIP, end = to + count; to < end; to++, from += STRIP) {
                strip[to] = values[from];
                strip[to + STRIP] = values[from + 1];
                strip[to + 2 * STRIP] = values[from + 2];
                strip[to + 3 * STRIP] = values[from + 3];
                strip[to + 4 * STRIP] = values[from + 4];
            }
        }
    }

    private void substitute(Panel panel, double[] values, int first, int row) {
        Scratch.clear(stack.data(), row * stride, (row + panel.pivots()) * stride);
        Rows solution = new Rows(stack.data(), stack.starts(), row, row + panel.pivots(), 0);
        for (int k = 0; k < panel.length(); k += DEPTH) {
            int depth = Math.min(DEPTH, panel.length() - k);
            Rows known = new Rows(stack.data(), path, first + k, first + k + depth, 0);
            for (int pivot = 0; pivot < panel.pivots(); pivot += STRIP) {
                scratch.micro.multiplyAdd(
                        values, panel.strip(pivot) + k * STRIP, depth, known, solution, pivot, columns);
            }
        }
    }

    private void load(Front front, int origin, int firstPivot, int count, int row) {
        for (int i = 0; i < count; i++) {
            int from = sides.start(origin + front.pivotNodes[firstPivot + i]);
            System.arraycopy(sides.data(), from, stack.data(), (row + i) * stride, sides.columns());
        }
    }

    private void store(Front front, int origin, int row) {
        for (int i = 0; i < front.pivots; i++) {
            int to = sides.start(origin + front.pivotNodes[i]);
            System.arraycopy(stack.data(), (row + i) * stride, sides.data(), to, sides.columns());
        }
    }
}
