package org.meander.input;

import java.util.Map;
import java.util.TreeMap;
import org.meander.api.problem.CellShape;
import org.meander.api.problem.Grid;
import org.meander.api.problem.Point;
import org.meander.api.problem.Side;

/** Finds the cells that a straight well passes through. */
final class WellPath {
    /** The share of a cell within which a well counts as on a face. It then belongs to the cell above, as a point does. */
    private static final double TIE = 1e-9;

    /** A well that grazes less than this share of a cell is not connected to it. */
    private static final double GRAZING = 1e-6;

    private WellPath() {}

    /** For each cell, active or not, the well's extent along the cell's own axes. */
    static Map<Integer, Point> through(Grid grid, Point from, Point to) {
        Map<Integer, Point> lengths = new TreeMap<>();
        for (int cell = 0; cell < grid.cells().size(); cell++) {
            if (mayCross(grid, cell, from, to)) {
                CellShape shape = grid.shape(cell);
                Point piece = to.minus(from).times(shareInside(grid, cell, shape, from, to));
                Point across = Point.of(axis ->
                        Math.abs(shape.gradient(new Point(0.5, 0.5, 0.5), axis).dot(piece)));
                if (across.length() > GRAZING) {
                    int found = cell;
                    lengths.put(
                            cell,
                            Point.of(axis -> across.coordinate(axis) > TIE
                                    ? across.coordinate(axis) * grid.width(found, axis)
                                    : 0));
                }
            }
        }
        return lengths;
    }

    private static boolean mayCross(Grid grid, int cell, Point from, Point to) {
        int[] corners = grid.cornerOffsets();
        for (int axis = 0; axis < 3; axis++) {
            double low = Double.POSITIVE_INFINITY;
            double high = Double.NEGATIVE_INFINITY;
            for (int corner : corners) {
                low = Math.min(low, grid.corner(grid.firstNode(cell) + corner, axis));
                high = Math.max(high, grid.corner(grid.firstNode(cell) + corner, axis));
            }
            double margin = TIE * (high - low);
            if (Math.max(from.coordinate(axis), to.coordinate(axis)) < low - margin
                    || Math.min(from.coordinate(axis), to.coordinate(axis)) > high + margin) {
                return false;
            }
        }
        return grid.volume(cell) > 0;
    }

    /** Cuts the well at the planes of the cell's faces. Neighbours share those, so no piece counts twice. */
    private static double shareInside(Grid grid, int cell, CellShape shape, Point from, Point to) {
        double enters = 0;
        double leaves = 1;
        for (Side side : Side.of(grid)) {
            Point outward = shape.faceArea(side).times(1 / grid.volume(cell));
            double start = from.minus(shape.faceCentre(side)).dot(outward);
            double change = to.minus(from).dot(outward);
            if (Math.abs(change) <= TIE) {
                boolean last = grid.cells().coordinate(cell, side.axis()) + 1
                        == grid.cells().extent(side.axis());
                leaves = start > (side.high() && !last ? -TIE : TIE) ? 0 : leaves;
            } else if (change > 0) {
                leaves = Math.min(leaves, -start / change);
            } else {
                enters = Math.max(enters, -start / change);
            }
        }
        return Math.max(0, leaves - enters);
    }
}
