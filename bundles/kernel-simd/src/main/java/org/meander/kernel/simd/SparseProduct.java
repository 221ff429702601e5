package org.meander.kernel.simd;

import static org.meander.kernel.simd.MicroKernel.STRIP;
import static org.meander.kernel.simd.Scratch.DEPTH;

import org.meander.api.algebra.Matrix;
import org.meander.api.algebra.SparseMatrix;

/**
 * {@code c += alpha a b} for compressed rows. Five consecutive rows make a strip over the union of their columns:
 * neighbouring rows of a coarse matrix have nearly the same ones.
 */
record SparseProduct(double alpha, SparseMatrix a) {
    void addTo(Matrix c, Matrix b, Scratch.Pool pool) {
        if (c.columns() < Math.max(4, pool.micro.tile())) {
            for (int row = 0; row < c.rows(); row++) {
                addRow(row, b, c);
            }
            return;
        }
        try (Scratch scratch = pool.borrow()) {
            Rows source = new Rows(b.data(), scratch.indices(0, DEPTH), DEPTH);
            Rows target = scratch.rows(1, c.data(), c.offset(), c.stride(), c.rows());
            for (int j = 0; j < c.columns(); ) {
                int span = DenseProduct.nextSpan(c.columns() - j);
                addSpan(b, source.from(0, j), target.from(0, j), span, scratch);
                j += span;
            }
        }
    }

    private void addSpan(Matrix b, Rows source, Rows target, int columns, Scratch scratch) {
        int[] next = new int[STRIP];
        int[] ends = new int[STRIP];
        for (int row = 0; row < a.rows(); row += STRIP) {
            for (int i = 0; i < STRIP; i++) {
                next[i] = a.rowStarts()[Math.min(row + i, a.rows())];
                ends[i] = a.rowStarts()[Math.min(row + i + 1, a.rows())];
            }
            int depth;
            while ((depth = merge(next, ends, b, scratch.strip, source.starts())) > 0) {
                scratch.addStrip(depth, source, target, row, columns);
            }
        }
    }

    /** Moves the rows' next columns to the strip until it is full or they end, and returns how many there were. */
    private int merge(int[] next, int[] ends, Matrix b, double[] strip, int[] starts) {
        int[] columns = a.columnIndices();
        double[] values = a.values();
        for (int depth = 0; depth < DEPTH; depth++) {
            int least = Integer.MAX_VALUE;
            for (int i = 0; i < STRIP; i++) {
                least = next[i] < ends[i] ? Math.min(least, columns[next[i]]) : least;
            }
            if (least == Integer.MAX_VALUE) {
                return depth;
            }
            starts[depth] = b.start(least);
            for (int i = 0; i < STRIP; i++) {
                boolean present = next[i] < ends[i] && columns[next[i]] == least;
                strip[depth * STRIP + i] = present ? alpha * values[next[i]++] : 0;
            }
        }
        return DEPTH;
    }

    private void addRow(int row, Matrix b, Matrix c) {
        int[] columns = a.columnIndices();
        double[] values = a.values();
        for (int j = 0; j < c.columns(); j++) {
            double sum = 0;
            for (int at = a.rowStarts()[row], end = a.rowStarts()[row + 1]; at < end; at++) {
                sum += values[at] * b.get(columns[at], j);
            }
            c.add(row, j, alpha * sum);
        }
    }
}
