package org.meander.numerics.discretisation;

import org.meander.api.problem.CellShape;
import org.meander.api.problem.Grid;
import org.meander.api.problem.Point;
import org.meander.api.problem.Side;

/** The measures of one face of a cell, the one towards a side. Boxes take a short way. */
public final class Faces {
    private Faces() {}

    public static Point centre(Grid grid, int cell, Side side) {
        if (!grid.isRectilinear()) {
            return grid.shape(cell).faceCentre(side);
        }
        int node = grid.firstNode(cell) + (side.high() ? grid.nodes().stride(side.axis()) : 0);
        return Point.of(axis -> axis == side.axis() ? grid.corner(node, axis) : grid.centre(cell, axis));
    }

    public static double area(Grid grid, int cell, Side side) {
        return grid.isRectilinear()
                ? grid.volume(cell) / grid.width(cell, side.axis())
                : grid.shape(cell).faceArea(side).length();
    }

    /**
     * The transmissibility from the cell's centre to the face at unit conductivity: {@code |a·d| / (d·d)}, with a the face's
     * area vector and d the way between the two centres.
     */
    public static double halfFactor(Grid grid, int cell, Side side) {
        if (grid.isRectilinear()) {
            return 2 * area(grid, cell, side) / grid.width(cell, side.axis());
        }
        CellShape shape = grid.shape(cell);
        Point way = shape.span(side.axis()).times(0.5);
        return Math.abs(shape.faceArea(side).dot(way)) / way.dot(way);
    }
}
