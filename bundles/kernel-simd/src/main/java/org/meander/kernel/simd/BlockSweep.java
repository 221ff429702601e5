package org.meander.kernel.simd;

import static org.meander.kernel.simd.MicroKernel.STRIP;
import static org.meander.kernel.simd.Scratch.DEPTH;

import org.meander.api.algebra.Matrix;

/**
 * A solve for many right sides, in place. For each strip, with {@code H = [A11⁻¹ | −A11⁻¹ A12]}, the forward sweep is
 * {@code y2 += H2ᵀ y1; y1 = H1 y1} and the backward one {@code y1 += H2 y2}.
 *
 * <p>The strips of a panel take the later rows of a large front in chunks, which stay in the cache for all of them.
 */
final class BlockSweep {
    private final Matrix sides;
    private final MicroKernel micro;

    /** Where the rows of the present front begin. */
    private final int[] starts;

    /** The columns of the right sides are a whole number of tiles. */
    BlockSweep(Front root, Matrix sides, Scratch scratch) {
        this.sides = sides;
        micro = scratch.micro;
        starts = scratch.indices(1, root.mostRows);
    }

    void solve(Supernode root) {
        forward(root);
        backward(root);
    }

    private void forward(Supernode supernode) {
        for (Supernode part : supernode.parts()) {
            forward(part);
        }
        Rows rows = rows(supernode);
        int pivots = supernode.front().pivots;
        for (int first = 0; first < pivots; first += Front.PANEL) {
            forward(supernode, rows, first, Math.min(pivots, first + Front.PANEL));
        }
    }

    private void backward(Supernode supernode) {
        Rows rows = rows(supernode);
        int pivots = supernode.front().pivots;
        for (int first = (pivots - 1) / Front.PANEL * Front.PANEL; first >= 0; first -= Front.PANEL) {
            backward(supernode, rows, first, Math.min(pivots, first + Front.PANEL));
        }
        for (int i = supernode.parts().length - 1; i >= 0; i--) {
            backward(supernode.parts()[i]);
        }
    }

    private Rows rows(Supernode supernode) {
        int[] nodes = supernode.front().nodes;
        int origin = sides.start(supernode.origin());
        int stride = sides.stride();
        for (int i = 0; i < nodes.length; i++) {
            starts[i] = origin + nodes[i] * stride;
        }
        return new Rows(sides.data(), starts, nodes.length);
    }

    /** The panel holds the pivots from {@code first} to before {@code end}. */
    private void forward(Supernode supernode, Rows rows, int first, int end) {
        int size = rows.count();
        if (size - first <= DEPTH) {
            for (int pivot = first; pivot < end; pivot += STRIP) {
                spread(supernode, rows, pivot, pivot, size);
            }
            return;
        }
        for (int pivot = first; pivot + STRIP < end; pivot += STRIP) {
            spread(supernode, rows, pivot, pivot + STRIP, end);
        }
        for (int from = end; from < size; from += DEPTH) {
            for (int pivot = first; pivot < end; pivot += STRIP) {
                spread(supernode, rows, pivot, from, Math.min(size, from + DEPTH));
            }
        }
        for (int pivot = first; pivot < end; pivot += STRIP) {
            spread(supernode, rows, pivot, pivot, Math.min(end, pivot + STRIP));
        }
    }

    private void backward(Supernode supernode, Rows rows, int first, int end) {
        int size = rows.count();
        int near = size - first <= DEPTH ? size : end;
        for (int from = near; from < size; from += DEPTH) {
            for (int pivot = first; pivot < end; pivot += STRIP) {
                gather(supernode, rows, pivot, from, Math.min(size, from + DEPTH));
            }
        }
        for (int pivot = (end - 1) / STRIP * STRIP; pivot >= first; pivot -= STRIP) {
            gather(supernode, rows, pivot, Math.min(end, pivot + STRIP), near);
        }
    }

    /** A strip's rows go to a range of rows. If the range begins with themselves, they are replaced. */
    private void spread(Supernode supernode, Rows rows, int pivot, int from, int to) {
        Front front = supernode.front();
        micro.multiplyTransposedAdd(
                supernode.values(),
                front.entry(pivot, from),
                rows.range(pivot, front.pivots),
                from == pivot ? 0 : 1,
                rows.range(from, to),
                sides.columns());
    }

    private void gather(Supernode supernode, Rows rows, int pivot, int from, int to) {
        if (from < to) {
            int at = supernode.front().entry(pivot, from);
            micro.multiplyAdd(supernode.values(), at, to - from, rows.range(from, to), rows, pivot, sides.columns());
        }
    }
}
