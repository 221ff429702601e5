package org.meander.kernel.simd;

import static org.meander.kernel.simd.MicroKernel.TERMS;

import org.meander.api.algebra.Matrix;
import org.meander.api.algebra.StencilMatrix;

/** {@code c += alpha a b} for a stencil: a row of c takes one combination of rows of b for each plane of the stencil. */
record StencilProduct(double alpha, StencilMatrix a) {
    void addTo(Matrix c, Matrix b, MicroKernel micro) {
        int[] offsets = a.offsets();
        // Nodes this far from both ends of the numbering have all their slots point to rows of b.
        int from = Math.min(c.rows(), -offsets[0]);
        int to = c.columns() < micro.tile() ? Math.max(from, c.rows() + offsets[0]) : from;
        addCombinations(0, from, offsets, b, c, micro);
        for (int j = 0; j < c.columns() && from < to; j++) {
            for (int slot = 0; slot < offsets.length; slot += TERMS) {
                addPlane(from, to, slot, offsets, b.columns(j, 1), c.columns(j, 1));
            }
        }
        addCombinations(to, c.rows(), offsets, b, c, micro);
    }

    private void addCombinations(int from, int to, int[] offsets, Matrix b, Matrix c, MicroKernel micro) {
        double[] values = a.values();
        double[] weights = new double[TERMS];
        int[] starts = new int[TERMS];
        for (int node = from; node < to; node++) {
            for (int slot = 0; slot < offsets.length; slot += TERMS) {
                for (int k = 0; k < TERMS; k++) {
                    weights[k] = alpha * values[node * offsets.length + slot + k];
                    // Entries that point out of the grid are zero, so any row will do for them.
                    starts[k] = b.start(Math.max(0, Math.min(node + offsets[slot + k], b.rows() - 1)));
                }
                micro.combine(weights, b.data(), starts, c.data(), c.start(node), c.columns());
            }
        }
    }

    /** Scalar code for one column and the nine slots from {@code slot}: three neighbours on each of three lines. */
    private void addPlane(int from, int to, int slot, int[] offsets, Matrix b, Matrix c) {
        double[] v = a.values();
        double[] x = b.data();
        int step = b.stride();
        int line = a.nodes().nx() * step;
        for (int node = from; node < to; node++) {
            int at = node * offsets.length + slot;
            int low = b.start(node + offsets[slot]);
            int middle = low + line;
            int high = middle + line;
            double sum = v[at] * x[low] + v[at + 1] * x[low + step] + v[at + 2] * x[low + 2 * step];
            sum += v[at + 3] * x[middle] + v[at + 4] * x[middle + step] + v[at + 5] * x[middle + 2 * step];
            sum += v[at + 6] * x[high] + v[at + 7] * x[high + step] + v[at + 8] * x[high + 2 * step];
            c.add(node, 0, alpha * sum);
        }
    }
}
