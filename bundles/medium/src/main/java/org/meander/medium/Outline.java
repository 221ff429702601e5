package org.meander.medium;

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

    /** The first cell along an axis whose centre is not below a coordinate, from 0 to the number of cells. */
    static int firstFrom(Grid grid, int axis, double coordinate) {
        double cell = Math.ceil(coordinate / grid.spacing(axis) - 0.5 - Channel.TIE);
        return (int) Math.max(0, Math.min(cell, grid.cells().extent(axis)));
    }
}
