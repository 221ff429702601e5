package org.meander.numerics;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import org.meander.api.algebra.SparseMatrix;

/** Collects the weights that functionals give to the nodal values at one time, a row after another. */
final class LevelBuilder {
    private final int nodes;
    private int[] starts = new int[16];
    private int[] indices = new int[256];
    private double[] values = new double[256];
    private int rows;

    /** The present row's weights, if it has any. The array may be the caller's. */
    private double @Nullable [] pending;

    LevelBuilder(int nodes) {
        this.nodes = nodes;
    }

    /** Adds to the present row. The weights are read when it ends. */
    void add(double[] weights) {
        double[] earlier = pending;
        if (earlier == null) {
            pending = weights;
        } else {
            pending = earlier.clone();
            Vectors.add(1, weights, pending);
        }
    }

    /** Ends the row, whose weights belong to some ascending nodes. */
    void endRow(int[] at) {
        double[] weights = pending;
        int end = weights == null ? starts[rows] : append(at, weights, starts[rows]);
        pending = null;
        if (++rows == starts.length) {
            starts = Arrays.copyOf(starts, 2 * rows);
        }
        starts[rows] = end;
    }

    private int append(int[] at, double[] weights, int from) {
        int most = Math.addExact(from, at.length);
        if (most > values.length) {
            indices = Arrays.copyOf(indices, Math.addExact(most, from));
            values = Arrays.copyOf(values, indices.length);
        }
        int end = from;
        for (int i = 0; i < at.length; i++) {
            if (weights[i] != 0) {
                indices[end] = at[i];
                values[end++] = weights[i];
            }
        }
        return end;
    }

    SparseMatrix build() {
        int entries = starts[rows];
        return new SparseMatrix(
                nodes,
                Arrays.copyOf(starts, rows + 1),
                Arrays.copyOf(indices, entries),
                Arrays.copyOf(values, entries));
    }
}
