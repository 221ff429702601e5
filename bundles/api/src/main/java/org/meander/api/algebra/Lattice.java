package org.meander.api.algebra;

import org.jspecify.annotations.Nullable;

/**
 * Points numbered with x fastest, then y, then z: the cells, the nodes or the blocks of a grid. In 2D {@code nz} is 1.
 */
public record Lattice(int nx, int ny, int nz) {
    public Lattice {
        if (nx < 1 || ny < 1 || nz < 1 || (double) nx * ny * nz > Integer.MAX_VALUE) {
            throw new IllegalArgumentException("no lattice has " + nx + " x " + ny + " x " + nz + " points");
        }
    }

    /** The lattice whose extent along each of the three axes is given by a function of the axis. */
    public static Lattice of(java.util.function.IntUnaryOperator extent) {
        return new Lattice(extent.applyAsInt(0), extent.applyAsInt(1), extent.applyAsInt(2));
    }

    public int size() {
        return nx * ny * nz;
    }

    /** The number of points along axis 0, 1 or 2. */
    public int extent(int axis) {
        return axis == 0 ? nx : axis == 1 ? ny : nz;
    }

    /** How far the number moves for one step along an axis. */
    public int stride(int axis) {
        return axis == 0 ? 1 : axis == 1 ? nx : nx * ny;
    }

    public int index(int x, int y, int z) {
        return x + nx * (y + ny * z);
    }

    /** Where a point lies along an axis. */
    public int coordinate(int index, int axis) {
        return index / stride(axis) % extent(axis);
    }

    // Written out, because linking a record's own forms costs a fresh process about 10 ms.
    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Lattice that && nx == that.nx && ny == that.ny && nz == that.nz;
    }

    @Override
    public int hashCode() {
        return (nx * 31 + ny) * 31 + nz;
    }
}
