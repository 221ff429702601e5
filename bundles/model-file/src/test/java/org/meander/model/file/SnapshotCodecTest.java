package org.meander.model.file;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.meander.api.Workers;
import org.meander.api.algebra.Lattice;
import org.meander.api.algebra.Matrix;
import org.meander.api.method.TiledBasis;
import org.meander.api.method.TiledBasis.Tile;
import org.meander.api.problem.Box;
import org.meander.api.problem.Grid;
import org.meander.testkit.Matrices;
import org.meander.testkit.PlainKernel;

class SnapshotCodecTest {
    private static final Grid GRID = new Grid(3, new Lattice(6, 2, 2), 1, 1, 1);
    private static final int NODES = 27;

    /** Function 0 is far larger on the last tile, and that must not coarsen function 3, which shares a matrix with it. */
    @Test
    void eachFunctionKeepsItsOwnPrecisionAndSharedMatricesStayShared() throws IOException {
        Matrix shared = random(1, 1e-30, 0);
        List<Tile> tiles = List.of(
                tile(0, List.of(0, 1, 2), shared),
                tile(2, List.of(3, 4, 5), shared),
                tile(4, List.of(0, 1, 2), random(1e20, 1e-30, 0)));

        List<Tile> read = roundTrip(new TiledBasis(tiles), new Matrix(0, 1)).tiles();

        assertThat(read.get(1).values()).isSameAs(read.get(0).values());
        assertThat(read)
                .extracting(Tile::unknowns)
                .containsExactlyElementsOf(tiles.stream().map(Tile::unknowns).toList());
        assertThat(read)
                .extracting(Tile::cells)
                .containsExactlyElementsOf(tiles.stream().map(Tile::cells).toList());
        double[] scales = {1, 1e-30, 0};
        for (int node = 0; node < NODES; node++) {
            for (int j = 0; j < scales.length; j++) {
                assertThat(Math.abs(read.get(1).values().get(node, j) - shared.get(node, j)))
                        .isLessThanOrEqualTo(Math.scalb(scales[j], -SnapshotCodec.BITS));
            }
            assertThat(read.get(2).offset().get(node, 0))
                    .isEqualTo(tiles.get(2).offset().get(node, 0));
        }
    }

    @Test
    void coefficientsThatCancelDoNotMagnifyTheRounding() throws IOException {
        Matrix values = random(1, 1e-4);
        for (int node = 0; node < NODES; node++) {
            values.add(node, 1, values.get(node, 0));
        }
        double[] solution = {1e4, -1e4};
        TiledBasis basis = new TiledBasis(List.of(tile(0, List.of(0, 1), values)));

        assertThat(error(roundTrip(basis, new Matrix(0, 1)), basis, solution)).isGreaterThan(1e-9);
        assertThat(error(roundTrip(basis, Matrix.column(solution)), basis, solution))
                .isLessThan(1e-10);
    }

    private static double error(TiledBasis read, TiledBasis written, double[] solution) {
        return Matrices.relativeError(
                read.combine(solution, new PlainKernel()).pieces().get(0).values(),
                written.combine(solution, new PlainKernel()).pieces().get(0).values());
    }

    private static Tile tile(int x, List<Integer> unknowns, Matrix values) {
        return new Tile(new Box(x, 0, 0, new Lattice(2, 2, 2)), unknowns, values, random(x));
    }

    private static Matrix random(double... scales) {
        Random random = new Random(2);
        Matrix matrix = new Matrix(NODES, scales.length);
        for (int node = 0; node < NODES; node++) {
            for (int j = 0; j < scales.length; j++) {
                matrix.set(node, j, scales[j] * random.nextDouble(-1, 1));
            }
        }
        return matrix;
    }

    private static TiledBasis roundTrip(TiledBasis basis, Matrix solution) throws IOException {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        Encoder out = new Encoder(bytes);
        SnapshotCodec.write(basis, solution, GRID, Workers.SERIAL, out);
        long length = out.drain();
        return SnapshotCodec.read(new Decoder(new ByteArrayInputStream(bytes.toByteArray()), length), GRID);
    }
}
