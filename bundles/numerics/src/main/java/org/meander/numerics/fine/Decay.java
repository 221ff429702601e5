package org.meander.numerics.fine;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.meander.api.algebra.Lattice;
import org.meander.api.algebra.Matrix;
import org.meander.api.method.FineField;
import org.meander.api.problem.Grid;
import org.meander.api.problem.Mesh;
import org.meander.numerics.discretisation.Elements;

/**
 * Where a function lives: its L2 norm over all time in each layer of blocks round one block, and over all space in each
 * slab. Each step counts with the values at its end.
 */
public final class Decay {
    private final Mesh mesh;
    private final Matrix mass;
    private final int[] layerOfCell;
    /** The squared norm, with a row for each slab and a column for each layer. */
    private final Matrix squares;

    public Decay(Mesh mesh, int centre) {
        this.mesh = mesh;
        mass = Elements.mass(mesh.grid());
        layerOfCell = new int[mesh.grid().cells().size()];
        Lattice blocks = mesh.blocks();
        for (int block = 0; block < blocks.size(); block++) {
            int layer = 0;
            for (int axis = 0; axis < 3; axis++) {
                layer = Math.max(layer, Math.abs(blocks.coordinate(block, axis) - blocks.coordinate(centre, axis)));
            }
            for (int cell : mesh.cellsOf(block).indicesIn(mesh.grid().cells())) {
                layerOfCell[cell] = layer;
            }
        }
        squares =
                new Matrix(mesh.time().slabs(), Arrays.stream(layerOfCell).max().orElseThrow() + 1);
    }

    /** Takes the function at the end of a step, numbered among all steps. */
    public void add(int step, FineField field) {
        int slab = step / mesh.time().stepsPerSlab();
        for (FineField.Piece piece : field.pieces()) {
            Grid part = mesh.grid().part(piece.cells());
            int[] cells = piece.cells().indicesIn(mesh.grid().cells());
            int[] corners = part.cornerOffsets();
            for (int cell = 0; cell < cells.length; cell++) {
                double measure =
                        mesh.grid().relativeVolume(cells[cell]) * mesh.time().stretch(step);
                squares.add(
                        slab,
                        layerOfCell[cells[cell]],
                        measure * square(piece.values(), part.firstNode(cell), corners));
            }
        }
    }

    /** The norm in each layer as a share of the whole; layer 0 is the block. The squares sum to 1. */
    public double[] bySpaceLayer() {
        return shares(squares.transposed());
    }

    /** The norm in each slab, from the first, as a share of the whole. The squares sum to 1. */
    public double[] byTimeLayer() {
        return shares(squares);
    }

    private double square(Matrix values, int first, int[] corners) {
        double sum = 0;
        for (int i = 0; i < corners.length; i++) {
            for (int j = 0; j < corners.length; j++) {
                sum += mass.get(i, j) * values.get(first + corners[i], 0) * values.get(first + corners[j], 0);
            }
        }
        return sum;
    }

    /** All zero for a function that is. */
    private static double[] shares(Matrix squares) {
        double total = Arrays.stream(squares.data()).sum();
        return IntStream.range(0, squares.rows())
                .mapToDouble(
                        row -> Arrays.stream(squares.rows(row, 1).copy().data()).sum())
                .map(sum -> total > 0 ? Math.sqrt(sum / total) : 0)
                .toArray();
    }
}
