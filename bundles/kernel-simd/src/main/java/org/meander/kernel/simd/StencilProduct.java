package org.meander.kernel.simd;

import static org.meander.kernel.simd.MicroKernel.STRIP;

import java.util.Arrays;
import org.meander.api.algebra.Matrix;
import org.meander.api.algebra.StencilMatrix;

/**
 * {@code c += alpha a b} for a stencil. Five consecutive nodes reach seven consecutive rows of b on each of three or
 * nine grid lines, so their rows of a form a banded strip.
 */
record StencilProduct(double alpha, StencilMatrix a) {
    private static final int REACHED = STRIP + 2;

    void addTo(Matrix c, Matrix b, Scratch.Pool pool) {
        int[] offsets = a.offsets();
        if (c.columns() < Math.max(4, pool.micro.tile())) {
            for (int node = 0; node < c.rows(); node++) {
                addRow(node, offsets, b, c);
            }
            return;
        }
        try (Scratch scratch = pool.borrow()) {
            int depth = offsets.length / 3 * REACHED;
            Rows source = new Rows(b.data(), scratch.indices(0, depth), depth);
            Rows target = scratch.rows(1, c.data(), 0, c.stride(), STRIP);
            Arrays.fill(scratch.strip, 0, depth * STRIP, 0);
            int node = 0;
            for (; node + STRIP <= c.rows(); node += STRIP) {
                pack(node, offsets, b, scratch.strip, source.starts());
                scratch.addStrip(depth, source, target.from(0, c.start(node)), 0, c.columns());
            }
            for (; node < c.rows(); node++) {
                addRow(node, offsets, b, c);
            }
        }
    }

    private void pack(int node, int[] offsets, Matrix b, double[] strip, int[] starts) {
        double[] values = a.values();
        int width = offsets.length;
        for (int slot = 0, k = 0; slot < width; slot += 3, k += REACHED) {
            for (int step = 0; step < REACHED; step++) {
                starts[k + step] = b.start(inside(node + offsets[slot] + step, b));
            }
            for (int i = 0; i < STRIP; i++) {
                int from = (node + i) * width + slot;
                int to = (k + i) * STRIP + i;
                strip[to] = alpha * values[from];
                strip[to + STRIP] = alpha * values[from + 1];
                strip[to + 2 * STRIP] = alpha * values[from + 2];
            }
        }
    }

    private void addRow(int node, int[] offsets, Matrix b, Matrix c) {
        double[] values = a.values();
        double[] x = b.data();
        int stride = b.stride();
        boolean nearEnd = node + offsets[0] < 0 || node - offsets[0] >= b.rows();
        for (int j = 0; j < c.columns(); j++) {
            double sum = 0;
            for (int slot = 0, from = node * offsets.length; slot < offsets.length; slot += 3, from += 3) {
                int first = node + offsets[slot];
                if (nearEnd) {
                    sum += values[from] * b.get(inside(first, b), j)
                            + values[from + 1] * b.get(inside(first + 1, b), j)
                            + values[from + 2] * b.get(inside(first + 2, b), j);
                } else {
                    int at = b.start(first) + j;
                    sum += values[from] * x[at] + values[from + 1] * x[at + stride] + values[from + 2] * x[at + 2 * stride];
                }
            }
            c.add(node, j, alpha * sum);
        }
    }

    /** Entries that point out of the grid are zero, so any row will do for them. */
    private static int inside(int row, Matrix b) {
        return Math.max(0, Math.min(row, b.rows() - 1));
    }
}
