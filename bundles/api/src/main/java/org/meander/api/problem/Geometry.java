package org.meander.api.problem;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.meander.api.ContentKey;
import org.meander.api.algebra.Lattice;

/**
 * Where the nodes of a lattice of cells lie, and which cells are active. Immutable: the arrays are taken over.
 *
 * <p>It is <i>rectilinear</i> if the nodes lie on planes across the axes, and <i>mapped</i> otherwise.
 */
public final class Geometry {
    /** A point is in a cell if it is no further outside than this share of the cell. */
    private static final double TIE = 1e-9;

    private final int dimension;
    private final Lattice cells;
    private final Lattice nodes;
    private final boolean rectilinear;

    /** For each axis, the coordinate of each plane if the geometry is rectilinear, and otherwise of each node. */
    private final List<double[]> coordinates;

    private final BitSet holes;
    private final double[] volumes;
    private final boolean equalCells;
    private final Map<Point, Optional<Location>> located = new ConcurrentHashMap<>();
    private volatile @Nullable ContentKey key;

    private Geometry(Lattice cells, boolean rectilinear, List<double[]> coordinates) {
        this.cells = cells;
        this.rectilinear = rectilinear;
        this.coordinates = List.copyOf(coordinates);
        dimension = coordinates.size();
        nodes = Lattice.of(axis -> axis < coordinates.size() ? cells.extent(axis) + 1 : 1);
        holes = new BitSet();
        equalCells = rectilinear && coordinates.stream().allMatch(Geometry::evenlySpaced);
        volumes = new double[rectilinear ? 0 : cells.size()];
        Arrays.setAll(volumes, cell -> Math.abs(shape(cell).signedVolume()));
    }

    private Geometry(Geometry whole, BitSet holes) {
        this.holes = holes;
        dimension = whole.dimension;
        cells = whole.cells;
        nodes = whole.nodes;
        rectilinear = whole.rectilinear;
        coordinates = whole.coordinates;
        volumes = whole.volumes;
        equalCells = whole.equalCells;
    }

    /** From the ascending coordinates of the planes of nodes along each of two or three axes. */
    public static Geometry rectilinear(List<double[]> planes) {
        return new Geometry(Lattice.of(axis -> axis < planes.size() ? planes.get(axis).length - 1 : 1), true, planes);
    }

    /** From the coordinates of every node along each of two or three axes. */
    public static Geometry mapped(Lattice cells, List<double[]> coordinates) {
        return new Geometry(cells, false, coordinates);
    }

    /** The same with further cells inactive. */
    public Geometry without(BitSet inactive) {
        BitSet all = holes();
        all.or(inactive);
        return new Geometry(this, all);
    }

    public int dimension() {
        return dimension;
    }

    public Lattice cells() {
        return cells;
    }

    public boolean isRectilinear() {
        return rectilinear;
    }

    /** Whether the cells are equal boxes, to within rounding. */
    public boolean hasEqualCells() {
        return equalCells;
    }

    /** What it was made from, for one axis: see {@link #rectilinear} and {@link #mapped}. Do not change the array. */
    public double[] coordinates(int axis) {
        return coordinates.get(axis);
    }

    /** The inactive cells, in a new set. */
    public BitSet holes() {
        return (BitSet) holes.clone();
    }

    boolean hasHoles() {
        return !holes.isEmpty();
    }

    boolean active(int cell) {
        return !holes.get(cell);
    }

    double corner(int node, int axis) {
        return axis >= dimension ? 0 : coordinates.get(axis)[rectilinear ? nodes.coordinate(node, axis) : node];
    }

    double centre(int cell, int axis) {
        double[] along = coordinates.get(axis);
        if (rectilinear) {
            int plane = cells.coordinate(cell, axis);
            return (along[plane] + along[plane + 1]) / 2;
        }
        double sum = 0;
        for (int corner = 0; corner < 1 << dimension; corner++) {
            sum += along[node(cell, corner)];
        }
        return sum / (1 << dimension);
    }

