package org.meander.fine.multigrid;

import static org.meander.fine.multigrid.Layout.CENTRE;

import java.util.Arrays;
import java.util.Optional;
import org.meander.api.algebra.SparseMatrix;

/** A term {@code −V Vᵀ} beside the stencil. Conjugate gradients multiply by it, and the cycle does not know of it. */
final class LowRank {
    static final LowRank NONE = new LowRank(new int[1], new int[0], new double[0]);

    /** The columns of V, with their nodes as indices in the layout. */
    private final int[] starts;

    private final int[] indices;
    private final double[] values;

    private LowRank(int[] starts, int[] indices, double[] values) {
        this.starts = starts;
        this.indices = indices;
        this.values = values;
    }

    /** From Vᵀ. Empty if it touches a dead node, which the iteration leaves out. */
    static Optional<LowRank> of(SparseMatrix rows, FineMatrix matrix) {
        int[] indices = Arrays.stream(rows.columnIndices()).map(matrix::index).toArray();
        double[] main = matrix.diagonals.of(CENTRE);
        return Arrays.stream(indices).anyMatch(index -> main[index] == 0)
                ? Optional.empty()
                : Optional.of(new LowRank(rows.rowStarts(), indices, rows.values()));
    }

    /**
     * {@code sum += alpha (−V Vᵀ) x}.
     *
     * @return {@code xᵀ (−V Vᵀ) x}
     */
    double multiplyAdd(double alpha, double[] x, double[] sum) {
        double energy = 0;
        for (int column = 0; column + 1 < starts.length; column++) {
            double product = 0;
            for (int at = starts[column]; at < starts[column + 1]; at++) {
                product += values[at] * x[indices[at]];
            }
            for (int at = starts[column]; at < starts[column + 1]; at++) {
                sum[indices[at]] -= alpha * values[at] * product;
            }
            energy -= product * product;
        }
        return energy;
    }
}
