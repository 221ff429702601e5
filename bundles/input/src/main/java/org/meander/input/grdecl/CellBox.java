package org.meander.input.grdecl;

import org.meander.api.algebra.Lattice;

/**
 * Six items of a record that give a range of cells along each axis. They are read only when an array that is needed
 * depends on them. An item that is defaulted is the grid's own end.
 *
 * @param first the number of the first of the six
 */
public record CellBox(DeckRecord record, int first) {
    /** The numbers of its cells, with i fastest. */
    public int[] cells(Lattice grid) {
        Lattice shape = shape(grid);
        int corner = grid.index(low(grid, 0), low(grid, 1), low(grid, 2));
        int[] cells = new int[shape.size()];
        int at = 0;
        for (int k = 0; k < shape.nz(); k++) {
            for (int j = 0; j < shape.ny(); j++) {
                for (int i = 0; i < shape.nx(); i++) {
                    cells[at++] = corner + grid.index(i, j, k);
                }
            }
        }
        return cells;
    }

    Lattice shape(Lattice grid) {
        return Lattice.of(axis -> end(grid, axis) - low(grid, axis));
    }

    private int low(Lattice grid, int axis) {
        return index(first + 2 * axis, 1, grid, axis, 1) - 1;
    }

    private int end(Lattice grid, int axis) {
        return index(first + 2 * axis + 1, low(grid, axis) + 1, grid, axis, grid.extent(axis));
    }

    private int index(int item, int least, Lattice grid, int axis, int fallback) {
        if (!record.given(item)) {
            return fallback;
        }
        if (record.number(item) > grid.extent(axis)) {
            throw record.error(
                    item,
                    "lies outside the grid of " + grid.nx() + " x " + grid.ny() + " x " + grid.nz()
                            + " cells; correct it, or give the file's own size with DIMENS");
        }
        return record.integer(item, least, grid.extent(axis));
    }
}
