package org.meander.kernel.simd;

/**
 * Rows that lie anywhere in one array: row i begins at {@code starts[first + i] + column}.
 *
 * @param end where this view's entries in {@code starts} end
 */
record Rows(double[] data, int[] starts, int first, int end, int column) {
    Rows(double[] data, int[] starts, int count) {
        this(data, starts, 0, count, 0);
    }

    int count() {
        return end - first;
    }

    /** Where a row begins. The last row stands in for those past it, to which a strip adds zero. */
    int start(int row) {
        return starts[Math.min(first + row, end - 1)] + column;
    }

    /** The view of the rows from one to before another. */
    Rows range(int from, int to) {
        return new Rows(data, starts, first + from, first + to, column);
    }

    /** The view that leaves out some leading rows and columns. */
    Rows from(int skippedRows, int skippedColumns) {
        return new Rows(data, starts, first + skippedRows, end, column + skippedColumns);
    }
}
