package org.meander.api.method;

import java.util.List;
import org.meander.api.algebra.Matrix;
import org.meander.api.problem.Box;
import org.meander.api.problem.Grid;

/**
 * A solution at one time, as Q1 functions on boxes of cells that cover the domain without overlap. It may jump from one
 * piece to the next, so norms are summed piece by piece.
 */
public record FineField(List<Piece> pieces) {
    public FineField {
        pieces = List.copyOf(pieces);
    }

    /**
     * The field on one box.
     *
     * @param values one column with a row for each node of the box
     */
    public record Piece(Box cells, Matrix values) {}

    /** A continuous field. Takes the array over. */
    public static FineField of(Grid grid, double[] nodal) {
        return new FineField(List.of(new Piece(grid.whole(), Matrix.column(nodal))));
    }

    /** A new array with the value at each node: the mean of the pieces that meet there. */
    public double[] nodal(Grid grid) {
        if (pieces.size() == 1) {
            return pieces.get(0).values().copy().data();
        }
        double[] mean = new double[grid.nodes().size()];
        byte[] count = new byte[mean.length];
        for (Piece piece : pieces) {
            int[] nodes = grid.nodesOf(piece.cells());
            for (int i = 0; i < nodes.length; i++) {
                mean[nodes[i]] += (piece.values().get(i, 0) - mean[nodes[i]]) / ++count[nodes[i]];
            }
        }
        return mean;
    }
}
