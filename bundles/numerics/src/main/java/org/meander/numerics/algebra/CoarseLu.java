package org.meander.numerics.algebra;

import java.util.Random;
import org.meander.api.SolveException;
import org.meander.api.Workers;
import org.meander.api.algebra.CoarseMatrix;
import org.meander.api.algebra.CoarseSolver.Prepared;
import org.meander.api.algebra.Kernel;
import org.meander.api.algebra.Matrix;
import org.meander.api.algebra.SparseMatrix;

/**
 * Multifrontal LU factorisation of a coarse matrix, with nested dissection of the lattice of blocks.
 *
 * <p>Rows are exchanged within a front only. That is always enough for a Galerkin matrix. For any other it is checked
 * by a trial solve, and failing that the whole matrix becomes one front.
 */
public final class CoarseLu {
    private static final double LARGEST_BACKWARD_ERROR = 1e-11;

    private CoarseLu() {}

    /**
     * Scales, orders and factorises a matrix.
     *
     * @throws SolveException if it is singular
     */
    public static Prepared of(CoarseMatrix matrix, Kernel kernel, Workers workers) {
        Equilibration scales = Equilibration.of(matrix.entries());
        Ordering dissected = Ordering.dissected(matrix);
        if (dissected.root().parts().isEmpty()) {
            return new SparseLu(matrix.entries(), scales, dissected, kernel, workers);
        }
        String failure;
        try {
            SparseLu lu = new SparseLu(matrix.entries(), scales, dissected, kernel, workers);
            if (backwardError(matrix, scales, lu, kernel) <= LARGEST_BACKWARD_ERROR) {
                return lu;
            }
            failure = "the factors of the coarse matrix are inaccurate";
        } catch (SolveException singularFront) {
            failure = "the coarse matrix is singular within a part of the domain";
        }
        if (!fitsAsOneFront(matrix.size())) {
            throw new SolveException(
                    failure + ", and its " + matrix.size() + " unknowns are too many to factorise as a dense matrix");
        }
        return new SparseLu(matrix.entries(), scales, Ordering.whole(matrix.size()), kernel, workers);
    }

    /** The greatest distance in blocks, along any axis, between two unknowns that couple. */
    public static int reach(CoarseMatrix matrix) {
        SparseMatrix entries = matrix.entries();
        int[] columns = entries.columnIndices();
        int[] at = new int[matrix.size()];
        int reach = 0;
        for (int axis = 0; axis < 3; axis++) {
            for (int i = 0; i < at.length; i++) {
                int block = matrix.blockOf(i);
                at[i] = block == CoarseMatrix.EVERYWHERE ? -1 : matrix.blocks().coordinate(block, axis);
            }
            for (int i = 0; i < at.length && reach < matrix.blocks().extent(axis) - 1; i++) {
                for (int entry = entries.rowStarts()[i]; entry < entries.rowStarts()[i + 1]; entry++) {
                    int other = at[columns[entry]];
                    if (Math.abs(other - at[i]) > reach && other >= 0 && at[i] >= 0) {
                        reach = Math.abs(other - at[i]);
                    }
                }
            }
        }
        return reach;
    }

    private static boolean fitsAsOneFront(long size) {
        return size * size < Math.min(Integer.MAX_VALUE, Runtime.getRuntime().maxMemory() / (4 * Double.BYTES));
    }

    /** {@code ‖b − A x‖ / ‖x‖} in the maximum norm of the scaled system, for an arbitrary b. */
    private static double backwardError(CoarseMatrix matrix, Equilibration scales, Prepared lu, Kernel kernel) {
        Random random = new Random(0);
        Matrix residual = new Matrix(matrix.size(), 1);
        for (int i = 0; i < matrix.size(); i++) {
            residual.set(i, 0, (random.nextDouble() - 0.5) / scales.rows()[i]);
        }
        Matrix solution = residual.copy();
        lu.solve(solution, Workers.SERIAL);
        kernel.multiplyAdd(-1, matrix.entries(), solution, residual);
        double error = 0;
        double size = Double.MIN_NORMAL;
        for (int i = 0; i < matrix.size(); i++) {
            error = Math.max(error, Math.abs(residual.get(i, 0) * scales.rows()[i]));
            size = Math.max(size, Math.abs(solution.get(i, 0) / scales.columns()[i]));
        }
        return error / size;
    }
}
