package org.meander.kernel.simd;

import static org.meander.kernel.simd.MicroKernel.STRIP;

import org.meander.api.SolveException;
import org.meander.api.Workers;
import org.meander.api.algebra.StencilMatrix;
import org.meander.kernel.simd.Front.Panel;

/**
 * The upper triangle of a front's dense matrix, and its elimination panel by panel. With {@code A11 = L Lᵀ}:
 *
 * <pre>
 * T    = L⁻¹ [I | −A12]
 * A22 −= T2ᵀ T2
 * H    = L⁻ᵀ T = [A11⁻¹ | −A11⁻¹ A12]
 * </pre>
 *
 * <p>Keeping H makes each sweep of a solve one rectangular product. A22 is not updated through H, which would square
 * the condition number of A11 in its error. Rows are padded with zeros, so products may run on to a whole tile.
 */
final class FrontalMatrix {
    /** The work arrays from this number on are free for update matrices. */
    static final int ARRAYS = 2;

    private static final int ROWS_PER_TASK = 16 * STRIP;
    private static final int PARALLEL_ROWS = 320;
    private static final int SPAN = 2 * Scratch.SPAN;

    private final Front front;
    private final Scratch scratch;
    private final int stride;
    private final Rows matrix;
    private final Rows reduced;

    /** A matrix of zeros in work arrays. */
    FrontalMatrix(Front front, Scratch scratch) {
        this.front = front;
        this.scratch = scratch;
        stride = Scratch.spread(front.size + scratch.micro.tile());
        matrix = scratch.rows(0, scratch.values(0, front.size * stride), 0, stride, front.size);
        int widest = front.panels[0].pivots();
        reduced = new Rows(scratch.values(1, widest * stride), matrix.starts(), widest);
        for (int i = 0; i < front.size; i++) {
            Scratch.clear(matrix.data(), i * stride + Math.max(0, i - STRIP), (i + 1) * stride);
        }
    }

    /** Takes the rows of the pivots from the grid's matrix. */
    void assemble(StencilMatrix grid, int origin) {
        double[] entries = matrix.data();
        double[] values = grid.values();
        int width = grid.width();
        for (int i = 0; i < front.pivots; i++) {
            int from = (origin + front.pivotNodes[i]) * width;
            for (int slot = 0; slot < width; slot++) {
                int column = front.columns[i * width + slot];
                if (column >= 0) {
                    entries[i * stride + column] = values[from + slot];
                }
            }
        }
    }

    /** Adds the update matrix of a part. */
    void extendAdd(int[] places, double[] update) {
        double[] entries = matrix.data();
        for (int i = 0, before = 0; i < places.length; i++, before += places.length - i) {
            int row = places[i] * stride;
            for (int j = i; j < places.length; j++) {
                entries[row + places[j]] += update[before + j];
            }
        }
    }

    /** Eliminates the pivots, writes what is left on the rim to {@code update}, and returns the supernode's values. */
    double[] eliminate(double[] update, Scratch.Pool pool, Workers workers) {
        double[] values = new double[front.values()];
        for (Panel panel : front.panels) {
            invertCholeskyFactor(panel);
            reduce(panel);
            updateLaterRows(panel, pool, workers);
            keep(panel, values);
        }
        for (int i = front.pivots, at = 0; i < front.size; at += front.size - i, i++) {
            System.arraycopy(matrix.data(), i * stride + i, update, at, front.size - i);
        }
        return values;
    }

