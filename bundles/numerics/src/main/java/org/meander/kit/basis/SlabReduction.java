package org.meander.kit.basis;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.meander.api.Workers;
import org.meander.api.algebra.CoarseMatrix;
import org.meander.api.algebra.Kernel;
import org.meander.api.algebra.Lattice;
import org.meander.api.algebra.Matrix;
import org.meander.api.algebra.SparseMatrix;
import org.meander.api.method.Readout;
import org.meander.api.method.ReducedSlab;
import org.meander.api.method.TiledBasis;
import org.meander.api.problem.Box;
import org.meander.kit.algebra.Vectors;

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
        double[] sums = share.ofConstant();
        for (int row = 0; row < sums.length; row++) {
            ofConstant[share.rows()[row]] += sums[row];
        }
    }

    /** Adds the source, the boundary loads and the sinks of the basis, a row each, where a share leaves them out. */
    public void addDataProducts(int[] unknowns, Matrix piece) {
        products.add(
                new int[] {functionals.sourceRow(), functionals.boundaryRow(), functionals.sinkRow()},
                withLift(unknowns),
                piece);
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
        int shapes = functionals.firstShapeRow();
        int probes = functionals.firstProbeRow();
        Matrix dataLoad = loads(functionals.boundaryRow(), functionals.sinkRow());
        Vectors.add(1, loads(functionals.sinkRow(), shapes).data(), dataLoad.data());
        Vectors.add(-1, ofLift(equations, 0, size), dataLoad.data());
        Map<Integer, TiledBasis> bases = new TreeMap<>();
        snapshots.forEach((step, tiles) -> bases.put(step, new TiledBasis(tiles)));
        SparseMatrix matrix = regular(equations.part(0, size, first, end, functionals.workers()), blockOf, shift);
        return new ReducedSlab(
                first,
                new CoarseMatrix(CoarseAssembly.withoutZeros(matrix), blocks, blockOf),
                part(equations, 0, size, 0, first),
                dataLoad,
                loads(functionals.sourceRow(), functionals.boundaryRow()),
                loads(shapes, probes),
                part(products, 0, functionals.sourceRow(), first, end).transposed(),
                functionals.auxiliary(),
                readout(probes, functionals.size()),
                readout(0, functionals.sourceRow()),
                bases);
    }

    private int[] withLift(int[] unknowns) {
        int[] columns = Arrays.copyOf(unknowns, unknowns.length + 1);
        columns[unknowns.length] = end;
        return columns;
    }

    private Matrix loads(int fromRow, int toRow) {
        return products.part(fromRow, toRow, first, end, functionals.workers())
                .toDense()
                .transposed();
    }

    private Readout readout(int fromRow, int toRow) {
        double[] offset = ofLift(products, fromRow, toRow);
        Arrays.setAll(offset, i -> offset[i] + functionals.level() * ofConstant[fromRow + i]);
        return new Readout(part(products, fromRow, toRow, 0, end), Matrix.column(offset));
    }

    private double[] ofLift(CoarseAssembly sum, int fromRow, int toRow) {
        return sum.part(fromRow, toRow, end, end + 1, Workers.SERIAL).toDense().data();
    }

    private SparseMatrix part(CoarseAssembly sum, int fromRow, int toRow, int fromColumn, int toColumn) {
        return CoarseAssembly.withoutZeros(sum.part(fromRow, toRow, fromColumn, toColumn, functionals.workers()));
    }

    /** Changes the diagonal in place. Each unknown is tested where it has a function, so that entry is there. */
    private static SparseMatrix regular(SparseMatrix matrix, int[] blockOf, double shift) {
        double[] values = matrix.values();
        for (int row = 0; row < matrix.rows(); row++) {
            int at = Arrays.binarySearch(
                    matrix.columnIndices(), matrix.rowStarts()[row], matrix.rowStarts()[row + 1], row);
            if (Math.abs(values[at]) <= Double.MIN_NORMAL) {
                values[at] = 1;
            } else if (blockOf[row] != CoarseMatrix.EVERYWHERE) {
                values[at] += shift * values[at];
            }
        }
        return matrix;
    }
}
