package org.meander.kernel.simd;

import static org.meander.kernel.simd.MicroKernel.STRIP;
import static org.meander.kernel.simd.Scratch.DEPTH;

import java.util.Arrays;
import org.meander.api.algebra.Matrix;
import org.meander.api.algebra.SparseMatrix;

/**
 * {@code c += alpha a b} for compressed rows. Five consecutive rows with much the same columns, as in a coarse matrix,
 * make a strip over the union of their columns. Otherwise a strip holds as many rows as have the very same columns.
 */
record SparseProduct(double alpha, SparseMatrix a) {
    private static final int NARROW = 3;

    void addTo(Matrix c, Matrix b, Scratch.Pool pool) {
        // Widening b to a tile pays only if its rows are used several times each.
        if (c.columns() <= NARROW || (c.columns() < pool.micro.tile() && a.values().length < 2L * b.rows())) {
            for (int row = 0; row < c.rows(); row++) {
                addDots(row, b, c);
            }
            return;
        }
        try (Scratch scratch = pool.borrow()) {
            for (int j = 0; j < c.columns(); ) {
                int span = DenseProduct.nextSpan(c.columns() - j);
                addSpan(scratch.atLeastOneTile(b.columns(j, span)), c.columns(j, span), scratch);
                j += span;
            }
        }
    }

    private void addSpan(Matrix b, Matrix c, Scratch scratch) {
        Rows source = new Rows(b.data(), scratch.starts, DEPTH);
        Rows target = scratch.rows(c.data(), c.offset(), c.stride(), c.rows());
        int[] next = new int[STRIP];
        for (int row = 0; row < a.rows(); ) {
            int alike = rowsAlike(row);
            if (alike < STRIP && makeAStrip(row)) {
                System.arraycopy(a.rowStarts(), row, next, 0, STRIP);
                int depth;
                while ((depth = merge(row, next, b, scratch.strip, scratch.starts)) > 0) {
                    scratch.addStrip(depth, source, target, row, c.columns());
                }
                row += STRIP;
            } else {
                for (int done = 0; done < length(row); done += DEPTH) {
                    int depth = Math.min(DEPTH, length(row) - done);
                    int at = a.rowStarts()[row] + done;
                    scratch.pack(alpha, a.values(), at, length(row), 1, alike, depth);
                    listRows(at, depth, b, scratch.starts);
                    scratch.addStrip(depth, source, target.range(row, row + alike), 0, c.columns());
                }
                row += alike;
            }
        }
    }

    private int length(int row) {
        return a.rowStarts()[row + 1] - a.rowStarts()[row];
    }

    /** How many rows from one on, up to five, have its columns. */
    private int rowsAlike(int row) {
        int[] starts = a.rowStarts();
        int[] columns = a.columnIndices();
        int end = row + 1;
        while (end < Math.min(a.rows(), row + STRIP)
                && Arrays.equals(columns, starts[row], starts[row + 1], columns, starts[end], starts[end + 1])) {
            end++;
        }
        return end - row;
    }

    private void listRows(int at, int depth, Matrix b, int[] starts) {
        int[] columns = a.columnIndices();
        for (int k = 0; k < depth; k++) {
            starts[k] = b.start(columns[at + k]);
        }
    }

    /** Guesses from one sample: whether each of five rows has an entry in the middle column of the middle one. */
    private boolean makeAStrip(int row) {
        int[] starts = a.rowStarts();
        if (row + STRIP > a.rows() || starts[row + 2] == starts[row + 3]) {
            return false;
        }
        int sample = a.columnIndices()[(starts[row + 2] + starts[row + 3]) >>> 1];
        for (int i = row; i < row + STRIP; i++) {
            if (Arrays.binarySearch(a.columnIndices(), starts[i], starts[i + 1], sample) < 0) {
                return false;
            }
        }
        return true;
    }

    /** Moves the rows' next columns to the strip until it is full or they end, and returns how many there were. */
    private int merge(int row, int[] next, Matrix b, double[] strip, int[] starts) {
        int[] ends = a.rowStarts();
        int[] columns = a.columnIndices();
        double[] values = a.values();
        for (int depth = 0; depth < DEPTH; depth++) {
            int least = Integer.MAX_VALUE;
            for (int i = 0; i < STRIP; i++) {
                least = next[i] < ends[row + i + 1] ? Math.min(least, columns[next[i]]) : least;
            }
            if (least == Integer.MAX_VALUE) {
                return depth;
            }
            starts[depth] = b.start(least);
            for (int i = 0; i < STRIP; i++) {
                boolean present = next[i] < ends[row + i + 1] && columns[next[i]] == least;
                strip[depth * STRIP + i] = present ? alpha * values[next[i]++] : 0;
            }
        }
        return DEPTH;
    }

    private void addDots(int row, Matrix b, Matrix c) {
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
