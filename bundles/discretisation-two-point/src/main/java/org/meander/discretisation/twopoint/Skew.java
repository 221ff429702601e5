package org.meander.discretisation.twopoint;

import org.meander.api.Progress;
import org.meander.api.problem.CellShape;
import org.meander.api.problem.Grid;
import org.meander.api.problem.Point;
import org.meander.api.problem.Side;
import org.meander.support.input.Wording;

/** Finds faces that are not at right angles to the way between their cells. Two points miss the flow that a gradient along them drives. */
final class Skew {
    /** Gently dipping layers stay below this, and are what reservoir codes use these fluxes for. */
    private static final double MOST_DEGREES = 15;

    /** The share of the active cells that may be more skew. */
    private static final double MOST_SHARE = 0.05;

    private Skew() {}

    static void warn(Grid grid, Progress progress) {
        int active = 0;
        int skew = 0;
        for (int cell = 0; cell < grid.cells().size() && !grid.isRectilinear(); cell++) {
            active += grid.active(cell) ? 1 : 0;
            skew += grid.active(cell) && isSkew(grid, grid.shape(cell)) ? 1 : 0;
        }
        if (skew > MOST_SHARE * active) {
            progress.warn(skew + " of " + active + " cells lean by more than " + Wording.number(MOST_DEGREES)
                    + " degrees. On such cells two-point fluxes have an error that refining does not remove, as in other"
                    + " codes that use them. Compare with method.discretisation: q1.");
        }
    }

    private static boolean isSkew(Grid grid, CellShape shape) {
        for (Side side : Side.of(grid)) {
            Point area = shape.faceArea(side);
            Point way = shape.span(side.axis());
            if (Math.abs(area.dot(way)) < Math.cos(Math.toRadians(MOST_DEGREES)) * area.length() * way.length()) {
                return true;
            }
        }
        return false;
    }
}
