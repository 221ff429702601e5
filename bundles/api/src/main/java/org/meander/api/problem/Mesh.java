package org.meander.api.problem;

import java.util.Arrays;
import org.meander.api.algebra.Lattice;

/** The fine grid and its steps, grouped into coarse blocks and slabs. */
public record Mesh(Grid grid, Lattice blocks, Timeline time) {
    public Mesh {
        for (int axis = 0; axis < 3; axis++) {
            if (grid.cells().extent(axis) % blocks.extent(axis) != 0) {
                throw new IllegalArgumentException("the blocks " + blocks + " do not divide the cells " + grid.cells());
            }
        }
    }

    /** The cells of one block. */
    public Lattice blockCells() {
        return Lattice.of(axis -> grid.cells().extent(axis) / blocks.extent(axis));
    }

    /** The box of cells that a block covers. */
    public Box cellsOf(int block) {
        return cellsOf(blocksAround(block, 0));
    }

    /** The box of cells that a box of blocks covers. */
    public Box cellsOf(Box box) {
        Lattice each = blockCells();
        return new Box(
                box.x() * each.nx(),
                box.y() * each.ny(),
                box.z() * each.nz(),
                Lattice.of(axis -> box.extent().extent(axis) * each.extent(axis)));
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
