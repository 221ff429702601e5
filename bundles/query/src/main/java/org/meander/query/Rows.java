package org.meander.query;

import org.meander.api.algebra.Matrix;

/** Products of one row with one vector. They are too small to repay the warm-up of a kernel in a fresh process. */
final class Rows {
    private Rows() {}

    /** The product of a whole row with the start of a vector. */
    static double dot(Matrix matrix, int row, double[] vector) {
        return dot(matrix, row, 0, vector, matrix.columns());
    }

    /** The product of {@code count} entries of a row, from a column on, with the start of a vector. */
    static double dot(Matrix matrix, int row, int column, double[] vector, int count) {
        double[] data = matrix.data();
        int start = matrix.start(row) + column;
        double sum = 0;
        for (int i = 0; i < count; i++) {
            sum += data[start + i] * vector[i];
        }
        return sum;
    }
}
