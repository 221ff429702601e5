package org.meander.kit.algebra;

import org.meander.api.algebra.Matrix;

/** Operations on whole rows of dense matrices of one width. */
public final class RowOperations {
    private RowOperations() {}

    /** Adds a multiple of a row of one matrix to a row of another. */
    public static void add(double multiple, Matrix source, int sourceRow, Matrix target, int targetRow) {
        double[] from = source.data();
        double[] to = target.data();
        int fromStart = source.start(sourceRow);
        int toStart = target.start(targetRow);
        for (int j = 0; j < target.columns(); j++) {
            to[toStart + j] += multiple * from[fromStart + j];
        }
    }

    /** Multiplies a row by a number. */
    public static void scale(Matrix matrix, int row, double factor) {
        double[] data = matrix.data();
        for (int at = matrix.start(row), end = at + matrix.columns(); at < end; at++) {
            data[at] *= factor;
        }
    }

    /** A copy with further rows and columns of zeros. */
    public static Matrix enlarged(Matrix matrix, int rows, int columns) {
        Matrix larger = new Matrix(rows, columns);
        larger.rows(0, matrix.rows()).columns(0, matrix.columns()).copyFrom(matrix);
        return larger;
    }

    /** A copy of the listed rows. */
    public static Matrix gather(Matrix source, int[] rows) {
        Matrix gathered = new Matrix(rows.length, source.columns());
        gather(source, rows, gathered);
        return gathered;
    }

    /** Copies the listed rows to a matrix. */
    public static void gather(Matrix source, int[] rows, Matrix gathered) {
        if (source.columns() == 1) {
            for (int i = 0; i < rows.length; i++) {
                gathered.set(i, 0, source.get(rows[i], 0));
            }
            return;
        }
        for (int i = 0; i < rows.length && source.columns() > 0; i++) {
            System.arraycopy(
                    source.data(), source.start(rows[i]), gathered.data(), gathered.start(i), source.columns());
        }
    }

    /** A view of one step of a matrix that has a row for each step and node. */
    public static Matrix step(Matrix values, int step, int steps) {
        int nodes = values.rows() / steps;
        return values.rows(step * nodes, nodes);
    }

    /** Overwrites the listed rows: the inverse of {@link #gather}. */
    public static void scatter(Matrix gathered, Matrix target, int[] rows) {
        for (int i = 0; i < rows.length; i++) {
            System.arraycopy(
                    gathered.data(), gathered.start(i), target.data(), target.start(rows[i]), target.columns());
        }
    }
}
