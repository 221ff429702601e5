package org.meander.api.problem;

import java.util.Arrays;
import org.meander.api.algebra.Lattice;

/** The fine grid and its steps, grouped into coarse blocks and slabs. Along an axis, blocks differ by at most one cell. */
public record Mesh(Grid grid, Lattice blocks, Timeline time) {
    public Mesh {
        for (int axis = 0; axis < 3; axis++) {
            if (grid.cells().extent(axis) < blocks.extent(axis)) {
                throw new IllegalArgumentException("the blocks " + blocks + " are more than the cells " + grid.cells());
            }
        }
    }

    /** The same blocks and steps on another grid with the same cells. */
    public Mesh with(Grid other) {
        return new Mesh(other, blocks, time);
    }

    /** The cells of the largest block. */
    public Lattice blockCells() {
        return Lattice.of(axis -> (grid.cells().extent(axis) - 1) / blocks.extent(axis) + 1);
    }

    /** Whether the blocks divide the cells. */
    public boolean hasEqualBlocks() {
        return (long) blockCells().size() * blocks.size() == grid.cells().size();
    }

    /** Along an axis, the number of cells before a block. */
    public int cellsBefore(int block, int axis) {
        return (int) ((long) block * grid.cells().extent(axis) / blocks.extent(axis));
    }

    /** The box of cells that a block covers. */
    public Box cellsOf(int block) {
        return cellsOf(blocksAround(block, 0));
    }

    /** The box of cells that a box of blocks covers. */
    public Box cellsOf(Box box) {
        return new Box(
                cellsBefore(box.x(), 0),
                cellsBefore(box.y(), 1),
                cellsBefore(box.z(), 2),
                Lattice.of(axis -> cellsBefore(box.high(axis), axis) - cellsBefore(box.low(axis), axis)));
    }

    /** The box of a block and some layers of blocks round it, cut off at the boundary. */
    public Box blocksAround(int block, int layers) {
        int[] low = new int[3];
        Arrays.setAll(low, axis -> Math.max(0, blocks.coordinate(block, axis) - layers));
        Lattice extent = Lattice.of(axis ->
                (int) Math.min(blocks.extent(axis), blocks.coordinate(block, axis) + 1L + layers) - low[axis]);
        return new Box(low[0], low[1], low[2], extent);
    }
}