    /** {@code T = [L⁻¹ | 0]}, by the row operations that turn A11 into Lᵀ. */
    private void invertCholeskyFactor(Panel panel) {
        double[] upper = matrix.data();
        double[] inverse = reduced.data();
        int corner = panel.first() * stride + panel.first();
        Scratch.clear(inverse, 0, panel.pivots() * stride);
        for (int k = 0; k < panel.pivots(); k++) {
            int row = corner + k * stride;
            double pivot = upper[row + k];
            if (!(pivot > 0 && pivot < Double.POSITIVE_INFINITY)) {
                throw new SolveException("the matrix is not positive definite: a pivot is " + pivot);
            }
            inverse[k * stride + k] = 1;
            for (int i = k + 1; i < panel.pivots(); i++) {
                double multiple = upper[row + i] / pivot;
                if (multiple != 0) {
                    subtract(multiple, upper, row + i, corner + i * stride + i, panel.pivots() - i);
                    subtract(multiple, inverse, k * stride, i * stride, k + 1);
                }
            }
            double scale = 1 / Math.sqrt(pivot);
            for (int j = k * stride; j <= k * stride + k; j++) {
                inverse[j] *= scale;
            }
        }
    }

    private static void subtract(double multiple, double[] data, int from, int to, int count) {
        for (int j = 0; j < count; j++) {
            data[to + j] -= multiple * data[from + j];
        }
    }

    /** {@code T2 = −L⁻¹ A12}. */
    private void reduce(Panel panel) {
        int pivots = panel.pivots();
        int columns = scratch.micro.padded(panel.length() - pivots);
        Rows source = matrix.from(panel.first(), panel.first() + pivots);
        Rows target = new Rows(reduced.data(), reduced.starts(), 0, pivots, pivots);
        for (int i = 0; i < pivots && columns > 0; i += STRIP) {
            int depth = Math.min(pivots, i + STRIP);
            scratch.pack(-1, reduced.data(), i * stride, stride, 1, pivots - i, depth);
            scratch.micro.multiplyAdd(scratch.strip, 0, depth, source, target, i, columns);
        }
    }

    /** {@code A22 −= T2ᵀ T2}. */
    private void updateLaterRows(Panel panel, Scratch.Pool pool, Workers workers) {
        int later = panel.length() - panel.pivots();
        if (later < PARALLEL_ROWS) {
            updateRows(panel, panel.pivots(), panel.length(), scratch);
            return;
        }
        workers.forEach((later + ROWS_PER_TASK - 1) / ROWS_PER_TASK, task -> {
            int from = panel.pivots() + task * ROWS_PER_TASK;
            try (Scratch own = pool.borrow()) {
                updateRows(panel, from, Math.min(panel.length(), from + ROWS_PER_TASK), own);
            }
        });
    }

    /** Rows and columns are counted from the panel's first pivot. A strip's spans begin at its diagonal. */
    private void updateRows(Panel panel, int from, int to, Scratch own) {
        for (int skipped = 0; from + skipped < panel.length(); skipped += SPAN) {
            for (int i = from; i < Math.min(to, panel.length() - skipped); i += STRIP) {
                int j = i + skipped;
                int columns = own.micro.padded(Math.min(SPAN, panel.length() - j));
                own.pack(-1, reduced.data(), i, 1, stride, to - i, panel.pivots());
                Rows target = matrix.from(panel.first(), panel.first() + j);
                own.micro.multiplyAdd(own.strip, 0, panel.pivots(), reduced.from(0, j), target, i, columns);
            }
        }
    }

    /** {@code H = L⁻ᵀ T}, a strip at a time, formed in the front's first rows, which are no longer needed. */
    private void keep(Panel panel, double[] values) {
        double[] entries = matrix.data();
        int columns = scratch.micro.padded(panel.length());
        for (int i = 0; i < panel.pivots(); i += STRIP) {
            int rows = Math.min(STRIP, panel.pivots() - i);
            int depth = panel.pivots() - i;
            Scratch.clear(entries, 0, rows * stride);
            scratch.pack(1, reduced.data(), i * stride + i, 1, stride, rows, depth);
            Rows target = new Rows(entries, matrix.starts(), rows);
            scratch.micro.multiplyAdd(scratch.strip, 0, depth, reduced.from(i, 0), target, 0, columns);
            Scratch.pack(1, entries, 0, stride, 1, rows, panel.length(), values, panel.strip(i));
        }
    }
}
