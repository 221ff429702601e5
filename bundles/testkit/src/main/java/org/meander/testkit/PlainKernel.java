package org.meander.testkit;

import java.util.Comparator;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.meander.api.SolveException;
import org.meander.api.Workers;
import org.meander.api.algebra.Kernel;
import org.meander.api.algebra.Matrix;
import org.meander.api.algebra.SparseMatrix;
import org.meander.api.algebra.StencilMatrix;

/** A kernel written from the definitions, with dense elimination. It suits grids of a few hundred nodes. */
public final class PlainKernel implements Kernel {
    @Override
    public Factor factor(StencilMatrix matrix, @Nullable Factor previous, Workers workers) {
        return eliminate(Matrices.sparse(matrix).toDense(), true);
    }

    /** Gaussian elimination with row pivoting, for any square matrix, which it takes over. */
    static Factor eliminate(Matrix a) {
        return eliminate(a, false);
    }

    /** A positive definite matrix needs no exchanges, and then all its pivots are positive. */
    private static Factor eliminate(Matrix a, boolean definite) {
        int size = a.rows();
        int[] pivots = new int[size];
        for (int k = 0; k < size; k++) {
            int column = k;
            pivots[k] = IntStream.range(k, definite ? k + 1 : size)
                    .boxed()
                    .max(Comparator.comparingDouble(row -> Math.abs(a.get(row, column))))
                    .orElseThrow();
            swap(a, k, pivots[k]);
            if (definite ? !(a.get(k, k) > 0) : a.get(k, k) == 0) {
                throw new SolveException("the matrix is " + (definite ? "not positive definite" : "singular"));
            }
            Matrix right = a.columns(k + 1, size - k - 1);
            for (int i = k + 1; i < size; i++) {
                a.set(i, k, a.get(i, k) / a.get(k, k));
                addRow(right, i, -a.get(i, k), k);
            }
        }
        return (b, workers) -> substitute(a, pivots, b);
    }

    private static void substitute(Matrix lu, int[] pivots, Matrix b) {
        for (int i = 0; i < pivots.length; i++) {
            swap(b, i, pivots[i]);
            for (int k = 0; k < i; k++) {
                addRow(b, i, -lu.get(i, k), k);
            }
        }
        for (int i = pivots.length - 1; i >= 0; i--) {
            for (int k = i + 1; k < pivots.length; k++) {
                addRow(b, i, -lu.get(i, k), k);
            }
            for (int j = 0; j < b.columns(); j++) {
                b.set(i, j, b.get(i, j) / lu.get(i, i));
            }
        }
    }

    private static void swap(Matrix matrix, int first, int second) {
        Matrix kept = matrix.rows(first, 1).copy();
        matrix.rows(first, 1).copyFrom(matrix.rows(second, 1));
        matrix.rows(second, 1).copyFrom(kept);
    }

    private static void addRow(Matrix matrix, int target, double factor, int source) {
        for (int j = 0; factor != 0 && j < matrix.columns(); j++) {
            matrix.add(target, j, factor * matrix.get(source, j));
        }
    }

    @Override
    public void multiplyAdd(double alpha, Matrix a, Matrix b, Matrix c) {
        multiplyAdd(alpha, SparseMatrix.of(a), b, c);
    }

    @Override
    public void multiplyTransposedAdd(double alpha, Matrix a, Matrix b, Matrix c) {
        multiplyAdd(alpha, a.transposed(), b, c);
    }

    @Override
    public void multiplyAdd(double alpha, StencilMatrix a, Matrix b, Matrix c) {
        multiplyAdd(alpha, Matrices.sparse(a), b, c);
    }

    @Override
    public void multiplyAdd(double alpha, SparseMatrix a, Matrix b, Matrix c) {
        c.copyFrom(Matrices.plusProduct(c, alpha, a, b));
    }
}
