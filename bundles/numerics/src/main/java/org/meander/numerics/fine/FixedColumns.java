package org.meander.numerics.fine;

import org.meander.api.algebra.StencilMatrix;

/** The columns of a slice's matrix at its fixed nodes, through which given values load the free ones. */
final class FixedColumns {
    private final Slice slice;
    private final int[] fixed;
    private final int[] offsets;
    private final double[] entries;

    /** The matrix is symmetric, so its rows serve as the columns. */
    FixedColumns(Slice slice, StencilMatrix matrix, int[] fixed) {
        this.slice = slice;
        this.fixed = fixed;
        offsets = matrix.offsets();
        int width = offsets.length;
        entries = new double[fixed.length * width];
        for (int i = 0; i < fixed.length; i++) {
            System.arraycopy(matrix.values(), fixed[i] * width, entries, i * width, width);
        }
    }

    /** {@code right −= A given} on the rows that the slice owns, for vectors on the whole grid. */
    void subtractProduct(double[] given, double[] right) {
        for (int i = 0; i < fixed.length; i++) {
            double value = given[slice.firstNode() + fixed[i]];
            for (int slot = 0; slot < offsets.length && value != 0; slot++) {
                int row = fixed[i] + offsets[slot];
                if (slice.owns(row)) {
                    right[slice.firstNode() + row] -= entries[i * offsets.length + slot] * value;
                }
            }
        }
    }
}
