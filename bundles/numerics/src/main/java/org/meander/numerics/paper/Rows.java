package org.meander.numerics.paper;

import org.meander.api.algebra.Matrix;

/** Picks rows out of matrices, such as the nodes of a box out of those of a patch. */
public final class Rows {
    private Rows() {}

    /** Overwrites row i of {@code to} with row {@code rows[i]} of {@code from}. */
    public static void gather(Matrix from, int[] rows, Matrix to) {
        for (int i = 0; i < rows.length && from.columns() > 0; i++) {
            System.arraycopy(from.data(), from.start(rows[i]), to.data(), to.start(i), from.columns());
        }
    }

    /** A new matrix of the given rows. */
    public static Matrix of(Matrix from, int[] rows) {
        Matrix picked = new Matrix(rows.length, from.columns());
        gather(from, rows, picked);
        return picked;
    }

    /** A view of one step of a matrix that has a row for each step and node. */
    public static Matrix step(Matrix values, int step, int steps) {
        int nodes = values.rows() / steps;
        return values.rows(step * nodes, nodes);
    }
}
