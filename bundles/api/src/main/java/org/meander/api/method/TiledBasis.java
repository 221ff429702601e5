package org.meander.api.method;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.meander.api.algebra.Kernel;
import org.meander.api.algebra.Matrix;
import org.meander.api.problem.Box;

/**
 * The basis at one time, on boxes of cells that cover the domain without overlap. The solution on a tile is
 * {@code offset + values c}, with c the coefficients of the tile's unknowns.
 */
public record TiledBasis(List<Tile> tiles) {
    public TiledBasis {
        tiles = List.copyOf(tiles);
    }

    /**
     * The functions that are not zero on a box. Equal tiles may share one matrix of values.
     *
     * @param unknowns the number, among those of all slabs, of each column's unknown
     * @param values a row for each node of the box
     * @param offset one column with a row for each node of the box: what boundary and initial data give
     */
    public record Tile(Box cells, List<Integer> unknowns, Matrix values, Matrix offset) {
        public Tile {
            unknowns = List.copyOf(unknowns);
            if (unknowns.size() != values.columns() || offset.rows() != values.rows()) {
                throw new IllegalArgumentException(values + " for " + unknowns.size() + " unknowns, with " + offset);
            }
        }
    }

    /** The solution for the coefficients of the unknowns of all slabs. */
    public FineField combine(double[] coefficients, Kernel kernel) {
        List<FineField.Piece> pieces = new ArrayList<>();
        for (Tile tile : tiles) {
            double[] local = new double[tile.unknowns().size()];
            Arrays.setAll(local, column -> coefficients[tile.unknowns().get(column)]);
            Matrix values = tile.offset().copy();
            kernel.multiplyAdd(1, tile.values(), Matrix.column(local), values);
            pieces.add(new FineField.Piece(tile.cells(), values));
        }
        return new FineField(pieces);
    }
}
