package org.meander.input;

import org.meander.api.input.Setting;
import org.meander.api.problem.Grid;
import org.meander.api.problem.Interval;
import org.meander.api.problem.Point;
import org.meander.support.input.Axes;
import org.meander.support.input.Wording;

/** Reads points that must lie in the domain. */
final class Places {
    private Places() {}

    static Point inside(Setting setting, Grid grid) {
        Point point = Axes.point(setting, grid.dimension());
        if (!grid.contains(point)) {
            for (int axis = 0; axis < grid.dimension(); axis++) {
                Interval bounds = grid.bounds(axis);
                if (!bounds.contains(point.coordinate(axis))) {
                    throw setting.error("this point is outside the domain; give " + "xyz".charAt(axis) + " from "
                            + Wording.number(bounds.low()) + " to " + Wording.number(bounds.high()));
                }
            }
            throw setting.error("this point is outside the domain: no cell holds it");
        }
        int cell = grid.cellAt(point);
        if (!grid.active(cell)) {
            throw setting.error("this point lies in " + Wording.cell(grid, cell) + ", which is inactive; move it");
        }
        return point;
    }
}
