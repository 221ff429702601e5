package org.meander.api.problem;

import java.util.Arrays;
import java.util.BitSet;
import java.util.DoubleSummaryStatistics;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.meander.api.algebra.Lattice;

/**
 * A lattice of cells. Without a geometry they are equal boxes, all active, and start at the origin. In 2D there is one cell
 * along z, with one node, and {@code hz} is 1.
 *
 * <p>With a geometry, the widths here are means, and describe the <i>uniform lattice</i> to which a {@link Discretisation}
 * pulls the problem back. Equations are assembled on that lattice; places in the domain come from {@link #centre},
 * {@link #corner} and {@link #locate}.
 *
 * @param dimension 2 or 3
 */
public record Grid(
        int dimension,
        Lattice cells,
        double hx,
        double hy,
        double hz,
        @Nullable Geometry geometry,
        Placement placement) {
    /** How far, relative to the domain, a point may be outside through rounding. */
    private static final double ROUNDING = 1e-9;

    public Grid {
        if (dimension != 3 && !(dimension == 2 && cells.nz() == 1 && hz == 1)) {
            throw new IllegalArgumentException("no grid has dimension " + dimension + ", " + cells + " and hz " + hz);
        }
        if (geometry != null
                && (geometry.dimension() != dimension || !geometry.cells().equals(cells))) {
            throw new IllegalArgumentException("the geometry of " + geometry.cells() + " does not fit " + cells);
        }
    }

    /** Equal cells from the origin, with unknowns at the nodes. */
    public Grid(int dimension, Lattice cells, double hx, double hy, double hz) {
        this(dimension, cells, hx, hy, hz, null, Placement.NODES);
    }

    /** The grid of a geometry, with unknowns at the nodes. */
    public static Grid of(Geometry geometry) {
        Lattice cells = geometry.cells();
        Point widths = Point.of(axis -> axis >= geometry.dimension()
                ? 1
                : IntStream.range(0, geometry.isRectilinear() ? cells.extent(axis) : cells.size())
                        .map(i -> geometry.isRectilinear() ? i * cells.stride(axis) : i)
                        .filter(cell -> geometry.isRectilinear() || geometry.active(cell))
                        .mapToDouble(cell -> geometry.width(cell, axis))
                        .average()
                        .orElse(1));
        return new Grid(geometry.dimension(), cells, widths.x(), widths.y(), widths.z(), geometry, Placement.NODES);
    }

    /** The same cells with their unknowns elsewhere. */
    public Grid with(Placement other) {
        return new Grid(dimension, cells, hx, hy, hz, geometry, other);
    }

    /** The same with further cells inactive. */
    public Grid without(BitSet inactive) {
        if (inactive.isEmpty()) {
            return this;
        }
        Geometry whole = geometry != null
                ? geometry
                : Geometry.rectilinear(IntStream.range(0, dimension)
                        .mapToObj(axis -> IntStream.rangeClosed(0, cells.extent(axis))
                                .mapToDouble(plane -> plane * spacing(axis))
                                .toArray())
                        .toList());
        return new Grid(dimension, cells, hx, hy, hz, whole.without(inactive), placement);
    }

    public Lattice nodes() {
        return new Lattice(cells.nx() + 1, cells.ny() + 1, dimension == 3 ? cells.nz() + 1 : 1);
    }

    /** The width of a cell of the uniform lattice along an axis. */
    public double spacing(int axis) {
        return axis == 0 ? hx : axis == 1 ? hy : hz;
    }

    /** The length of the uniform lattice along an axis. */
    public double length(int axis) {
        return spacing(axis) * cells.extent(axis);
    }

    /** The volume of a cell of the uniform lattice. */
    public double cellVolume() {
        return hx * hy * hz;
    }

    /** Whether all cells are equal boxes, wherever they start and whether or not they are active. */
    public boolean hasEqualCells() {
        return geometry == null || geometry.hasEqualCells();
    }

    /** Whether all cells are boxes along the axes. */
    public boolean isRectilinear() {
        return geometry == null || geometry.isRectilinear();
    }

    /** Whether any cell is inactive. */
    public boolean hasHoles() {
        return geometry != null && geometry.hasHoles();
    }

    /** Whether a cell is part of the domain. An inactive one is a hole with closed sides. */
    public boolean active(int cell) {
        return geometry == null || geometry.active(cell);
    }

    /** The volume of a cell, active or not. */
    public double volume(int cell) {
        return geometry == null || geometry.hasEqualCells() ? cellVolume() : geometry.volume(cell);
    }

    /** A cell's volume over that of the uniform lattice, and 0 in a hole. It pulls a density back to that lattice. */
    public double relativeVolume(int cell) {
        return active(cell) ? volume(cell) / cellVolume() : 0;
    }

    /** The distance between the centres of a cell's two faces along an axis. */
    public double width(int cell, int axis) {
        return geometry == null || geometry.hasEqualCells() || axis >= dimension
                ? spacing(axis)
                : geometry.width(cell, axis);
    }

    public CellShape shape(int cell) {
        return geometry != null
                ? geometry.shape(cell)
                : new CellShape(corner ->
                        Point.of(axis -> centre(cell, axis) + ((corner >> axis & 1) - 0.5) * spacing(axis)));
    }

    /** A coordinate of a cell's centre, which is the mean of its corners; z is 0 in 2D. */
    public double centre(int cell, int axis) {
        if (axis >= dimension) {
            return 0;
        }
        return geometry == null ? (cells.coordinate(cell, axis) + 0.5) * spacing(axis) : geometry.centre(cell, axis);
    }

    /** A coordinate of a node; z is 0 in 2D. */
    public double corner(int node, int axis) {
        return geometry == null ? nodes().coordinate(node, axis) * spacing(axis) : geometry.corner(node, axis);
    }

    /** The coordinates of all nodes along an axis lie in this interval. */
    public Interval bounds(int axis) {
        if (geometry == null || axis >= dimension) {
            return new Interval(0, axis < dimension ? length(axis) : 0);
        }
        DoubleSummaryStatistics all = Arrays.stream(geometry.coordinates(axis)).summaryStatistics();
        return new Interval(all.getMin(), all.getMax());
    }

    /** Whether a point lies in a cell, active or not, to within rounding. */
    public boolean contains(Point point) {
        return geometry != null
                ? geometry.locate(point).isPresent()
                : IntStream.range(0, dimension)
                        .allMatch(axis -> Math.abs(point.coordinate(axis) / length(axis) - 0.5) <= 0.5 + ROUNDING);
    }

    /** The cell that holds a point of the domain. A point on a face belongs to the cell above it, unless that is a hole. */
    public int cellAt(Point point) {
        if (geometry != null) {
            return locate(point).cell();
        }
        int cell = 0;
        for (int axis = 0; axis < dimension; axis++) {
            int along = (int) Math.floor(point.coordinate(axis) / spacing(axis) + 1e-9);
            cell += cells.stride(axis) * Math.max(0, Math.min(along, cells.extent(axis) - 1));
        }
        return cell;
    }

    /** That cell, and where in it the point lies. */
    public Location locate(Point point) {
        if (geometry != null) {
            return geometry.locate(point).orElseThrow(() -> new IllegalArgumentException(point + " is in no cell"));
        }
        int cell = cellAt(point);
        return new Location(
                cell, Point.of(axis -> point.coordinate(axis) / spacing(axis) - cells.coordinate(cell, axis)));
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

    /** A part of the uniform lattice, moved to the origin. It has no geometry. */
    public Grid part(Box box) {
        return new Grid(dimension, box.extent(), hx, hy, hz, null, placement);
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
