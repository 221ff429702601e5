package org.meander.api.problem;

/** A place in the domain. In 2D z is 0. */
public record Point(double x, double y, double z) {
    public double coordinate(int axis) {
        return axis == 0 ? x : axis == 1 ? y : z;
    }
}
