package org.meander.api.problem;

import java.util.function.IntToDoubleFunction;

/** A place in the domain, or a vector. In 2D z is 0. */
public record Point(double x, double y, double z) {
    /** The point whose coordinate along each of the three axes is given by a function of the axis. */
    public static Point of(IntToDoubleFunction coordinate) {
        return new Point(coordinate.applyAsDouble(0), coordinate.applyAsDouble(1), coordinate.applyAsDouble(2));
    }

    public double coordinate(int axis) {
        return axis == 0 ? x : axis == 1 ? y : z;
    }

    public Point minus(Point other) {
        return new Point(x - other.x, y - other.y, z - other.z);
    }

    public Point times(double factor) {
        return new Point(factor * x, factor * y, factor * z);
    }

    public double dot(Point other) {
        return x * other.x + y * other.y + z * other.z;
    }

    public Point cross(Point other) {
        return new Point(y * other.z - z * other.y, z * other.x - x * other.z, x * other.y - y * other.x);
    }

    public double length() {
        return Math.sqrt(dot(this));
    }
}
