package org.meander.basis.blended.patch;

import java.util.ArrayList;
import java.util.List;
import java.util.function.IntFunction;
import java.util.function.IntPredicate;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import org.meander.api.ContentKey;
import org.meander.api.algebra.Lattice;
import org.meander.api.problem.Box;
import org.meander.api.problem.Conductivity;
import org.meander.api.problem.Mesh;
import org.meander.api.problem.Problem;
import org.meander.kit.algebra.Vectors;

/**
 * The patches of a coarse grid, and the hats that blend them.
 *
 * <p>A coarse node's patch is the 2ℓ blocks a side round it. Near the boundary that box is cut off and lies inside a
 * neighbour's patch, which the node may share.
 */
public final class PatchLayout {
    /** A slab is short in a cell if its Fourier number {@code κ Δt / (c H²)} is below this. */
    private static final double SHORT_SLAB = 0.7;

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
    public record Share(int patch, List<Integer> hat) {}

    /**
     * Sharing saves work, and is more accurate too unless slabs are short. Then the solution does not spread across a patch,
     * and the cut-off patches resolve the layer along the boundary better.
     */
    public static boolean sharingPays(Problem problem) {
        Mesh mesh = problem.mesh();
        Conductivity conductivity = problem.medium().conductivity(0);
        double[] capacity = problem.medium().capacity();
        double slab = mesh.time().end() / mesh.time().slabs();
        boolean[] slow = new boolean[capacity.length];
        int slowCells = 0;
        for (int axis = 0; axis < mesh.grid().dimension(); axis++) {
            double width = mesh.grid().length(axis) / mesh.blocks().extent(axis);
            double[] along = conductivity.along(axis);
            for (int cell = 0; cell < capacity.length; cell++) {
                if (!slow[cell] && along[cell] / capacity[cell] * slab < SHORT_SLAB * width * width) {
                    slow[cell] = true;
                    slowCells++;
                }
            }
        }
        return slowCells <= capacity.length / 2;
    }

    public PatchLayout(Mesh mesh, int layers, boolean sharing) {
        this(mesh, axis -> {
            int blocks = mesh.blocks().extent(axis);
            return 2L * layers >= blocks ? across(blocks) : spans(blocks, layers, sharing ? layers : 0);
        });
    }

    private PatchLayout(Mesh mesh, IntFunction<List<Span>> along) {
        this.mesh = mesh;
        for (int axis = 0; axis < 3; axis++) {
            spans.add(along.apply(axis));
        }
        patches = Lattice.of(axis -> spans.get(axis).size());
    }

    /** The supports of the coarse hats. Along a long axis they are joined, and reach across the domain. */
    public static PatchLayout ofHats(Mesh mesh, IntPredicate longAxis) {
        return new PatchLayout(mesh, axis -> {
            int blocks = mesh.blocks().extent(axis);
            return blocks == 1 || longAxis.test(axis) ? across(blocks) : spans(blocks, 1, 0);
        });
    }

    private static List<Span> across(int blocks) {
        return List.of(new Span(0, blocks, 0, blocks));
    }

    /** The nodes before number {@code first} share its patch, and likewise at the other end. */
    private static List<Span> spans(int blocks, int layers, int first) {
        int last = blocks - first;
        return IntStream.rangeClosed(first, last)
                .mapToObj(node -> new Span(
                        Math.max(0, node - layers),
                        Math.min(blocks, node + layers),
                        node == first ? 0 : node,
                        node == last ? blocks : node))
                .toList();
    }

    public int size() {
        return patches.size();
    }

    /** Whether one patch covers the domain. */
    public boolean single() {
        return size() == 1;
    }

    /** The blocks of a patch. */
    public Box blocks(int patch) {
        return box(axis -> span(patch, axis).low(), axis -> span(patch, axis).high());
    }

    /** The nodes of the fine grid at which a patch's hat is not zero, counted from the patch's corner. */
    public Box supportNodes(int patch) {
        return box(
                axis -> {
                    Span span = span(patch, axis);
                    return cellsBetween(span.low(), span.supportLow(), axis) + (span.holds(span.supportLow()) ? 0 : 1);
                },
                axis -> {
                    Span span = span(patch, axis);
                    int last = cellsBetween(span.low(), span.supportHigh(), axis);
                    return axis >= mesh.grid().dimension() ? 1 : span.holds(span.supportHigh()) ? last + 1 : last;
                });
    }

    /** The number among the {@link #supportNodes} of each node of a block. It means nothing where the hat is zero. */
    public int[] rows(int patch, int block) {
        Box support = supportNodes(patch);
        Box cells = mesh.cellsOf(block).relativeTo(mesh.cellsOf(blocks(patch)));
        Box nodes =
                new Box(cells.x(), cells.y(), cells.z(), mesh.grid().part(cells).nodes());
        return nodes.relativeTo(support).indicesIn(support.extent());
    }

    /** The patches that a block takes from, ascending. Their hats sum to 1 on it. */
    public List<Share> shares(int block) {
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

    /** Names a block's basis, given the names of the patches' solutions. */
    public ContentKey blockKey(int block, IntFunction<ContentKey> patchKeys) {
        ContentKey.Builder key = ContentKey.of("block");
        for (Share share : shares(block)) {
            Box place = mesh.blocksAround(block, 0).relativeTo(blocks(share.patch()));
            key.add(patchKeys.apply(share.patch())).add(new int[] {place.x(), place.y(), place.z()});
            share.hat().forEach(key::add);
        }
        return key.build();
    }

    /** The blocks whose functions reach a block: those of all its patches. */
    public Box reach(int block) {
        Box at = patchesAt(block);
        return box(
                axis -> spans.get(axis).get(at.low(axis)).low(),
                axis -> spans.get(axis).get(at.high(axis) - 1).high());
    }

    /** A share's hat at each node of its block. */
    public double[] hat(Share share, int block) {
        Lattice cells = mesh.cellsOf(block).extent();
        Lattice nodes = mesh.grid().part(mesh.cellsOf(block)).nodes();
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

    /** A patch's hat at its nodes along one axis. The hat is the product of the three. */
    public double[] hatAlong(int patch, int axis) {
        Span span = span(patch, axis);
        if (axis >= mesh.grid().dimension()) {
            return new double[] {1};
        }
        double[] hat = new double[cellsBetween(span.low(), span.high(), axis) + 1];
        for (int node = span.low(); node < span.high(); node++) {
            int first = cellsBetween(span.low(), node, axis);
            int cells = cellsBetween(node, node + 1, axis);
            for (int i = 0; i <= cells; i++) {
                double across = (double) i / cells;
                hat[first + i] = (span.holds(node) ? 1 - across : 0) + (span.holds(node + 1) ? across : 0);
            }
        }
        return hat;
    }

    private int cellsBetween(int lowNode, int highNode, int axis) {
        return mesh.cellsBefore(highNode, axis) - mesh.cellsBefore(lowNode, axis);
    }

    /** A number below 8. The hats of two patches with the same one are nowhere both above zero. */
    public int colour(int patch) {
        return patches.coordinate(patch, 0) % 2
                + patches.coordinate(patch, 1) % 2 * 2
                + patches.coordinate(patch, 2) % 2 * 4;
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

    private static Box box(IntUnaryOperator low, IntUnaryOperator high) {
        return new Box(
                low.applyAsInt(0),
                low.applyAsInt(1),
                low.applyAsInt(2),
                Lattice.of(axis -> high.applyAsInt(axis) - low.applyAsInt(axis)));
    }
}
