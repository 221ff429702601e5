package org.meander.numerics;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.meander.api.Workers;
import org.meander.api.algebra.Matrix;
import org.meander.api.algebra.SparseMatrix;

/** Sums dense pieces, each with its own rows and columns, into a sparse matrix. The order of the sum is fixed. */
public final class CoarseAssembly {
    /** The rows that one thread sums at a time. */
    private static final int BAND = 128;

    private final List<List<Row>> rows = new ArrayList<>();
    private final int columns;

    public CoarseAssembly(int rows, int columns) {
        this.columns = columns;
        for (int row = 0; row < rows; row++) {
            this.rows.add(new ArrayList<>());
        }
    }

    /**
     * Adds the leading part of a piece, which is read when the matrix is built.
     *
     * @param rowOf where each of the piece's leading rows goes; a negative number leaves it out
     * @param columnOf where each of its leading columns goes
     */
    public void add(int[] rowOf, int[] columnOf, Matrix piece) {
        for (int i = 0; i < rowOf.length; i++) {
            if (rowOf[i] >= 0) {
                rows.get(rowOf[i]).add(new Row(piece, i, columnOf));
            }
        }
    }

    public SparseMatrix build(Workers workers) {
        SparseMatrix[] bands = new SparseMatrix[(rows.size() + BAND - 1) / BAND];
        workers.forEach(
                bands.length,
                band -> bands[band] = sum(rows.subList(band * BAND, Math.min(rows.size(), (band + 1) * BAND))));
        int[] starts = new int[rows.size() + 1];
        int[] indices = new int
                [Math.toIntExact(Arrays.stream(bands)
                        .mapToLong(band -> band.values().length)
                        .sum())];
        double[] values = new double[indices.length];
        for (int row = 0; row < rows.size(); row += BAND) {
            SparseMatrix band = bands[row / BAND];
            System.arraycopy(band.columnIndices(), 0, indices, starts[row], band.values().length);
            System.arraycopy(band.values(), 0, values, starts[row], band.values().length);
            for (int i = 1; i <= band.rows(); i++) {
                starts[row + i] = starts[row] + band.rowStarts()[i];
            }
        }
        return new SparseMatrix(columns, starts, indices, values);
    }

    private SparseMatrix sum(List<List<Row>> band) {
        SparseMatrix.Builder builder = new SparseMatrix.Builder(columns);
        double[] sums = new double[columns];
        for (List<Row> row : band) {
            // Summing in a plain array first is several times faster than summing in the builder.
            for (Row part : row) {
                part.addTo(sums);
            }
            for (Row part : row) {
                part.move(sums, builder);
            }
            builder.endRow();
        }
        return builder.build();
    }

    private static final class Row {
        private final double[] data;
        private final int start;
        private final int[] columnOf;

        Row(Matrix piece, int row, int[] columnOf) {
            data = piece.data();
            start = piece.start(row);
            this.columnOf = columnOf;
        }

        void addTo(double[] sums) {
            for (int j = 0; j < columnOf.length; j++) {
                sums[columnOf[j]] += data[start + j];
            }
        }

        void move(double[] sums, SparseMatrix.Builder builder) {
            for (int column : columnOf) {
                builder.add(column, sums[column]);
                sums[column] = 0;
            }
        }
    }
}
