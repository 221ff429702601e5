package org.meander.input.data;

import java.util.ArrayList;
import java.util.List;
import org.meander.api.problem.Grid;
import org.meander.api.problem.Interval;
import org.meander.support.input.Wording;

/**
 * Where a map says that its cells lie. The case's domain decides, so this is only compared with it.
 *
 * @param west the x of the map's lower left corner
 * @param south its y
 */
record MapFrame(int columns, int rows, double west, double south, double dx, double dy) {
    /** The share of a cell by which a header may be off through rounding. */
    private static final double ROUNDING = 1e-2;

    /** Notes a cell size or a corner that is not the domain's. */
    void compareWith(FileRequest request) {
        Grid grid = request.grid();
        if (columns != grid.cells().nx() || rows != grid.cells().ny()) {
            return;
        }
        Interval x = grid.bounds(0);
        Interval y = grid.bounds(1);
        List<String> found = new ArrayList<>();
        List<String> remedies = new ArrayList<>();
        if (!grid.hasEqualCells() || !near(x.width(), columns * dx, dx) || !near(y.width(), rows * dy, dy)) {
            found.add("cells of " + Wording.number(dx) + " x " + Wording.number(dy));
            remedies.add("domain.size: " + pair(columns * dx, rows * dy, grid));
        }
        if (!near(x.low(), west, dx) || !near(y.low(), south, dy)) {
            found.add("its lower left corner at x = " + coordinate(west) + ", y = " + coordinate(south));
            remedies.add("domain.origin: " + pair(west, south, grid));
        }
        if (!found.isEmpty()) {
            request.progress()
                    .note(request.path().getFileName() + " has " + String.join(" and ", found)
                            + ", unlike the domain. Its values are laid on the domain's cells; to match the map, give "
                            + String.join(" and ", remedies) + ".");
        }
    }

    private static boolean near(double a, double b, double cell) {
        return Math.abs(a - b) <= ROUNDING * cell;
    }

    private static String pair(double x, double y, Grid grid) {
        return "[" + coordinate(x) + ", " + coordinate(y) + (grid.dimension() == 3 ? ", ...]" : "]");
    }

    private static String coordinate(double value) {
        return Wording.number(value, 12);
    }
}
