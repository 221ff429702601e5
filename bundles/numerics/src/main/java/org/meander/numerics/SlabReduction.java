package org.meander.numerics;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.meander.api.algebra.CoarseMatrix;
import org.meander.api.algebra.Kernel;
import org.meander.api.algebra.Lattice;
import org.meander.api.algebra.Matrix;
import org.meander.api.algebra.SparseMatrix;
import org.meander.api.method.Readout;
import org.meander.api.method.ReducedSlab;
import org.meander.api.method.TiledBasis;
import org.meander.api.problem.Box;

/**
 * Gathers what the tiles of one slab contribute, and sums it into a {@link ReducedSlab}.
 *
 * <p>The solution is {@code level + lift + Σ c_j φ_j}. Every piece has a column for each of the unknowns named with it,
 * numbered among those of all slabs, and a last one for the lift. Pieces are summed in the order in which they came.
 */
public final class SlabReduction {
    private final SlabFunctionals functionals;
    private final int first;
    private final int end;
    private final CoarseAssembly equations;
    private final CoarseAssembly products;
    private final double[] ofConstant;
    private final Map<Integer, List<TiledBasis.Tile>> snapshots = new TreeMap<>();

    /** The slab has {@code size} unknowns, from number {@code first} on. */
    public SlabReduction(SlabFunctionals functionals, int first, int size) {
        this.functionals = functionals;
        this.first = first;
        end = first + size;
        equations = new CoarseAssembly(size, end + 1);
        products = new CoarseAssembly(functionals.size(), end + 1);
        ofConstant = new double[functionals.size()];
    }

    /** Adds to the left side of the equations of some of this slab's unknowns. */
    public void addEquations(int[] tested, int[] unknowns, Matrix piece) {
        equations.add(Arrays.stream(tested).map(unknown -> unknown - first).toArray(), withLift(unknowns), piece);
    }

    /** Adds a share's functionals of the basis at the slab's steps. This slab's own unknowns serve as test functions. */
    public void addProducts(SlabFunctionals.Share share, int[] unknowns, Matrix piece) {
        products.add(share.rows(), withLift(unknowns), piece);
        double[] sums = share.functionals().ofConstant();
        for (int row = 0; row < sums.length; row++) {
            ofConstant[share.rows()[row]] += sums[row];
        }
    }

    /** Adds what a share's functionals take from the start state, given as earlier functions on the share's nodes. */
    public void addStartProducts(SlabFunctionals.Share share, int[] unknowns, Matrix start, Kernel kernel) {
        SparseMatrix weights = share.functionals().start();
        if (weights.values().length > 0) {
            Matrix piece = new Matrix(weights.rows(), start.columns());
            kernel.multiplyAdd(1, weights, start, piece);
            products.add(share.rows(), withLift(unknowns), piece);
        }
    }

    /** Adds the basis on a box of cells at the end of a step, numbered among all steps. The values are kept. */
    public void addSnapshot(int step, Box cells, int[] unknowns, Matrix values) {
        Matrix offset = values.columns(unknowns.length, 1).copy();
        Arrays.setAll(offset.data(), node -> offset.data()[node] + functionals.level());
        snapshots
                .computeIfAbsent(step, key -> new ArrayList<>())
                .add(new TiledBasis.Tile(
                        cells, Arrays.stream(unknowns).boxed().toList(), values.columns(0, unknowns.length), offset));
    }

