package org.meander.mesh;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.meander.api.InputException;
import org.meander.api.Progress;
import org.meander.api.algebra.Lattice;
import org.meander.api.input.CellCorners;
import org.meander.api.input.FieldReader;
import org.meander.api.input.Setting;
import org.meander.api.problem.Geometry;
import org.meander.api.problem.Grid;
import org.meander.support.input.Wording;

/** Joins the cells of a grid file, each with corners of its own, into a lattice whose neighbours share their nodes. */
final class CornerPoints {
    /** Two corners are one node if they are no further apart, along each axis, than this share of their cell. */
    private static final double SAME = 1e-4;

    /** A cell whose volume is below this share of the product of its extents has none. */
    private static final double FLAT = 1e-12;

    private final Setting setting;
    private final CellCorners file;
    private final Grid lattice;
    private final List<double[]> coordinates;

    /** The cell that placed each node, or −1. */
    private final int[] owner;

    private CornerPoints(Setting setting, CellCorners file) {
        this.setting = setting;
        this.file = file;
        lattice = new Grid(3, file.cells(), 1, 1, 1);
        int nodes = lattice.nodes().size();
        coordinates = List.of(new double[nodes], new double[nodes], new double[nodes]);
        owner = new int[nodes];
        Arrays.fill(owner, -1);
    }

    static Grid read(Setting setting, FieldReader fields, Progress progress) {
        if (!setting.isMapping()) {
            throw setting.error("give {file: PATH}");
        }
        return new CornerPoints(setting, fields.corners(setting, progress)).join(progress);
    }

    /** Refuses a grid that folds over, in which some cells would be inside out. */
    static void requireOneOrientation(Grid grid, Setting setting) {
        double orientation = 0;
        for (int cell = 0; cell < grid.cells().size() && !grid.isRectilinear(); cell++) {
            if (grid.active(cell)) {
                double volume = grid.shape(cell).signedVolume();
                orientation = orientation == 0 ? Math.signum(volume) : orientation;
                if (!(orientation * volume > FLAT * grid.width(cell, 0) * grid.width(cell, 1) * grid.width(cell, 2))) {
                    throw setting.error(Wording.cell(grid, cell)
                            + " is flat or inside out; mend the grid, or leave the cell" + " out with domain.active");
                }
            }
        }
    }

    /** Active cells place their nodes first, since the corners of the others may be anything. */
    private Grid join(Progress progress) {
        BitSet holes = (BitSet) file.inactive().clone();
        int flat = 0;
        for (int cell = 0; cell < lattice.cells().size(); cell++) {
            if (!holes.get(cell) && isPinchedOut(cell)) {
                holes.set(cell);
                flat++;
            } else if (!holes.get(cell)) {
                place(cell, true);
            }
        }
        holes.stream().forEach(cell -> place(cell, false));
        if (flat > 0) {
            progress.note(
                    flat + " cells of the grid have no thickness. They are inactive, and nothing flows across them.");
        }
        return Grid.of(planes().map(Geometry::rectilinear)
                .orElseGet(() -> Geometry.mapped(file.cells(), coordinates))
                .without(holes));
    }

    private boolean isPinchedOut(int cell) {
        return IntStream.range(0, 4).allMatch(corner -> corner(cell, corner, 2) == corner(cell, corner + 4, 2));
    }

    private void place(int cell, boolean active) {
        int[] offsets = lattice.cornerOffsets();
        for (int corner = 0; corner < offsets.length; corner++) {
            int node = lattice.firstNode(cell) + offsets[corner];
            for (int axis = 0; axis < 3; axis++) {
                double apart = Math.abs(corner(cell, corner, axis) - coordinates.get(axis)[node]);
                if (owner[node] < 0) {
                    coordinates.get(axis)[node] = corner(cell, corner, axis);
                } else if (active && apart > 0 && apart > SAME * extent(cell, axis)) {
                    throw mismatch(owner[node], cell, apart);
                }
            }
            owner[node] = owner[node] < 0 ? cell : owner[node];
        }
    }

    private InputException mismatch(int first, int second, double apart) {
        Lattice cells = file.cells();
        int layer = cells.nx() * cells.ny();
        String what = first % layer == second % layer ? "a gap or an overlap between layers" : "a fault with a throw";
        return setting.error("the grid has " + what + ": cells " + Wording.indices(cells, 3, first) + " and "
                + Wording.indices(cells, 3, second) + " are neighbours, but their corners are "
                + Wording.number(apart, 3)
                + " apart. Only grids whose neighbours share their corners can be solved");
    }

    private double extent(int cell, int axis) {
        DoubleSummaryStatistics all = IntStream.range(0, 8)
                .mapToDouble(corner -> corner(cell, corner, axis))
                .summaryStatistics();
        return all.getMax() - all.getMin();
    }

    private double corner(int cell, int corner, int axis) {
        return file.corners().get(cell, 3 * corner + axis);
    }

    /** The planes on which the nodes lie, if they lie on ascending ones. */
    private Optional<List<double[]>> planes() {
        Lattice nodes = lattice.nodes();
        List<double[]> planes = new ArrayList<>();
        for (int axis = 0; axis < 3; axis++) {
            double[] values = coordinates.get(axis);
            int stride = nodes.stride(axis);
            double[] along = IntStream.range(0, nodes.extent(axis))
                    .mapToDouble(i -> values[i * stride])
                    .toArray();
            for (int node = 0; node < values.length; node++) {
                int plane = nodes.coordinate(node, axis);
                if (values[node] != along[plane] || (plane > 0 && along[plane] <= along[plane - 1])) {
                    return Optional.empty();
                }
            }
            planes.add(along);
        }
        return Optional.of(planes);
    }
}
