package org.meander.numerics.algebra;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.meander.api.algebra.CoarseMatrix;
import org.meander.api.algebra.Lattice;
import org.meander.api.problem.Box;

/**
 * The order of elimination and the fronts of a coarse matrix.
 *
 * @param unknowns the unknown at each position of the order
 * @param positions the position of each unknown
 */
record Ordering(int[] unknowns, int[] positions, Front root) {
    /** A box with fewer unknowns is not cut. */
    private static final int LEAF_UNKNOWNS = 96;

    /**
     * The positions that one dense matrix holds.
     *
     * @param first the position of its first pivot; the others follow
     * @param rim the later positions that the pivots couple to once the parts are eliminated
     */
    record Front(int first, int pivots, int[] rim, List<Front> parts) {}

    /** One dense front. */
    static Ordering whole(int size) {
        int[] order = IntStream.range(0, size).toArray();
        return new Ordering(order, order, new Front(0, size, new int[0], List.of()));
    }

    /** Nested dissection of the blocks, with the unknowns that belong to no block last. */
    static Ordering dissected(CoarseMatrix matrix) {
        Lattice blocks = matrix.blocks();
        int reach = Math.max(1, CoarseLu.reach(matrix));
        int leafBlocks = (int) ((long) LEAF_UNKNOWNS * blocks.size() / Math.max(1, matrix.size()));
        // Cutting a box that is hardly wider than the separator saves nothing, and makes the fronts small.
        Dissection tree = Dissection.of(blocks, reach, Math.max(leafBlocks, pointsWithin(blocks, reach + 2)));
        if (tree.parts().isEmpty() || matrix.size() == 0) {
            return whole(matrix.size());
        }
        int[] ranks = inverse(tree.order(blocks));
        int[] rankOf = new int[matrix.size()];
        Arrays.setAll(
                rankOf, i -> matrix.blockOf(i) == CoarseMatrix.EVERYWHERE ? ranks.length : ranks[matrix.blockOf(i)]);
        int[] starts = new int[ranks.length + 2];
        for (int rank : rankOf) {
            starts[rank + 1]++;
        }
        for (int rank = 1; rank < starts.length; rank++) {
            starts[rank] += starts[rank - 1];
        }
        int[] next = starts.clone();
        int[] positions = new int[rankOf.length];
        for (int i = 0; i < positions.length; i++) {
            positions[i] = next[rankOf[i]]++;
        }
        return new Ordering(inverse(positions), positions, new Layout(blocks, reach, ranks, starts).front(tree, true));
    }

    private static int pointsWithin(Lattice blocks, int side) {
        return Lattice.of(axis -> Math.min(side, blocks.extent(axis))).size();
    }

    private static int[] inverse(int[] permutation) {
        int[] inverse = new int[permutation.length];
        for (int i = 0; i < inverse.length; i++) {
            inverse[permutation[i]] = i;
        }
        return inverse;
    }

    /**
     * Where the blocks' unknowns lie.
     *
     * @param ranks each block's place in the order of elimination; the whole domain comes after the last
     * @param starts the first position of each rank
     */
    private record Layout(Lattice blocks, int reach, int[] ranks, int[] starts) {
        Front front(Dissection node, boolean root) {
            List<Front> parts = new ArrayList<>();
            for (Dissection part : node.parts()) {
                parts.add(front(part, false));
            }
            Box separator = node.separator();
            int firstRank = ranks[blocks.index(separator.x(), separator.y(), separator.z())];
            int endRank = firstRank + separator.extent().size() + (root ? 1 : 0);
            int[] rim = IntStream.concat(
                            Arrays.stream(surroundings(node.box())).map(block -> ranks[block]),
                            IntStream.of(ranks.length))
                    .filter(rank -> rank >= endRank)
                    .sorted()
                    .flatMap(rank -> IntStream.range(starts[rank], starts[rank + 1]))
                    .toArray();
            return new Front(starts[firstRank], starts[endRank] - starts[firstRank], rim, parts);
        }

        private int[] surroundings(Box box) {
            int[] low = new int[3];
            Arrays.setAll(low, axis -> Math.max(0, box.low(axis) - reach));
            Lattice extent = Lattice.of(axis -> Math.min(blocks.extent(axis), box.high(axis) + reach) - low[axis]);
            return new Box(low[0], low[1], low[2], extent).indicesIn(blocks);
        }
    }
}
