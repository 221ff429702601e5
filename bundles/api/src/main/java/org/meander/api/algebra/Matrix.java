package org.meander.api.algebra;

import java.util.Arrays;
import java.util.Objects;

/**
 * A mutable view of a dense matrix stored by rows: entry (i, j) is {@code data[offset + i * stride + j]}.
 *
 * <p>Many functions on a grid are held with a row for each node and a column for each function, so that the right
 * sides of one node are contiguous.
 */
public final class Matrix {
    private final double[] data;
    private final int offset;
    private final int rows;
    private final int columns;
    private final int stride;

    /** A matrix of zeros. */
    public Matrix(int rows, int columns) {
        this(new double[Math.multiplyExact(rows, columns)], 0, rows, columns, columns);
    }

    /** A view of {@code data}, which is not copied. */
    public Matrix(double[] data, int offset, int rows, int columns, int stride) {
        long end = rows == 0 || columns == 0 ? 0 : offset + (rows - 1L) * stride + columns;
        if (offset < 0 || rows < 0 || columns < 0 || stride < columns || end > data.length) {
            throw new IllegalArgumentException(rows + " x " + columns + " entries from " + offset + " with stride "
                    + stride + " do not fit " + data.length + " values");
        }
        this.data = data;
        this.offset = offset;
        this.rows = rows;
        this.columns = columns;
        this.stride = stride;
    }

    /** A view of all of {@code data}, row after row. */
    public static Matrix of(double[] data, int rows, int columns) {
        if ((long) rows * columns != data.length) {
            throw new IllegalArgumentException(rows + " x " + columns + " entries from " + data.length + " values");
        }
        return new Matrix(data, 0, rows, columns, columns);
    }

    /** A view of a vector as one column. */
    public static Matrix column(double[] values) {
        return of(values, values.length, 1);
    }

    public double[] data() {
        return data;
    }

    public int offset() {
        return offset;
    }

    public int rows() {
        return rows;
    }

    public int columns() {
        return columns;
    }

    public int stride() {
        return stride;
    }

    /** Where a row starts in {@link #data()}. */
    public int start(int row) {
        return offset + row * stride;
    }

    public double get(int row, int column) {
        return data[start(row) + column];
    }

    public void set(int row, int column, double value) {
        data[start(row) + column] = value;
    }

    public void add(int row, int column, double value) {
        data[start(row) + column] += value;
    }

    /** A view of {@code count} rows. */
    public Matrix rows(int from, int count) {
        Objects.checkFromIndexSize(from, count, rows);
        return new Matrix(data, start(from), count, columns, stride);
    }

    /** A view of {@code count} columns. */
    public Matrix columns(int from, int count) {
        Objects.checkFromIndexSize(from, count, columns);
        return new Matrix(data, offset + from, rows, count, stride);
    }

    /** Sets every entry to zero. */
    public void clear() {
        if (stride == columns && rows > 0 && columns > 0) {
            Arrays.fill(data, offset, start(rows), 0);
            return;
        }
        for (int i = 0; i < rows && columns > 0; i++) {
            Arrays.fill(data, start(i), start(i) + columns, 0);
        }
    }

    /** Overwrites this matrix with one of the same shape. */
    public void copyFrom(Matrix source) {
        if (source.rows != rows || source.columns != columns) {
            throw new IllegalArgumentException("cannot copy " + source + " to " + this);
        }
        if (stride == columns && source.stride == columns && rows > 0 && columns > 0) {
            System.arraycopy(source.data, source.offset, data, offset, rows * columns);
            return;
        }
        for (int i = 0; i < rows && columns > 0; i++) {
            System.arraycopy(source.data, source.start(i), data, start(i), columns);
        }
    }

    /** A copy that owns its array, with no gaps between rows. */
    public Matrix copy() {
        Matrix copy = new Matrix(rows, columns);
        copy.copyFrom(this);
        return copy;
    }

    /** A transposed copy. */
    public Matrix transposed() {
        Matrix result = new Matrix(columns, rows);
        for (int i = 0; i < rows; i++) {
            for (int j = 0, from = start(i); j < columns; j++) {
                result.data[j * rows + i] = data[from + j];
            }
        }
        return result;
    }

    @Override
    public String toString() {
        return "a " + rows + " x " + columns + " matrix";
    }
}
