package org.meander.api.problem;

import java.util.Arrays;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.IntStream;

/**
 * One cell, as the image of the unit cube under the map that is linear along each axis. A cell in 2D is a prism from
 * z = −1/2 to 1/2, so that its volume is its area.
 */
public final class CellShape {
    /** The two points of Gauss's rule on the unit interval. */
    private static final double[] GAUSS = {0.5 - Math.sqrt(1.0 / 12), 0.5 + Math.sqrt(1.0 / 12)};

    private static final Point MIDDLE = new Point(0.5, 0.5, 0.5);

    /** Newton's method needs one step on a parallelepiped, and a few on any cell that is not folded. */
    private static final int NEWTON_STEPS = 12;

    private final Point first;

    /** The corners less the first, which keeps the digits of a small cell far from the origin. */
    private final Point[] corners = new Point[8];

    /** Bit a of a corner's number is its side on axis a. */
    public CellShape(IntFunction<Point> corner) {
        first = corner.apply(0);
        Arrays.setAll(corners, number -> corner.apply(number).minus(first));
    }

    /** The points of the rule that integrates polynomials of degree 3 in each variable; they have equal weights. */
    public static List<Point> gaussPoints() {
        return IntStream.range(0, 8)
                .mapToObj(number -> Point.of(axis -> GAUSS[number >> axis & 1]))
                .toList();
    }

    /** The image of a point of the unit cube. */
    public Point at(Point across) {
        Point offset = combine(across, -1);
        return Point.of(axis -> first.coordinate(axis) + offset.coordinate(axis));
    }

    /** The mean of the corners. */
    public Point centre() {
        return at(MIDDLE);
    }

    /** The derivative of the map along an axis of the cube. */
    public Point tangent(Point across, int axis) {
        return combine(across, axis);
    }

    /** The determinant of the map's derivative. It is negative if the cell's axes are left-handed. */
    public double jacobian(Point across) {
        return tangent(across, 0).dot(tangent(across, 1).cross(tangent(across, 2)));
    }

    /** The gradient of the cube's coordinate along an axis. */
    public Point gradient(Point across, int axis) {
        Point normal = tangent(across, (axis + 1) % 3).cross(tangent(across, (axis + 2) % 3));
        return normal.times(1 / normal.dot(tangent(across, axis)));
    }

    /** The volume, which is negative if the cell's axes are left-handed. */
    public double signedVolume() {
        double sum = 0;
        for (int number = 0; number < 8; number++) {
            sum += jacobian(new Point(GAUSS[number & 1], GAUSS[number >> 1 & 1], GAUSS[number >> 2]));
        }
        return sum / 8;
    }

    /** The vector from the centre of the low face along an axis to that of the high one. */
    public Point span(int axis) {
        return tangent(MIDDLE, axis);
    }

    /** The mean of a face's corners. */
    public Point faceCentre(Side side) {
        return at(onFace(side));
    }

    /** The integral of a face's outward normal. */
    public Point faceArea(Side side) {
        Point middle = onFace(side);
        Point area = tangent(middle, (side.axis() + 1) % 3).cross(tangent(middle, (side.axis() + 2) % 3));
        return area.times(area.dot(span(side.axis())) > 0 == side.high() ? 1 : -1);
    }

    /** The point of the cube, or beyond it, whose image is a given point. It is not finite if there is none. */
    public Point invert(Point point) {
        Point target = point.minus(first);
        Point across = MIDDLE;
        for (int step = 0; step < NEWTON_STEPS; step++) {
            Point from = across;
            Point miss = combine(from, -1).minus(target);
            across = from.minus(Point.of(axis -> gradient(from, axis).dot(miss)));
            if (across.minus(from).length() < 1e-11) {
                return across;
            }
        }
        return new Point(Double.NaN, Double.NaN, Double.NaN);
    }

    private static Point onFace(Side side) {
        return Point.of(axis -> axis != side.axis() ? 0.5 : side.high() ? 1 : 0);
    }

    /** The map less the first corner, or its derivative if {@code along} is an axis. */
    private Point combine(Point across, int along) {
        double x = 0;
        double y = 0;
        double z = 0;
        for (int corner = 1; corner < 8; corner++) {
            double weight = 1;
            for (int axis = 0; axis < 3; axis++) {
                boolean high = (corner >> axis & 1) == 1;
                double share = across.coordinate(axis);
                weight *= axis == along ? (high ? 1 : -1) : high ? share : 1 - share;
            }
            x += weight * corners[corner].x();
            y += weight * corners[corner].y();
            z += weight * corners[corner].z();
        }
        return new Point(x, y, z);
    }
}
