package org.meander.solver.gmres;

import java.util.Arrays;
import java.util.BitSet;
import java.util.stream.IntStream;
import org.meander.api.Workers;
import org.meander.api.algebra.CoarseMatrix;
import org.meander.api.algebra.Kernel;
import org.meander.api.algebra.Matrix;
import org.meander.api.algebra.SparseMatrix;
import org.meander.kit.algebra.RowOperations;
import org.meander.kit.algebra.Tiles;

/**
 * A coarse matrix with the rows of each block as one dense panel. They couple to the same unknowns, so a product reads one
 * list of columns for all of them. The unknowns that belong to no block count as one more block, the last.
 */
final class BlockRows {

    private static final int BLOCKS_PER_TASK = 64;

    private final Kernel kernel;
    private final int size;
    private final Panel[] panels;

    private record Panel(int[] rows, int[] columns, Matrix values) {}

    BlockRows(CoarseMatrix matrix, Kernel kernel) {
        this.kernel = kernel;
        size = matrix.size();
        panels = new Panel[matrix.blocks().size() + 1];
        IntStream.Builder[] rows = new IntStream.Builder[panels.length];
        Arrays.setAll(rows, block -> IntStream.builder());
        for (int row = 0; row < size; row++) {
            int block = matrix.blockOf(row);
            rows[block == CoarseMatrix.EVERYWHERE ? everywhere() : block].add(row);
        }
        int[] places = new int[size];
        Arrays.setAll(
                panels, block -> panel(matrix.entries(), rows[block].build().toArray(), places));
    }

    /** {@code places} is work space, with an entry for each column. */
    private static Panel panel(SparseMatrix entries, int[] rows, int[] places) {
        int[] starts = entries.rowStarts();
        int[] indices = entries.columnIndices();
        BitSet present = new BitSet();
        for (int row : rows) {
            for (int at = starts[row]; at < starts[row + 1]; at++) {
                present.set(indices[at]);
            }
        }
        int[] columns = present.stream().toArray();
        for (int j = 0; j < columns.length; j++) {
            places[columns[j]] = j;
        }
        Matrix values = new Matrix(rows.length, columns.length);
        for (int i = 0; i < rows.length; i++) {
            for (int at = starts[rows[i]]; at < starts[rows[i] + 1]; at++) {
                values.set(i, places[indices[at]], entries.values()[at]);
            }
        }
        return new Panel(rows, columns, values);
    }

    int size() {
        return size;
    }

    /** The number of the block that holds the unknowns of the whole domain. */
    int everywhere() {
        return panels.length - 1;
    }

    /** The unknowns of some blocks, block after block. */
    int[] unknowns(int[] blocks) {
        return Arrays.stream(blocks)
                .flatMap(block -> Arrays.stream(panels[block].rows()))
                .toArray();
    }

    /** {@code A x}. */
    Matrix multiply(Matrix x, Workers workers) {
        Matrix product = new Matrix(size, x.columns());
        workers.forEach(Tiles.count(panels.length, BLOCKS_PER_TASK), task -> {
            int first = task * BLOCKS_PER_TASK;
            int[] blocks = IntStream.range(first, Math.min(panels.length, first + BLOCKS_PER_TASK))
                    .toArray();
            int[] rows = unknowns(blocks);
            Matrix part = new Matrix(rows.length, x.columns());
            multiplyAdd(1, blocks, x, part);
            RowOperations.scatter(part, product, rows);
        });
        return product;
    }

    /** Adds the rows of {@code alpha A x} that belong to some blocks, in the order of their {@link #unknowns}. */
    void multiplyAdd(double alpha, int[] blocks, Matrix x, Matrix sum) {
        int widest = Arrays.stream(blocks)
                .map(block -> panels[block].columns().length)
                .max()
                .orElse(0);
        Matrix room = new Matrix(widest, x.columns());
        int row = 0;
        for (int block : blocks) {
            Panel panel = panels[block];
            Matrix coupled = room.rows(0, panel.columns().length);
            RowOperations.gather(x, panel.columns(), coupled);
            kernel.multiplyAdd(alpha, panel.values(), coupled, sum.rows(row, panel.rows().length));
            row += panel.rows().length;
        }
    }
}
