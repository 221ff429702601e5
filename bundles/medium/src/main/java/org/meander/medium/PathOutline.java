package org.meander.medium;

import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;
import org.meander.api.input.Setting;
import org.meander.api.problem.Grid;
import org.meander.api.problem.Point;
import org.meander.support.input.Axes;

/** What lies within half a width of a polyline: a band in 2D and a tube in 3D, with round ends. */
record PathOutline(List<Point> points, double width) implements Outline {
    static PathOutline read(Setting path, Setting width, int dimension) {
        if (!path.isList() || path.items().size() < 2) {
            throw path.error("give a list of at least two points");
        }
        List<Point> points =
                path.items().stream().map(point -> Axes.point(point, dimension)).toList();
        if (width.number() <= 0) {
            throw width.error("give a positive width");
        }
        return new PathOutline(points, width.number());
    }

    @Override
    public int[] runs(Grid grid, Point shift) {
        if (grid.geometry() != null) {
            return Outline.scan(
                    grid,
                    shift,
                    point -> IntStream.range(1, points.size())
                            .anyMatch(i -> holds(points.get(i - 1), points.get(i), point.x(), point.y(), point.z())));
        }
        BitSet cells = new BitSet();
        for (int i = 1; i < points.size(); i++) {
            markSegment(grid, shifted(points.get(i - 1), shift), shifted(points.get(i), shift), cells);
        }
        return Outline.runsOf(cells);
    }

    private static Point shifted(Point point, Point shift) {
        return new Point(point.x() + shift.x(), point.y() + shift.y(), point.z() + shift.z());
    }

    private void markSegment(Grid grid, Point a, Point b, BitSet cells) {
        int[] from = {0, 0, 0};
        int[] to = {1, 1, 1};
        for (int axis = 0; axis < grid.dimension(); axis++) {
            from[axis] = Outline.firstFrom(grid, axis, Math.min(a.coordinate(axis), b.coordinate(axis)) - width);
            to[axis] = Outline.firstFrom(grid, axis, Math.max(a.coordinate(axis), b.coordinate(axis)) + width);
        }
        // Each centre is nudged upwards to break ties, by unequal amounts so that diagonals are decided too.
        for (int k = from[2]; k < to[2]; k++) {
            double z = grid.dimension() == 3 ? (k + 0.5 + 4 * Channel.TIE) * grid.hz() : 0;
            for (int j = from[1]; j < to[1]; j++) {
                double y = (j + 0.5 + 2 * Channel.TIE) * grid.hy();
                for (int i = from[0]; i < to[0]; i++) {
                    if (holds(a, b, (i + 0.5 + Channel.TIE) * grid.hx(), y, z)) {
                        cells.set(grid.cells().index(i, j, k));
                    }
                }
            }
        }
    }

    private boolean holds(Point a, Point b, double x, double y, double z) {
        double dx = b.x() - a.x();
        double dy = b.y() - a.y();
        double dz = b.z() - a.z();
        double length = dx * dx + dy * dy + dz * dz;
        double along = length == 0 ? 0 : ((x - a.x()) * dx + (y - a.y()) * dy + (z - a.z()) * dz) / length;
        double nearest = Math.max(0, Math.min(1, along));
        double ex = x - a.x() - nearest * dx;
        double ey = y - a.y() - nearest * dy;
        double ez = z - a.z() - nearest * dz;
        return 4 * (ex * ex + ey * ey + ez * ez) < width * width;
    }
}
