package org.meander.solver.gmres;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.meander.api.Workers;
import org.meander.api.algebra.CoarseMatrix;
import org.meander.api.algebra.CoarseSolver;
import org.meander.api.algebra.Kernel;
import org.meander.api.algebra.Lattice;
import org.meander.api.algebra.Matrix;
import org.meander.api.algebra.SparseMatrix;
import org.meander.api.problem.Box;
import org.meander.kit.algebra.RowOperations;
import org.meander.kit.algebra.Tiles;
import org.meander.kit.solver.Equilibration;
import org.meander.kit.solver.MultifrontalLu;
import org.meander.kit.solver.Ordering;

/**
 * The multiplicative Schwarz preconditioner: overlapping boxes of blocks are solved exactly, each for the residual that
 * those before it have left.
 *
 * <p>The boxes are coloured like a chessboard, with two colours along each axis. Those of one colour do not couple, so they
 * are solved side by side. The unknowns that belong to no block come last, by themselves.
 */
record Schwarz(BlockRows matrix, List<List<Subdomain>> colours) implements CoarseSolver.Prepared {

    /** A box is so many overlaps wide, and starts one overlap before its neighbour ends. */
    static final int OVERLAPS_WIDE = 4;

    private static final int COLOURS = 8;

    record Subdomain(int[] blocks, int[] unknowns, CoarseSolver.Prepared factors) {}

    /**
     * Factorises the boxes.
     *
     * @param rows the same matrix
     * @param overlap in blocks; at least half the distance at which unknowns couple
     * @throws SolveException if a box is singular
     */
    static Schwarz of(CoarseMatrix matrix, BlockRows rows, int overlap, Kernel kernel, Workers workers) {
        Lattice blocks = matrix.blocks();
        int step = (OVERLAPS_WIDE - 1) * overlap;
        Lattice boxes = Lattice.of(axis -> Tiles.count(Math.max(1, blocks.extent(axis) - overlap), step));
        Subdomain[] subdomains = new Subdomain[boxes.size()];
        workers.forEach(subdomains.length, number -> {
            int[] low = IntStream.range(0, 3)
                    .map(axis -> step * boxes.coordinate(number, axis))
                    .toArray();
            Lattice extent = Lattice.of(axis -> Math.min(step + overlap, blocks.extent(axis) - low[axis]));
            int[] inside = new Box(low[0], low[1], low[2], extent).indicesIn(blocks);
            subdomains[number] = subdomain(matrix, inside, rows.unknowns(inside), extent, kernel);
        });
        List<List<Subdomain>> colours = new ArrayList<>();
        for (int colour = 0; colour < COLOURS; colour++) {
            colours.add(new ArrayList<>());
        }
        for (int box = 0; box < subdomains.length; box++) {
            int colour =
                    boxes.coordinate(box, 0) % 2 + boxes.coordinate(box, 1) % 2 * 2 + boxes.coordinate(box, 2) % 2 * 4;
            colours.get(colour).add(subdomains[box]);
        }
        int[] last = {rows.everywhere()};
        colours.add(List.of(subdomain(matrix, last, rows.unknowns(last), new Lattice(1, 1, 1), kernel)));
        return new Schwarz(rows, colours);
    }

    private static Subdomain subdomain(
            CoarseMatrix matrix, int[] blocks, int[] unknowns, Lattice extent, Kernel kernel) {
        // The factors take the unknowns in the matrix's order, in which each row is sorted.
        int[] sorted = Arrays.stream(unknowns).sorted().toArray();
        int[] places = new int[matrix.size()];
        for (int i = 0; i < sorted.length; i++) {
            places[sorted[i]] = i + 1;
        }
        SparseMatrix entries = matrix.entries();
        SparseMatrix.Builder inside = new SparseMatrix.Builder(sorted.length);
        for (int row : sorted) {
            for (int at = entries.rowStarts()[row]; at < entries.rowStarts()[row + 1]; at++) {
                int place = places[entries.columnIndices()[at]];
                if (place > 0) {
                    inside.add(place - 1, entries.values()[at]);
                }
            }
            inside.endRow();
        }
        int[] blockOf = Arrays.stream(sorted)
                .map(matrix::blockOf)
                .map(block -> block == CoarseMatrix.EVERYWHERE ? block : Arrays.binarySearch(blocks, block))
                .toArray();
        CoarseMatrix local = new CoarseMatrix(inside.build(), extent, blockOf);
        CoarseSolver.Prepared lu = new MultifrontalLu(
                local.entries(), Equilibration.of(local.entries()), Ordering.dissected(local), kernel, Workers.SERIAL);
        int[] order =
                Arrays.stream(unknowns).map(unknown -> places[unknown] - 1).toArray();
        return new Subdomain(blocks, unknowns, (sides, workers) -> {
            Matrix ordered = new Matrix(sides.rows(), sides.columns());
            RowOperations.scatter(sides, ordered, order);
            lu.solve(ordered, workers);
            RowOperations.gather(ordered, order, sides);
        });
    }

    /** The number of boxes. */
    int boxes() {
        return colours.stream().limit(COLOURS).mapToInt(List::size).sum();
    }

    @Override
    public void solve(Matrix rightSides, Workers workers) {
        Matrix solution = new Matrix(rightSides.rows(), rightSides.columns());
        for (int at = 0; at < colours.size(); at++) {
            List<Subdomain> colour = colours.get(at);
            boolean first = at == 0;
            workers.forEach(colour.size(), i -> correct(colour.get(i), rightSides, solution, first));
        }
        rightSides.copyFrom(solution);
    }

    /** For the {@code first} colour, the solution is still zero. */
    private void correct(Subdomain subdomain, Matrix rightSides, Matrix solution, boolean first) {
        int[] unknowns = subdomain.unknowns();
        Matrix local = RowOperations.gather(rightSides, unknowns);
        if (!first) {
            matrix.multiplyAdd(-1, subdomain.blocks(), solution, local);
        }
        subdomain.factors().solve(local, Workers.SERIAL);
        for (int i = 0; i < unknowns.length; i++) {
            RowOperations.add(1, local, i, solution, unknowns[i]);
        }
    }
}
