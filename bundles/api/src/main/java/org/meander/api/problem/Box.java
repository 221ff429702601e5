package org.meander.api.problem;

import org.jspecify.annotations.Nullable;
import org.meander.api.algebra.Lattice;

/** A box of cells or blocks: its low corner and its extent. */
public record Box(int x, int y, int z, Lattice extent) {
    /** The first position along an axis. */
    public int low(int axis) {
        return axis == 0 ? x : axis == 1 ? y : z;
    }

    /** One past the last position along an axis. */
    public int high(int axis) {
        return low(axis) + extent.extent(axis);
    }

    /** This box, counted from the low corner of another. */
    public Box relativeTo(Box outer) {
        return new Box(x - outer.x, y - outer.y, z - outer.z, extent);
    }

    /** The numbers that this box's points have in a lattice that holds it, in the box's own order. */
    public int[] indicesIn(Lattice lattice) {
        int[] indices = new int[extent.size()];
        int at = 0;
        for (int k = 0; k < extent.nz(); k++) {
            for (int j = 0; j < extent.ny(); j++) {
                int first = lattice.index(x, y + j, z + k);
                for (int i = 0; i < extent.nx(); i++) {
                    indices[at++] = first + i;
                }
            }
        }
        return indices;
    }

    /** A copy of this box's part of an array over a lattice. */
    public double[] cut(double[] values, Lattice lattice) {
        double[] part = new double[extent.size()];
        for (int k = 0; k < extent.nz(); k++) {
            for (int j = 0; j < extent.ny(); j++) {
                System.arraycopy(values, lattice.index(x, y + j, z + k), part, extent.index(0, j, k), extent.nx());
            }
        }
        return part;
    }

    // Written out, because linking a record's own forms costs a fresh process about 10 ms.
    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Box that && x == that.x && y == that.y && z == that.z && extent.equals(that.extent);
    }

    @Override
    public int hashCode() {
        return ((x * 31 + y) * 31 + z) * 31 + extent.hashCode();
    }
}
