package org.meander.medium;

import java.util.BitSet;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.meander.api.problem.Grid;
import org.meander.api.problem.Point;

/** The place of a channel before it moves. */
interface Outline {
    /**
     * The cells whose centres lie in the outline once it is shifted, cut off at the boundary. A centre on the rim is
     * inside on the low side and outside on the high side, whatever the rounding.
     *
     * @return pairs of a first cell and one past the last, ascending
     */
    int[] runs(Grid grid, Point shift);

    /** The same by asking of every cell whether it holds its centre, as a grid with a geometry needs. */
    static int[] scan(Grid grid, Point shift, Predicate<Point> holds) {
        BitSet cells = new BitSet();
        for (int cell = 0; cell < grid.cells().size(); cell++) {
            int at = cell;
            Point nudged = Point.of(axis -> axis >= grid.dimension()
                    ? 0
                    : grid.centre(at, axis) + (1 << axis) * Channel.TIE * grid.spacing(axis));
            cells.set(cell, grid.active(cell) && holds.test(nudged.minus(shift)));
        }
        return runsOf(cells);
    }

    static int[] runsOf(BitSet cells) {
        IntStream.Builder runs = IntStream.builder();
        int from = cells.nextSetBit(0);
        while (from >= 0) {
            int to = cells.nextClearBit(from);
            runs.add(from).add(to);
            from = cells.nextSetBit(to);
        }
        return runs.build().toArray();
    }

    /** On equal cells from the origin, the first cell along an axis whose centre is not below a coordinate, from 0 to the number of cells. */
    static int firstFrom(Grid grid, int axis, double coordinate) {
        double cell = Math.ceil(coordinate / grid.spacing(axis) - 0.5 - Channel.TIE);
        return (int) Math.max(0, Math.min(cell, grid.cells().extent(axis)));
    }
}
