package org.meander.basis.blended;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.meander.api.algebra.Lattice;
import org.meander.api.problem.Box;
import org.meander.api.problem.Mesh;
import org.meander.numerics.Vectors;

/**
 * The patches of a coarse grid, and the hats that blend them.
 *
 * <p>A coarse node's patch is the 2ℓ blocks a side round it. Near the boundary that box is cut off and lies inside a
 * neighbour's patch, so the node shares the neighbour's, which is both cheaper and more accurate.
 */
final class PatchLayout {
    private final Mesh mesh;
    private final List<List<Span>> spans = new ArrayList<>();
    private final Lattice patches;

    /** Along one axis: the blocks from {@code low} to before {@code high}, shared by some coarse nodes. */
    private record Span(int low, int high, int firstNode, int lastNode) {
        int supportLow() {
            return Math.max(low, firstNode - 1);
        }

        int supportHigh() {
            return Math.min(high, lastNode + 1);
        }

        boolean holds(int node) {
            return node >= firstNode && node <= lastNode;
        }
    }

    /**
     * What a patch gives to a block.
     *
     * @param hat for each axis, the hat's value (0 or 1) at the block's low end plus twice that at its high end
     */
    record Share(int patch, List<Integer> hat) {}

    PatchLayout(Mesh mesh, int layers) {
        this.mesh = mesh;
        for (int axis = 0; axis < 3; axis++) {
            spans.add(spans(mesh.blocks().extent(axis), layers));
        }
        patches = Lattice.of(axis -> spans.get(axis).size());
    }

    private static List<Span> spans(int blocks, int layers) {
        if (2L * layers >= blocks) {
            return List.of(new Span(0, blocks, 0, blocks));
        }
        int last = blocks - layers;
        return IntStream.rangeClosed(layers, last)
                .mapToObj(node ->
                        new Span(node - layers, node + layers, node == layers ? 0 : node, node == last ? blocks : node))
                .toList();
    }

    int size() {
        return patches.size();
    }

    /** Whether one patch covers the domain. */
    boolean single() {
        return size() == 1;
    }

    /** The blocks of a patch. */
    Box blocks(int patch) {
        return box(axis -> span(patch, axis).low(), axis -> span(patch, axis).high());
    }

    /** The blocks on which a patch's hat is not zero. */
    Box support(int patch) {
        return box(
                axis -> span(patch, axis).supportLow(),
                axis -> span(patch, axis).supportHigh());
    }

    /** The patches that a block takes from, ascending. Their hats sum to 1 on it. */
    List<Share> shares(int block) {
        List<Share> shares = new ArrayList<>();
        for (int patch : patchesAt(block).indicesIn(patches)) {
            List<Integer> hat = new ArrayList<>();
            for (int axis = 0; axis < 3; axis++) {
                int node = mesh.blocks().coordinate(block, axis);
                Span span = span(patch, axis);
                hat.add((span.holds(node) ? 1 : 0) + (span.holds(node + 1) ? 2 : 0));
            }
            shares.add(new Share(patch, hat));
        }
        return shares;
    }

    /** The blocks whose functions reach a block: those of all its patches. */
    Box reach(int block) {
        Box at = patchesAt(block);
        return box(
                axis -> spans.get(axis).get(at.low(axis)).low(),
                axis -> spans.get(axis).get(at.high(axis) - 1).high());
    }

    /** A share's hat at each node of its block. */
    double[] hat(Share share) {
        Lattice cells = mesh.blockCells();
        Lattice nodes = mesh.grid().part(mesh.cellsOf(0)).nodes();
        double[] hat = Vectors.filled(nodes.size(), 1);
        for (int axis = 0; axis < 3; axis++) {
            int ends = share.hat().get(axis);
            for (int node = 0; node < hat.length && ends != 3; node++) {
                double across = (double) nodes.coordinate(node, axis) / cells.extent(axis);
                hat[node] *= ends == 2 ? across : 1 - across;
            }
        }
        return hat;
    }

    private Box patchesAt(int block) {
        return box(
                axis -> spanOf(axis, mesh.blocks().coordinate(block, axis)),
                axis -> spanOf(axis, mesh.blocks().coordinate(block, axis) + 1) + 1);
    }

    private int spanOf(int axis, int node) {
        List<Span> along = spans.get(axis);
        return Math.max(0, Math.min(along.size() - 1, node - along.get(0).lastNode()));
    }

    private Span span(int patch, int axis) {
        return spans.get(axis).get(patches.coordinate(patch, axis));
    }

    private static Box box(java.util.function.IntUnaryOperator low, java.util.function.IntUnaryOperator high) {
        return new Box(
                low.applyAsInt(0),
                low.applyAsInt(1),
                low.applyAsInt(2),
                Lattice.of(axis -> high.applyAsInt(axis) - low.applyAsInt(axis)));
    }
}
