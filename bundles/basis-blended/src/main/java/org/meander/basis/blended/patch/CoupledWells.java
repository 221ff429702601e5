package org.meander.basis.blended.patch;

import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.meander.api.algebra.Lattice;
import org.meander.api.algebra.Matrix;
import org.meander.api.algebra.SparseMatrix;
import org.meander.api.method.Region;
import org.meander.api.problem.Box;
import org.meander.api.problem.Grid;
import org.meander.numerics.discretisation.WellCoupling;

/**
 * What the wells at a given rate add to the Galerkin equations. Their part {@code −W Wᵀ} of a step's matrix joins cells of
 * several blocks, so no block's integral holds it. In the span of the functions V it is {@code −(Wᵀ V)ᵀ (Wᵀ V)}.
 */
public final class CoupledWells {
    private final Slab slab;
    private final List<BlendedSlab.Tile> tiles;

    /**
     * One well's part.
     *
     * @param unknowns those whose functions reach it, numbered among those of all slabs
     * @param matrix a row and a column for each of them, and a last column for the lift
     */
    public record Piece(int[] unknowns, Matrix matrix) {}

    public CoupledWells(Slab slab, List<BlendedSlab.Tile> tiles) {
        this.slab = slab;
        this.tiles = tiles;
    }

    /** The pieces at a step of the slab. */
    public List<Piece> at(int step) {
        Region region = slab.region();
        SparseMatrix wells = WellCoupling.of(
                        region.grid(), region.dt(), region.steps().get(step).conductivity())
                .rows();
        return IntStream.range(0, wells.rows())
                .mapToObj(well -> piece(wells, well, step))
                .toList();
    }

    private Piece piece(SparseMatrix wells, int well, int step) {
        Grid grid = slab.mesh().grid();
        Lattice nodes = grid.nodes();
        Map<Integer, Double> products = new TreeMap<>();
        double ofLift = 0;
        for (int at = wells.rowStarts()[well]; at < wells.rowStarts()[well + 1]; at++) {
            int node = wells.columnIndices()[at];
            BlendedSlab.Tile tile = tileOf(node);
            Box cells = tile.cells();
            int row = grid.part(cells)
                    .nodes()
                    .index(
                            nodes.coordinate(node, 0) - cells.x(),
                            nodes.coordinate(node, 1) - cells.y(),
                            nodes.coordinate(node, 2) - cells.z());
            Matrix functions = tile.basis().functions(step);
            for (int column = 0; column < tile.unknowns().length; column++) {
                products.merge(tile.unknowns()[column], wells.values()[at] * functions.get(row, column), Double::sum);
            }
            ofLift += wells.values()[at] * tile.basis().lift(step).get(row, 0);
        }
        double[] trial = DoubleStream.concat(
                        products.values().stream().mapToDouble(Double::doubleValue), DoubleStream.of(ofLift))
                .toArray();
        Matrix matrix = new Matrix(products.size(), trial.length);
        for (int row = 0; row < matrix.rows(); row++) {
            for (int column = 0; column < trial.length; column++) {
                matrix.set(row, column, -trial[row] * trial[column]);
            }
        }
        return new Piece(products.keySet().stream().mapToInt(Integer::intValue).toArray(), matrix);
    }

    /** The functions are continuous, so any tile that has the node will do. */
    private BlendedSlab.Tile tileOf(int node) {
        Lattice nodes = slab.mesh().grid().nodes();
        return tiles.stream()
                .filter(tile -> IntStream.range(0, 3)
                        .allMatch(axis -> tile.cells().low(axis) <= nodes.coordinate(node, axis)
                                && nodes.coordinate(node, axis) <= tile.cells().high(axis)))
                .findFirst()
                .orElseThrow();
    }
}
