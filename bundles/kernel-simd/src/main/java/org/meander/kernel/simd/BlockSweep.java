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

    /** Two views of the present front: the pivots from a strip on, and the rows that the strip meets. */
    private final Rows own;

    private final Rows others;

    /** The columns of the right sides are a whole number of tiles. */
    BlockSweep(Matrix sides, MicroKernel micro) {
        this.sides = sides;
        this.micro = micro;
        own = new Rows(sides.data(), sides.stride(), new int[0], 0, 0, 0);
        others = own.range(0, 0);
    }

    void solve(Order order) {
        int count = order.fronts().length;
        for (int box = 0; box < count; box++) {
            Front front = enter(order, box);
            for (int first = 0; first < front.pivots; first += Front.PANEL) {
                forward(front, order.values()[box], first, Math.min(front.pivots, first + Front.PANEL));
            }
        }
        for (int box = count - 1; box >= 0; box--) {
            Front front = enter(order, box);
            for (int first = (front.pivots - 1) / Front.PANEL * Front.PANEL; first >= 0; first -= Front.PANEL) {
                backward(front, order.values()[box], first, Math.min(front.pivots, first + Front.PANEL));
            }
        }
    }

    private Front enter(Order order, int box) {
        Front front = order.fronts()[box];
        int origin = sides.start(order.origins()[box]);
        own.moveTo(front.nodes, origin);
        others.moveTo(front.nodes, origin);
        return front;
    }

    /** The panel holds the pivots from {@code first} to before {@code end}. */
    private void forward(Front front, double[] values, int first, int end) {
        int size = front.size;
        if (size - first <= DEPTH) {
            for (int pivot = first; pivot < end; pivot += STRIP) {
                spread(front, values, pivot, pivot, size);
            }
            return;
        }
        for (int pivot = first; pivot + STRIP < end; pivot += STRIP) {
            spread(front, values, pivot, pivot + STRIP, end);
        }
        for (int from = end; from < size; from += DEPTH) {
            for (int pivot = first; pivot < end; pivot += STRIP) {
                spread(front, values, pivot, from, Math.min(size, from + DEPTH));
            }
        }
        for (int pivot = first; pivot < end; pivot += STRIP) {
            spread(front, values, pivot, pivot, Math.min(end, pivot + STRIP));
        }
    }

    private void backward(Front front, double[] values, int first, int end) {
        int size = front.size;
        int near = size - first <= DEPTH ? size : end;
        for (int from = near; from < size; from += DEPTH) {
            for (int pivot = first; pivot < end; pivot += STRIP) {
                gather(front, values, pivot, from, Math.min(size, from + DEPTH));
            }
        }
        for (int pivot = (end - 1) / STRIP * STRIP; pivot >= first; pivot -= STRIP) {
            gather(front, values, pivot, Math.min(end, pivot + STRIP), near);
        }
    }

    /** A strip's rows go to a range of rows. If the range begins with themselves, they are replaced. */
    private void spread(Front front, double[] values, int pivot, int from, int to) {
        micro.multiplyTransposedAdd(
                values,
                front.entry(pivot, from),
                own.select(pivot, front.pivots),
                from == pivot ? 0 : 1,
                others.select(from, to),
                sides.columns());
    }

    private void gather(Front front, double[] values, int pivot, int from, int to) {
        if (from < to) {
            int at = front.entry(pivot, from);
            Rows strip = own.select(pivot, front.pivots);
            micro.multiplyAdd(values, at, to - from, others.select(from, to), strip, 0, sides.columns());
        }
    }
}
