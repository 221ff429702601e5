package org.meander.api.problem;

import java.util.List;
import java.util.Locale;
import org.meander.api.algebra.Lattice;

/** A side of a box. Where two sides with values meet, the later one wins. */
public enum Side {
    XMIN(0, false),
    XMAX(0, true),
    YMIN(1, false),
    YMAX(1, true),
    ZMIN(2, false),
    ZMAX(2, true);

    private final int axis;
    private final boolean high;

    Side(int axis, boolean high) {
        this.axis = axis;
        this.high = high;
    }

    /** The four or six sides of a grid, in order. */
    public static List<Side> of(Grid grid) {
        return List.of(values()).subList(0, 2 * grid.dimension());
    }

    public int axis() {
        return axis;
    }

    public boolean high() {
        return high;
    }

    /** The name in a case, such as {@code xmin}. */
    public String key() {
        return name().toLowerCase(Locale.ROOT);
    }

    /** The outermost layer of a lattice of nodes or cells on this side. */
    public Box layer(Lattice lattice) {
        int[] low = new int[3];
        low[axis] = high ? lattice.extent(axis) - 1 : 0;
        return new Box(low[0], low[1], low[2], Lattice.of(a -> a == axis ? 1 : lattice.extent(a)));
    }
}
