package org.meander.kernel.simd;

/** Rows that lie anywhere in one array: row i begins at {@code numbers[first + i] * stride + column}. */
final class Rows {
    private final double[] data;
    private final int stride;
    private int[] numbers;
    private int first;
    private int end;
    private int column;

    /** The view ends before entry {@code end} of the numbers. */
    Rows(double[] data, int stride, int[] numbers, int first, int end, int column) {
        this.data = data;
        this.stride = stride;
        this.numbers = numbers;
        this.first = first;
        this.end = end;
        this.column = column;
    }

    /** Rows that are given by where they begin. */
    Rows(double[] data, int[] starts, int count) {
        this(data, 1, starts, 0, count, 0);
    }

    double[] data() {
        return data;
    }

    int stride() {
        return stride;
    }

    int[] numbers() {
        return numbers;
    }

    int first() {
        return first;
    }

    int column() {
        return column;
    }

    int count() {
        return end - first;
    }

    /** Where a row begins. The last row stands in for those past it, to which a strip adds zero. */
    int start(int row) {
        return numbers[Math.min(first + row, end - 1)] * stride + column;
    }

    /** The view of the rows from one to before another. */
    Rows range(int from, int to) {
        return new Rows(data, stride, numbers, first + from, first + to, column);
    }

    /** The view that leaves out some leading rows and columns. */
    Rows from(int skippedRows, int skippedColumns) {
        return new Rows(data, stride, numbers, first + skippedRows, end, column + skippedColumns);
    }

    /** Moves this view to other rows. A sweep would otherwise make a new one for every few hundred operations. */
    void moveTo(int[] rows, int origin) {
        numbers = rows;
        column = origin;
    }

    /** Makes this the view of its numbers from one to before another, and returns it. */
    Rows select(int from, int to) {
        first = from;
        end = to;
        return this;
    }
}
