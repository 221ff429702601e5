package org.meander.api.problem;

import org.meander.api.algebra.SparseMatrix;

/**
 * A total rate into the cell that holds a point.
 *
 * @param rate taken at the point, at each step's mid-time
 */
public record Well(String name, Point at, SpaceTimeFunction rate) {
    /** The density of a unit rate. */
    public Shape shape(Grid grid) {
        double[] density = {1 / grid.volume(grid.cellAt(at))};
        return new Shape(
                "wells." + name,
                new SparseMatrix(grid.cells().size(), new int[] {0, 1}, new int[] {grid.cellAt(at)}, density));
    }
}
