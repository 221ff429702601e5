package org.meander.numerics.fine;

import java.util.List;
import java.util.stream.IntStream;
import org.meander.api.algebra.Lattice;
import org.meander.api.problem.Box;
import org.meander.api.problem.Grid;

/**
 * Some planes of nodes across a grid's last axis, which the slice <i>owns</i>, and the cells that touch them. A matrix that
 * is assembled on those cells alone has the whole grid's rows for the owned nodes, so a large matrix can be made piece by
 * piece, on several threads.
 *
 * @param firstNode the number in the grid of the first node of the cells
 * @param from the first owned node, counted from {@code firstNode}
 * @param to the node after the last owned one, counted likewise
 */
record Slice(Box cells, int firstNode, int from, int to) {
    /** A thinner slice would spend too much on the cells that it shares with the next. */
    private static final int LEAST_PLANES = 8;

    private static final int LEAST_NODES = 1 << 13;

    /** Slices that own each node once. */
    static List<Slice> of(Grid grid) {
        int axis = grid.dimension() - 1;
        Lattice cells = grid.cells();
        int plane = grid.nodes().stride(axis);
        int planes = grid.nodes().extent(axis);
        int thickness = Math.max(LEAST_PLANES, LEAST_NODES / plane);
        int count = Math.max(1, (planes + thickness / 2) / thickness);
        return IntStream.range(0, count)
                .mapToObj(k -> {
                    int first = k * thickness;
                    int end = k + 1 == count ? planes : first + thickness;
                    int low = Math.max(0, first - 1);
                    int layers = Math.min(end, cells.extent(axis)) - low;
                    Lattice extent = Lattice.of(a -> a == axis ? layers : cells.extent(a));
                    Box box = new Box(0, axis == 1 ? low : 0, axis == 2 ? low : 0, extent);
                    return new Slice(box, low * plane, (first - low) * plane, (end - low) * plane);
                })
                .toList();
    }

    boolean owns(int node) {
        return node >= from && node < to;
    }
}
