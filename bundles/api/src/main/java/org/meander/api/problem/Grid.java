package org.meander.api.problem;

import java.util.Arrays;
import org.meander.api.algebra.Lattice;

/**
 * A box of equal cells that starts at the origin. In 2D there is one cell along z, with one node, and {@code hz} is 1.
 *
 * @param dimension 2 or 3
 */
public record Grid(int dimension, Lattice cells, double hx, double hy, double hz) {
    public Grid {
        if (dimension != 3 && !(dimension == 2 && cells.nz() == 1 && hz == 1)) {
            throw new IllegalArgumentException("no grid has dimension " + dimension + ", " + cells + " and hz " + hz);
        }
    }

    public Lattice nodes() {
        return new Lattice(cells.nx() + 1, cells.ny() + 1, dimension == 3 ? cells.nz() + 1 : 1);
    }

    /** The width of a cell along an axis. */
    public double spacing(int axis) {
        return axis == 0 ? hx : axis == 1 ? hy : hz;
    }

    /** The length of the box along an axis. */
    public double length(int axis) {
        return spacing(axis) * cells.extent(axis);
    }

    public double cellVolume() {
        return hx * hy * hz;
    }

    /** A coordinate of a cell's centre; z is 0 in 2D. */
    public double centre(int cell, int axis) {
        return axis < dimension ? (cells.coordinate(cell, axis) + 0.5) * spacing(axis) : 0;
    }

    /** The cell that holds a point of the box. A point on a face belongs to the cell above it. */
    public int cellAt(Point point) {
        int cell = 0;
        for (int axis = 0; axis < dimension; axis++) {
            int along = (int) Math.floor(point.coordinate(axis) / spacing(axis) + 1e-9);
            cell += cells.stride(axis) * Math.max(0, Math.min(along, cells.extent(axis) - 1));
        }
        return cell;
    }

    /** The node at the low corner of a cell. */
    public int firstNode(int cell) {
        int row = cell / cells.nx();
        return cell + row + row / cells.ny() * (cells.nx() + 1);
    }

    /** The 4 or 8 corners of a cell as offsets from its first node. Bit a of a corner's number is its side on axis a. */
    public int[] cornerOffsets() {
        int[] offsets = new int[1 << dimension];
        Lattice nodes = nodes();
        Arrays.setAll(offsets, corner -> nodes.index(corner & 1, corner >> 1 & 1, corner >> 2));
        return offsets;
    }

    /** The grid of a part of this one, moved to the origin. */
    public Grid part(Box box) {
        return new Grid(dimension, box.extent(), hx, hy, hz);
    }

    /** The box of all cells. */
    public Box whole() {
        return new Box(0, 0, 0, cells);
    }

    /** The numbers in this grid of the nodes of a box of cells, in the box's own order. */
    public int[] nodesOf(Box box) {
        return new Box(box.x(), box.y(), box.z(), part(box).nodes()).indicesIn(nodes());
    }
}