    /**
     * Sums the pieces.
     *
     * @param blockOf the block of each of this slab's unknowns
     * @param shift makes a matrix of nearly dependent functions regular: the diagonal entry of each unknown that has a
     *     block grows by this share. An unknown whose function is zero gets a 1 there.
     */
    public ReducedSlab build(Lattice blocks, int[] blockOf, double shift) {
        int size = end - first;
        // Added last, so that every row has a diagonal entry even where its function is zero.
        Matrix least = Matrix.column(new double[] {Double.MIN_NORMAL});
        for (int row = 0; row < size; row++) {
            equations.add(new int[] {row}, new int[] {first + row}, least);
        }
        SparseMatrix all = equations.build(functionals.workers());
        SparseMatrix values = products.build(functionals.workers());
        int shapes = functionals.firstShapeRow();
        int probes = functionals.firstProbeRow();
        Matrix dataLoad = loads(values, functionals.boundaryRow(), shapes);
        for (int row = 0; row < size; row++) {
            dataLoad.add(row, 0, -all.get(row, end));
        }
        Map<Integer, TiledBasis> bases = new TreeMap<>();
        snapshots.forEach((step, tiles) -> bases.put(step, new TiledBasis(tiles)));
        return new ReducedSlab(
                first,
                new CoarseMatrix(regular(part(all, 0, size, first, end), blockOf, shift), blocks, blockOf),
                part(all, 0, size, 0, first),
                dataLoad,
                loads(values, functionals.sourceRow(), functionals.boundaryRow()),
                loads(values, shapes, probes),
                part(values, 0, functionals.sourceRow(), first, end).transposed(),
                functionals.auxiliary(),
                readout(values, probes, functionals.size()),
                readout(values, 0, functionals.sourceRow()),
                bases);
    }

    private int[] withLift(int[] unknowns) {
        int[] columns = Arrays.copyOf(unknowns, unknowns.length + 1);
        columns[unknowns.length] = end;
        return columns;
    }

    private Matrix loads(SparseMatrix values, int fromRow, int toRow) {
        return part(values, fromRow, toRow, first, end).toDense().transposed();
    }

    private Readout readout(SparseMatrix values, int fromRow, int toRow) {
        double[] offset = new double[toRow - fromRow];
        Arrays.setAll(offset, i -> values.get(fromRow + i, end) + functionals.level() * ofConstant[fromRow + i]);
        return new Readout(part(values, fromRow, toRow, 0, end), Matrix.column(offset));
    }

    /** Changes the diagonal in place. */
    private static SparseMatrix regular(SparseMatrix matrix, int[] blockOf, double shift) {
        double[] values = matrix.values();
        for (int row = 0; row < matrix.rows(); row++) {
            int at = firstFrom(matrix, row, row);
            if (Math.abs(values[at]) <= 2 * Double.MIN_NORMAL) {
                values[at] = 1;
            } else if (blockOf[row] != CoarseMatrix.EVERYWHERE) {
                values[at] += shift * values[at];
            }
        }
        return matrix;
    }

    private static SparseMatrix part(SparseMatrix matrix, int fromRow, int toRow, int fromColumn, int toColumn) {
        int[] from = new int[toRow - fromRow];
        int[] starts = new int[from.length + 1];
        for (int row = 0; row < from.length; row++) {
            from[row] = firstFrom(matrix, fromRow + row, fromColumn);
            starts[row + 1] = starts[row] + firstFrom(matrix, fromRow + row, toColumn) - from[row];
        }
        int[] indices = new int[starts[from.length]];
        double[] values = new double[indices.length];
        for (int row = 0; row < from.length; row++) {
            int length = starts[row + 1] - starts[row];
            System.arraycopy(matrix.columnIndices(), from[row], indices, starts[row], length);
            System.arraycopy(matrix.values(), from[row], values, starts[row], length);
        }
        for (int at = 0; at < indices.length && fromColumn > 0; at++) {
            indices[at] -= fromColumn;
        }
        return new SparseMatrix(toColumn - fromColumn, starts, indices, values);
    }

    /** Where a row's entries from a column on begin. */
    private static int firstFrom(SparseMatrix matrix, int row, int column) {
        int at = Arrays.binarySearch(
                matrix.columnIndices(), matrix.rowStarts()[row], matrix.rowStarts()[row + 1], column);
        return at < 0 ? -at - 1 : at;
    }
}
