package org.meander.reduction.parametric;

import java.util.Arrays;
import java.util.List;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.meander.api.algebra.Matrix;
import org.meander.kit.algebra.Vectors;

/** A small matrix {@code Σ θ_q matrix_q}. It keeps only the terms that are not zero. */
final class Affine {
    private final int rows;
    private final int columns;
    private final int[] terms;
    private final double[][] entries;

    private Affine(int rows, int columns, int[] terms, double[][] entries) {
        this.rows = rows;
        this.columns = columns;
        this.terms = terms;
        this.entries = entries;
    }

    /** Takes a matrix for each term, all of one size. */
    static Affine of(List<Matrix> matrices) {
        double[][] all = matrices.stream().map(matrix -> matrix.copy().data()).toArray(double[][]::new);
        int[] terms = IntStream.range(0, all.length)
                .filter(term -> !Vectors.isZero(all[term]))
                .toArray();
        double[][] entries = Arrays.stream(terms).mapToObj(term -> all[term]).toArray(double[][]::new);
        return new Affine(matrices.get(0).rows(), matrices.get(0).columns(), terms, entries);
    }

    /** The inverse of {@link #stored}, for the terms that {@code count} weights have. */
    static Affine read(Matrix stored, int rows, int columns, int count) {
        int[] terms = new int[stored.rows()];
        double[][] entries = new double[terms.length][];
        for (int i = 0; i < terms.length; i++) {
            terms[i] = ModelArrays.whole(stored.get(i, 0), count - 1);
            entries[i] = stored.rows(i, 1).columns(1, rows * columns).copy().data();
        }
        return new Affine(rows, columns, terms, entries);
    }

    /** A row for each term that is kept: its number, and then its entries row by row. */
    Matrix stored() {
        Matrix stored = new Matrix(terms.length, 1 + rows * columns);
        for (int i = 0; i < terms.length; i++) {
            stored.set(i, 0, terms[i]);
            System.arraycopy(entries[i], 0, stored.data(), stored.start(i) + 1, entries[i].length);
        }
        return stored;
    }

    int rows() {
        return rows;
    }

    int columns() {
        return columns;
    }

    boolean isZero() {
        return terms.length == 0;
    }

    /** Applies a linear map to the matrix of each term. */
    Affine map(int newRows, int newColumns, UnaryOperator<Matrix> map) {
        double[][] mapped = Arrays.stream(entries)
                .map(matrix -> map.apply(Matrix.of(matrix, rows, columns)).data())
                .toArray(double[][]::new);
        return new Affine(newRows, newColumns, terms, mapped);
    }

    /** The lower triangles, packed into one row. */
    Affine lowerTriangles() {
        return map(1, Dense.packed(rows), square -> {
            Matrix lower = new Matrix(1, Dense.packed(rows));
            for (int row = 0; row < rows; row++) {
                System.arraycopy(square.data(), square.start(row), lower.data(), Dense.packed(row), row + 1);
            }
            return lower;
        });
    }

    /** The entries of the sum, row by row. */
    double[] sum(double[] weights) {
        double[] sum = new double[rows * columns];
        for (int i = 0; i < terms.length; i++) {
            Vectors.add(weights[terms[i]], entries[i], sum);
        }
        return sum;
    }

    /** {@code y += factor × sum × x}. */
    void addProduct(double factor, double[] weights, double[] x, double[] y) {
        for (int i = 0; i < terms.length; i++) {
            double weight = factor * weights[terms[i]];
            for (int row = 0; row < rows && weight != 0; row++) {
                y[row] += weight * Vectors.dot(entries[i], row * columns, x, 0, columns);
            }
        }
    }

    /** Adds a multiple of one row of the sum. */
    void addRow(double factor, double[] weights, int row, double[] y) {
        for (int i = 0; i < terms.length && factor != 0; i++) {
            Dense.add(factor * weights[terms[i]], entries[i], row * columns, y, columns);
        }
    }

    /** {@code y += sumᵀ x}. */
    void addTransposedProduct(double[] weights, double[] x, double[] y) {
        for (int row = 0; row < rows; row++) {
            addRow(x[row], weights, row, y);
        }
    }
}