    double width(int cell, int axis) {
        if (!rectilinear) {
            return shape(cell).span(axis).length();
        }
        int plane = cells.coordinate(cell, axis);
        return coordinates.get(axis)[plane + 1] - coordinates.get(axis)[plane];
    }

    double volume(int cell) {
        return rectilinear ? width(cell, 0) * width(cell, 1) * (dimension == 3 ? width(cell, 2) : 1) : volumes[cell];
    }

    CellShape shape(int cell) {
        return new CellShape(corner -> Point.of(axis ->
                axis < dimension ? corner(node(cell, corner % (1 << dimension)), axis) : (corner >> 2) - 0.5));
    }

    /** Of the cells that hold a point, the last active one, or else the last. */
    Optional<Location> locate(Point point) {
        return rectilinear ? search(point) : located.computeIfAbsent(point, this::search);
    }

    /** Names the nodes and the holes by their values. */
    public ContentKey key() {
        ContentKey known = key;
        if (known == null) {
            ContentKey.Builder builder = ContentKey.of(rectilinear ? "rectilinear" : "mapped")
                    .add(new int[] {cells.nx(), cells.ny(), cells.nz()})
                    .add(holes.stream().toArray());
            coordinates.forEach(builder::add);
            known = builder.build();
            key = known;
        }
        return known;
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Geometry that && key().equals(that.key());
    }

    @Override
    public int hashCode() {
        return key().hashCode();
    }

    private Optional<Location> search(Point point) {
        Location found = null;
        for (int cell : candidates(point)) {
            Point across = shape(cell).invert(point);
            boolean inside = IntStream.range(0, dimension)
                    .allMatch(axis -> Math.abs(across.coordinate(axis) - 0.5) <= 0.5 + TIE);
            if (inside && (found == null || active(cell) || !active(found.cell()))) {
                found = new Location(cell, across);
            }
        }
        return Optional.ofNullable(found);
    }

    /** The cells that may hold a point, ascending. */
    private int[] candidates(Point point) {
        if (!rectilinear) {
            return IntStream.range(0, cells.size())
                    .filter(cell -> volumes[cell] > 0 && surrounds(cell, point))
                    .toArray();
        }
        int[] low = new int[3];
        int[] count = {1, 1, 1};
        for (int axis = 0; axis < dimension; axis++) {
            int found = Arrays.binarySearch(coordinates.get(axis), point.coordinate(axis));
            int next = found < 0 ? -found - 1 : found;
            low[axis] = Math.min(Math.max(0, next - 2), cells.extent(axis) - 1);
            count[axis] = Math.min(3, cells.extent(axis) - low[axis]);
        }
        return new Box(low[0], low[1], low[2], Lattice.of(axis -> count[axis])).indicesIn(cells);
    }

    private boolean surrounds(int cell, Point point) {
        for (int axis = 0; axis < dimension; axis++) {
            double low = Double.POSITIVE_INFINITY;
            double high = Double.NEGATIVE_INFINITY;
            for (int corner = 0; corner < 1 << dimension; corner++) {
                double coordinate = coordinates.get(axis)[node(cell, corner)];
                low = Math.min(low, coordinate);
                high = Math.max(high, coordinate);
            }
            if (Math.abs(point.coordinate(axis) - (low + high) / 2) > (0.5 + TIE) * (high - low)) {
                return false;
            }
        }
        return true;
    }

    private int node(int cell, int corner) {
        int row = cell / cells.nx();
        return cell + row + row / cells.ny() * nodes.nx() + nodes.index(corner & 1, corner >> 1 & 1, corner >> 2);
    }

    private static boolean evenlySpaced(double[] planes) {
        double mean = (planes[planes.length - 1] - planes[0]) / (planes.length - 1);
        return IntStream.range(1, planes.length)
                .allMatch(plane -> Math.abs(planes[plane] - planes[plane - 1] - mean) <= TIE * mean);
    }
}
